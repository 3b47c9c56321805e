package dev.faultline.internal.core.model;

import dev.faultline.internal.core.Keyword;
import java.util.List;

/** What follows from a failure mode. It carries the severity. */
public record Effect(NodeId id, Fields fields) implements Node {
  /** How far from the item an effect is felt. */
  public enum Level implements Keyword {
    LOCAL,
    NEXT,
    END
  }

  public static final Field<Level> LEVEL = Field.choice("level", Level.class);

  /** Severity rated as a whole; where the scheme has two scales, the system impact. */
  public static final Field<Rating> SEVERITY = Field.rating("severity");

  /** System impact rated on each of the scheme's criteria, by criterion id. */
  public static final FieldGroup<Rating> CRITERIA =
      new FieldGroup<>("criteria", ValueType.RATING, Rating.class);

  /** Severity on the scheme's second scale. */
  public static final Field<Rating> SATISFACTION = Field.rating("satisfaction");

  public static final Field<List<NodeId>> LOSSES = Field.links("losses", LossStatement.class);

  /** The modes of other items that this effect is: the failure net, upwards. */
  public static final Field<List<NodeId>> LINKED_MODES =
      Field.links("linkedModes", FailureMode.class);

  static final List<Field<?>> FIELDS =
      List.of(TEXT, LEVEL, SEVERITY, SATISFACTION, LOSSES, LINKED_MODES);

  @Override
  public Kind kind() {
    return Kind.EFFECT;
  }
}
