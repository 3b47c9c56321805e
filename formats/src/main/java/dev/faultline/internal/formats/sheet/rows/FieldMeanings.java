package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The columns that each field of a node can be read from, the likeliest first. */
public final class FieldMeanings {
  private static final Map<Kind, Map<Field<?>, List<Meaning>>> ALL = new EnumMap<>(Kind.class);

  static {
    put(Kind.ITEM, Node.TEXT, Meaning.ITEM, Meaning.PARENT_ITEM, Meaning.ITEM_NUMBER);
    put(Kind.ITEM, Item.NUMBER, Meaning.ITEM_NUMBER);
    put(Kind.ITEM, Item.RISK_CLASS, Meaning.RISK_CLASS);
    put(Kind.ITEM, Item.DECISION, Meaning.DECISION);
    put(Kind.FUNCTION, Node.TEXT, Meaning.FUNCTION);
    put(Kind.FUNCTION, Function.REQUIREMENT, Meaning.REQUIREMENT);
    put(Kind.FUNCTION, Function.HIGHER_FUNCTION, Meaning.HIGHER_FUNCTION);
    put(Kind.MODE, Node.TEXT, Meaning.MODE);
    put(Kind.MODE, FailureMode.FAMILIES, Meaning.FAMILIES);
    put(Kind.MODE, FailureMode.DRIVERS, Meaning.DRIVERS);
    put(Kind.MODE, FailureMode.MISSION_PHASE, Meaning.MISSION_PHASE);
    put(Kind.MODE, FailureMode.FAILURE_RATE, Meaning.FAILURE_RATE);
    put(Kind.MODE, FailureMode.ALPHA, Meaning.ALPHA);
    put(Kind.MODE, FailureMode.BETA, Meaning.BETA);
    put(Kind.MODE, FailureMode.OPERATING_HOURS, Meaning.OPERATING_TIME);
    put(Kind.MODE, FailureMode.RATE_SOURCE, Meaning.RATE_SOURCE);
    put(
        Kind.EFFECT,
        Node.TEXT,
        Meaning.EFFECT,
        Meaning.END_EFFECT,
        Meaning.NEXT_EFFECT,
        Meaning.LOCAL_EFFECT);
    put(Kind.EFFECT, Effect.SEVERITY, Meaning.SEVERITY, Meaning.CRITERION);
    put(Kind.EFFECT, Effect.SATISFACTION, Meaning.SATISFACTION);
    put(Kind.CAUSE, Node.TEXT, Meaning.CAUSE);
    put(Kind.CAUSE, Cause.OCCURRENCE, Meaning.OCCURRENCE);
    put(Kind.CAUSE, Cause.OCCURRENCE_BASIS, Meaning.OCCURRENCE);
    put(Kind.CAUSE, Cause.ELEMENT, Meaning.ELEMENT);
    put(Kind.CAUSE, Cause.ELEMENT_FUNCTION, Meaning.ELEMENT_FUNCTION);
    put(Kind.CAUSE, Cause.SPECIAL_CLASS, Meaning.SPECIAL_CLASS);
    put(Kind.CAUSE, Cause.FILTER_CODE, Meaning.FILTER_CODE);
    put(Kind.CAUSE, Cause.JUSTIFICATION, Meaning.JUSTIFICATION);
    put(Kind.CAUSE, Cause.REMARKS, Meaning.REMARKS);
    put(Kind.CAUSE, Cause.STATED_RPN, Meaning.RPN);
    put(Kind.CAUSE, Cause.STATED_PRIORITY, Meaning.PRIORITY);
    put(
        Kind.CONTROL,
        Node.TEXT,
        Meaning.DETECTION_CONTROL,
        Meaning.CONTROL,
        Meaning.PREVENTION_CONTROL);
    put(Kind.CONTROL, Control.DETECTION, Meaning.DETECTION);
    put(
        Kind.ACTION,
        Node.TEXT,
        Meaning.ACTION,
        Meaning.PREVENTION_ACTION,
        Meaning.DETECTION_ACTION);
    put(Kind.ACTION, Action.OWNER, Meaning.OWNER);
    put(Kind.ACTION, Action.DUE, Meaning.DUE, Meaning.OWNER);
    put(Kind.ACTION, Action.STATUS, Meaning.STATUS);
    put(Kind.ACTION, Action.TAKEN, Meaning.ACTION_TAKEN);
    put(Kind.ACTION, Action.EVIDENCE, Meaning.EVIDENCE, Meaning.ACTION_TAKEN);
    put(Kind.ACTION, Action.COMPLETED, Meaning.COMPLETED, Meaning.ACTION_TAKEN);
    put(Kind.ACTION, Action.CHANGES_DESIGN, Meaning.DESIGN_CHANGE);
    put(Kind.ACTION, Action.SEVERITY, Meaning.NEW_SEVERITY);
    put(Kind.ACTION, Action.OCCURRENCE, Meaning.NEW_OCCURRENCE);
    put(Kind.ACTION, Action.DETECTION, Meaning.NEW_DETECTION);
    put(Kind.ACTION, Action.REMARKS, Meaning.ACTION_REMARKS, Meaning.REMARKS);
    put(Kind.ACTION, Action.STATED_RPN, Meaning.NEW_RPN);
    put(Kind.ACTION, Action.STATED_PRIORITY, Meaning.NEW_PRIORITY);
  }

  private FieldMeanings() {}

  private static void put(Kind kind, Field<?> field, Meaning... meanings) {
    ALL.computeIfAbsent(kind, any -> new HashMap<>()).put(field, List.of(meanings));
  }

  /** Empty for a field that no column holds. */
  public static List<Meaning> of(Kind kind, Field<?> field) {
    return ALL.getOrDefault(kind, Map.of()).getOrDefault(field, List.of());
  }
}
