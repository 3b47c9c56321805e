package dev.faultline.internal.core.model;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.scheme.Factor;
import java.time.LocalDate;
import java.util.List;

/** Something to be done about a cause, with the ratings expected or found afterwards. */
public record Action(NodeId id, Fields fields) implements Node {
  /** Absent where the team does not tell the two apart; such an action counts as both. */
  public static final Field<Purpose> PURPOSE = Field.choice("purpose", Purpose.class);

  public static final Field<String> OWNER = Field.text("owner");
  public static final Field<LocalDate> DUE = Field.date("due");

  /** Open where absent. */
  public static final Field<ActionStatus> STATUS = Field.choice("status", ActionStatus.class);

  /** What was in fact done. */
  public static final Field<String> TAKEN = Field.text("taken");

  public static final Field<String> EVIDENCE = Field.text("evidence");
  public static final Field<LocalDate> COMPLETED = Field.date("completed");

  /** Only an action that changes the design can lower severity. */
  public static final Field<Boolean> CHANGES_DESIGN = Field.flag("changesDesign");

  /** The re-rating. A factor that is absent stays as it was. */
  public static final Field<Rating> SEVERITY = Field.rating("severity");

  public static final Field<Rating> OCCURRENCE = Field.rating("occurrence");
  public static final Field<Rating> DETECTION = Field.rating("detection");

  /** Remarks; for an action that is not implemented, the reason. */
  public static final Field<String> REMARKS = Field.text("remarks");

  /** The sheet's own RPN and Action Priority for the re-rating, kept for the audit. */
  public static final Field<String> STATED_RPN = Field.text("statedRpn");

  public static final Field<String> STATED_PRIORITY = Field.text("statedPriority");

  static final List<Field<?>> FIELDS =
      List.of(
          TEXT,
          PURPOSE,
          OWNER,
          DUE,
          STATUS,
          TAKEN,
          EVIDENCE,
          COMPLETED,
          CHANGES_DESIGN,
          SEVERITY,
          OCCURRENCE,
          DETECTION,
          REMARKS,
          STATED_RPN,
          STATED_PRIORITY);

  public static Field<Rating> rerating(Factor factor) {
    return switch (factor) {
      case SEVERITY -> SEVERITY;
      case OCCURRENCE -> OCCURRENCE;
      case DETECTION -> DETECTION;
    };
  }

  public ActionStatus status() {
    return requireNonNullElse(get(STATUS), ActionStatus.OPEN);
  }

  public boolean serves(Purpose purpose) {
    return requireNonNullElse(get(PURPOSE), purpose) == purpose;
  }

  public boolean changesDesign() {
    return get(CHANGES_DESIGN) != null;
  }

  public boolean rerates() {
    return get(SEVERITY) != null || get(OCCURRENCE) != null || get(DETECTION) != null;
  }

  public boolean isOverdueOn(LocalDate today) {
    LocalDate due = get(DUE);
    return status().isPending() && due != null && due.isBefore(today);
  }

  @Override
  public Kind kind() {
    return Kind.ACTION;
  }
}
