package dev.faultline.internal.formats.sheet.vocabulary;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.scheme.Factor;

/** What a column of a worksheet holds. The keyword is its name in {@code --map}. */
public enum Meaning implements Keyword {
  PARENT_ITEM("Next higher level"),
  ITEM_NUMBER("Item or step number"),
  ITEM("Item or process step"),
  ELEMENT("Next lower level or work element"),
  HIGHER_FUNCTION("Function of the next higher level"),
  FUNCTION("Function"),
  REQUIREMENT("Requirement"),
  ELEMENT_FUNCTION("Function of the next lower level"),
  MODE("Failure mode"),
  EFFECT("Effect"),
  LOCAL_EFFECT("Local effect"),
  NEXT_EFFECT("Next higher effect"),
  END_EFFECT("End effect"),
  SEVERITY("Severity"),
  SPECIAL_CLASS("Special characteristic"),
  CAUSE("Cause"),
  CONTROL("Controls"),
  PREVENTION_CONTROL("Prevention controls"),
  OCCURRENCE("Occurrence"),
  DETECTION_CONTROL("Detection controls"),
  DETECTION("Detection"),
  RPN("RPN"),
  PRIORITY("Action Priority"),
  FILTER_CODE("Filter code"),
  ACTION("Recommended action"),
  PREVENTION_ACTION("Prevention action"),
  DETECTION_ACTION("Detection action"),
  /** It may hold the due date too. */
  OWNER("Owner"),
  DUE("Due date"),
  STATUS("Status"),
  ACTION_TAKEN("Action taken"),
  EVIDENCE("Evidence"),
  COMPLETED("Completion date"),
  DESIGN_CHANGE("Design change"),
  NEW_SEVERITY("New severity"),
  NEW_OCCURRENCE("New occurrence"),
  NEW_DETECTION("New detection"),
  NEW_RPN("New RPN"),
  NEW_PRIORITY("New Action Priority"),
  ACTION_REMARKS("Action remarks"),
  JUSTIFICATION("Justification for no action"),
  REMARKS("Remarks"),
  MISSION_PHASE("Mission phase"),
  FAILURE_RATE("Failure rate"),
  ALPHA("Mode ratio (alpha)"),
  BETA("Effect probability (beta)"),
  OPERATING_TIME("Operating time"),
  RATE_SOURCE("Failure rate source"),
  /** One side of system impact; the heading says which. */
  CRITERION("Severity criterion"),
  SATISFACTION("User satisfaction"),
  FAMILIES("Families"),
  DRIVERS("Drivers"),
  RISK_CLASS("Risk class"),
  DECISION("Treatment decision"),
  SCHEME("Scheme"),
  /** A result that Faultline works out afresh, such as the verdict. */
  DERIVED("Worked out by Faultline"),
  /** One of the team's own columns, kept under its heading. */
  EXTRA("Extra column");

  private final String label;

  Meaning(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public static Meaning of(Factor factor) {
    return switch (factor) {
      case SEVERITY -> SEVERITY;
      case OCCURRENCE -> OCCURRENCE;
      case DETECTION -> DETECTION;
    };
  }

  public static Meaning rerating(Factor factor) {
    return switch (factor) {
      case SEVERITY -> NEW_SEVERITY;
      case OCCURRENCE -> NEW_OCCURRENCE;
      case DETECTION -> NEW_DETECTION;
    };
  }

  /** Whether several columns of one table can have this meaning. */
  public boolean isRepeatable() {
    return isEffect()
        || isControl()
        || isAction()
        || this == ACTION_TAKEN
        || this == CRITERION
        || this == DERIVED
        || this == EXTRA;
  }

  public boolean isEffect() {
    return this == EFFECT || this == LOCAL_EFFECT || this == NEXT_EFFECT || this == END_EFFECT;
  }

  public boolean isControl() {
    return this == CONTROL || this == PREVENTION_CONTROL || this == DETECTION_CONTROL;
  }

  public boolean isAction() {
    return this == ACTION || this == PREVENTION_ACTION || this == DETECTION_ACTION;
  }

  /** Whether it is one of the three initial ratings. */
  public boolean isFactor() {
    return this == SEVERITY || this == OCCURRENCE || this == DETECTION;
  }

  /** Whether it places a failure mode: an item, its number or its function. */
  public boolean isStructure() {
    return compareTo(MODE) < 0;
  }

  /** Whether it is a link of the failure chain: a mode, an effect or a cause. */
  public boolean isChain() {
    return this == MODE || this == CAUSE || isEffect();
  }

  /** Whether it belongs to an action, the re-rating included. */
  public boolean isOfAction() {
    return compareTo(ACTION) >= 0 && compareTo(ACTION_REMARKS) <= 0;
  }

  public boolean mayHoldDates() {
    return this == DUE || this == COMPLETED || this == OWNER || this == ACTION_TAKEN;
  }

  public boolean isRerating() {
    return this == NEW_SEVERITY || this == NEW_OCCURRENCE || this == NEW_DETECTION;
  }
}
