package dev.faultline.internal.core.plan;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.PlanRow;
import java.util.Locale;

/** The columns of a control plan, in the order of the form. */
public enum PlanColumn implements Keyword {
  STEP_NUMBER("Step number", Kind.ITEM, Item.NUMBER),
  STEP_NAME("Process step", Kind.ITEM, Node.TEXT),
  EQUIPMENT("Machine or tool", Kind.PLAN_ROW, PlanRow.EQUIPMENT),
  NUMBER("Characteristic number", Kind.CHARACTERISTIC, Characteristic.NUMBER),
  PRODUCT("Product characteristic", Kind.CHARACTERISTIC, Node.TEXT),
  PROCESS("Process characteristic", Kind.CHARACTERISTIC, Node.TEXT),
  SPECIAL_CLASS("Special class", Kind.CHARACTERISTIC, Characteristic.SPECIAL_CLASS),
  SPECIFICATION("Specification", Kind.CHARACTERISTIC, Characteristic.SPECIFICATION),
  TECHNIQUE("Measurement technique", Kind.PLAN_ROW, PlanRow.TECHNIQUE),
  SAMPLE_SIZE("Sample size", Kind.PLAN_ROW, PlanRow.SAMPLE_SIZE),
  SAMPLE_FREQUENCY("Sample frequency", Kind.PLAN_ROW, PlanRow.SAMPLE_FREQUENCY),
  METHOD("Control method", Kind.PLAN_ROW, Node.TEXT),
  REACTION_PLAN("Reaction plan", Kind.PLAN_ROW, PlanRow.REACTION_PLAN),
  OWNER("Owner", Kind.PLAN_ROW, PlanRow.OWNER);

  private final String heading;
  private final Kind kind;

  @SuppressWarnings("ImmutableEnumChecker") // A field is a record of constants.
  private final Field<String> field;

  PlanColumn(String heading, Kind kind, Field<String> field) {
    this.heading = heading;
    this.kind = kind;
    this.field = field;
  }

  public String heading() {
    return heading;
  }

  /** The kind of node that holds its values. */
  public Kind kind() {
    return kind;
  }

  public Field<String> field() {
    return field;
  }

  @Override
  public String words() {
    return heading.toLowerCase(Locale.ROOT);
  }
}
