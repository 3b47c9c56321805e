package dev.faultline.internal.core.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way in which a function can fail. */
public record FailureMode(NodeId id, Fields fields, List<Effect> effects, List<Cause> causes)
    implements Node {
  /** Ids of the scheme's families. */
  public static final Field<List<String>> FAMILIES = Field.tags("families");

  /** Ids of the scheme's drivers. */
  public static final Field<List<String>> DRIVERS = Field.tags("drivers");

  public static final Field<String> MISSION_PHASE = Field.text("missionPhase");

  /** Lambda: the item's failures per million hours. */
  public static final Field<Double> FAILURE_RATE = Field.amount("failureRate");

  /** This mode's share of the item's failures. */
  public static final Field<Double> ALPHA = Field.share("alpha");

  /** The chance that the effect follows from the mode. */
  public static final Field<Double> BETA = Field.share("beta");

  public static final Field<Double> OPERATING_HOURS = Field.amount("operatingHours");

  /** Where the failure rate comes from. */
  public static final Field<String> RATE_SOURCE = Field.text("rateSource");

  /** The row that it was read from: {@code DFMEA!9}. */
  public static final Field<String> SOURCE = Field.text("source");

  static final List<Field<?>> FIELDS =
      List.of(
          TEXT,
          FAMILIES,
          DRIVERS,
          MISSION_PHASE,
          FAILURE_RATE,
          ALPHA,
          BETA,
          OPERATING_HOURS,
          RATE_SOURCE,
          SOURCE);

  public FailureMode {
    effects = List.copyOf(effects);
    causes = List.copyOf(causes);
  }

  /** The effects that a cause is rated against: those it names, else all. */
  public List<Effect> effectsOf(@Nullable Cause cause) {
    List<NodeId> named = cause == null ? List.of() : cause.list(Cause.LEADS_TO);
    if (named.isEmpty()) {
      return effects;
    }
    List<Effect> chosen = new ArrayList<>(named.size());
    for (Effect effect : effects) {
      if (named.contains(effect.id())) {
        chosen.add(effect);
      }
    }
    return chosen;
  }

  @Override
  public Kind kind() {
    return Kind.MODE;
  }

  @Override
  public List<? extends Node> children(Kind kind) {
    return kind == Kind.EFFECT ? effects : kind == Kind.CAUSE ? causes : List.of();
  }
}
