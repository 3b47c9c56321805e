package dev.faultline.internal.core.model;

import dev.faultline.internal.core.Keyword;
import java.util.List;

/**
 * One row of the control plan, under its process step. It links to what it shares with the FMEA,
 * and holds only what the plan adds. Its own text is a control method that no cause names.
 */
public record PlanRow(NodeId id, Fields fields) implements Node {
  /** The stage of the programme that a control plan is written for. */
  public enum Phase implements Keyword {
    PROTOTYPE,
    PRE_LAUNCH,
    PRODUCTION
  }

  /** What is controlled: as a rule one characteristic, or one each of product and process. */
  public static final Field<List<NodeId>> CHARACTERISTICS =
      Field.links("linkedCharacteristics", Characteristic.class);

  /** The controls of the FMEA that this row carries out. */
  public static final Field<List<NodeId>> CONTROLS = Field.links("linkedControls", Control.class);

  /** The machine or tool. Where absent, the machines among the step's work elements. */
  public static final Field<String> EQUIPMENT = Field.text("equipment");

  /** How the characteristic is measured or judged. */
  public static final Field<String> TECHNIQUE = Field.text("technique");

  public static final Field<String> SAMPLE_SIZE = Field.text("sampleSize");
  public static final Field<String> SAMPLE_FREQUENCY = Field.text("sampleFrequency");
  public static final Field<String> REACTION_PLAN = Field.text("reactionPlan");
  public static final Field<String> OWNER = Field.text("owner");

  static final List<Field<?>> FIELDS =
      List.of(
          TEXT,
          CHARACTERISTICS,
          CONTROLS,
          EQUIPMENT,
          TECHNIQUE,
          SAMPLE_SIZE,
          SAMPLE_FREQUENCY,
          REACTION_PLAN,
          OWNER);

  @Override
  public Kind kind() {
    return Kind.PLAN_ROW;
  }
}
