package dev.faultline.internal.core.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/** Something already in place against a cause. A detection control carries the detection rating. */
public record Control(NodeId id, Fields fields) implements Node {
  /** Absent where the team does not tell the two apart; such a control counts as both. */
  public static final Field<Purpose> PURPOSE = Field.choice("purpose", Purpose.class);

  public static final Field<Rating> DETECTION = Field.rating("detection");

  /** The id of the scheme's detection table that it was rated by. */
  public static final Field<String> DETECTION_TABLE = Field.text("detectionTable");

  static final List<Field<?>> FIELDS = List.of(TEXT, PURPOSE, DETECTION, DETECTION_TABLE);

  public boolean serves(Purpose purpose) {
    return requireNonNullElse(get(PURPOSE), purpose) == purpose;
  }

  @Override
  public Kind kind() {
    return Kind.CONTROL;
  }
}
