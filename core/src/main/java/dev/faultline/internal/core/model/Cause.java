package dev.faultline.internal.core.model;

import java.util.List;

/** Why a failure mode happens. It carries the occurrence. */
public record Cause(NodeId id, Fields fields, List<Control> controls, List<Action> actions)
    implements Node {
  public static final Field<Rating> OCCURRENCE = Field.rating("occurrence");

  /** What the occurrence was ranked from: {@code 1 in 400}. */
  public static final Field<String> OCCURRENCE_BASIS = Field.text("occurrenceBasis");

  /** The effects of its own mode that it leads to. Naming none means all of them. */
  public static final Field<List<NodeId>> LEADS_TO = Field.links("leadsTo", Effect.class);

  /** The modes of other items that this cause is: the failure net, downwards. */
  public static final Field<List<NodeId>> LINKED_MODES =
      Field.links("linkedModes", FailureMode.class);

  /** The characteristics that this cause puts at risk. They share its special class. */
  public static final Field<List<NodeId>> CHARACTERISTICS =
      Field.links("linkedCharacteristics", Characteristic.class);

  /** The next lower element or work element in which the cause lies, and what that is there for. */
  public static final Field<String> ELEMENT = Field.text("element");

  public static final Field<String> ELEMENT_FUNCTION = Field.text("elementFunction");

  /** The class of special characteristic. */
  public static final Field<String> SPECIAL_CLASS = Field.text("specialClass");

  public static final Field<String> FILTER_CODE = Field.text("filterCode");

  /** Why no action is taken. */
  public static final Field<String> JUSTIFICATION = Field.text("justification");

  public static final Field<String> REMARKS = Field.text("remarks");

  /** The row that it was read from: {@code DFMEA!9}. */
  public static final Field<String> SOURCE = Field.text("source");

  /** The sheet's own RPN and Action Priority: kept for the audit, never used as results. */
  public static final Field<String> STATED_RPN = Field.text("statedRpn");

  public static final Field<String> STATED_PRIORITY = Field.text("statedPriority");

  static final List<Field<?>> FIELDS =
      List.of(
          TEXT,
          OCCURRENCE,
          OCCURRENCE_BASIS,
          LEADS_TO,
          LINKED_MODES,
          CHARACTERISTICS,
          ELEMENT,
          ELEMENT_FUNCTION,
          SPECIAL_CLASS,
          FILTER_CODE,
          JUSTIFICATION,
          REMARKS,
          SOURCE,
          STATED_RPN,
          STATED_PRIORITY);

  public Cause {
    controls = List.copyOf(controls);
    actions = List.copyOf(actions);
  }

  @Override
  public Kind kind() {
    return Kind.CAUSE;
  }

  @Override
  public List<? extends Node> children(Kind kind) {
    return kind == Kind.CONTROL ? controls : kind == Kind.ACTION ? actions : List.of();
  }
}
