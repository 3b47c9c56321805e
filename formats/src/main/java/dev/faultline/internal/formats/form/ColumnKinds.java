package dev.faultline.internal.formats.form;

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
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;

/** What a column of each meaning holds and how wide it is, whatever a form calls it. */
record ColumnKinds(String heading, String band) {
  private static final int RATING_WIDTH = 4;

  FormColumn of(Meaning meaning) {
    return switch (meaning) {
      case PARENT_ITEM ->
          new FormColumn(heading, band, 13, Content.TEXT, meaning, Kind.ITEM, null, null);
      case ITEM_NUMBER -> column(meaning, 8, Content.TEXT, Kind.ITEM, Item.NUMBER);
      case ITEM -> column(meaning, 14, Content.TEXT, Kind.ITEM, Node.TEXT);
      case RISK_CLASS -> column(meaning, 12, Content.CHOICE, Kind.ITEM, Item.RISK_CLASS);
      case DECISION -> column(meaning, 10, Content.CHOICE, Kind.ITEM, Item.DECISION);
      case HIGHER_FUNCTION ->
          column(meaning, 14, Content.TEXT, Kind.FUNCTION, Function.HIGHER_FUNCTION);
      case FUNCTION -> column(meaning, 18, Content.TEXT, Kind.FUNCTION, Node.TEXT);
      case REQUIREMENT -> column(meaning, 16, Content.TEXT, Kind.FUNCTION, Function.REQUIREMENT);
      case MODE -> column(meaning, 20, Content.TEXT, Kind.MODE, Node.TEXT);
      case FAMILIES -> column(meaning, 16, Content.TEXT, Kind.MODE, FailureMode.FAMILIES);
      case DRIVERS -> column(meaning, 13, Content.TEXT, Kind.MODE, FailureMode.DRIVERS);
      case MISSION_PHASE -> column(meaning, 11, Content.TEXT, Kind.MODE, FailureMode.MISSION_PHASE);
      case RATE_SOURCE -> column(meaning, 16, Content.TEXT, Kind.MODE, FailureMode.RATE_SOURCE);
      case BETA -> column(meaning, 11, Content.NUMBER, Kind.MODE, FailureMode.BETA);
      case ALPHA -> column(meaning, 8, Content.NUMBER, Kind.MODE, FailureMode.ALPHA);
      case FAILURE_RATE -> column(meaning, 10, Content.NUMBER, Kind.MODE, FailureMode.FAILURE_RATE);
      case OPERATING_TIME ->
          column(meaning, 10, Content.NUMBER, Kind.MODE, FailureMode.OPERATING_HOURS);
      case EFFECT -> column(meaning, 24, Content.TEXT, Kind.EFFECT, Node.TEXT);
      case LOCAL_EFFECT, NEXT_EFFECT, END_EFFECT ->
          column(meaning, 18, Content.TEXT, Kind.EFFECT, Node.TEXT);
      case SEVERITY, CRITERION -> rating(meaning, Kind.EFFECT, Effect.SEVERITY);
      case SATISFACTION -> rating(meaning, Kind.EFFECT, Effect.SATISFACTION);
      case CAUSE -> column(meaning, 24, Content.TEXT, Kind.CAUSE, Node.TEXT);
      case ELEMENT -> column(meaning, 12, Content.TEXT, Kind.CAUSE, Cause.ELEMENT);
      case ELEMENT_FUNCTION ->
          column(meaning, 14, Content.TEXT, Kind.CAUSE, Cause.ELEMENT_FUNCTION);
      case SPECIAL_CLASS -> column(meaning, 6, Content.CHOICE, Kind.CAUSE, Cause.SPECIAL_CLASS);
      case FILTER_CODE -> column(meaning, 6, Content.CHOICE, Kind.CAUSE, Cause.FILTER_CODE);
      case OCCURRENCE -> rating(meaning, Kind.CAUSE, Cause.OCCURRENCE);
      case JUSTIFICATION -> column(meaning, 22, Content.TEXT, Kind.CAUSE, Cause.JUSTIFICATION);
      case REMARKS -> column(meaning, 14, Content.TEXT, Kind.CAUSE, Cause.REMARKS);
      case CONTROL, PREVENTION_CONTROL, DETECTION_CONTROL ->
          column(meaning, 20, Content.TEXT, Kind.CONTROL, Node.TEXT);
      case DETECTION -> rating(meaning, Kind.CONTROL, Control.DETECTION);
      case ACTION, PREVENTION_ACTION, DETECTION_ACTION ->
          column(meaning, 22, Content.TEXT, Kind.ACTION, Node.TEXT);
      case OWNER -> column(meaning, 13, Content.TEXT, Kind.ACTION, Action.OWNER);
      case DUE -> column(meaning, 11, Content.DATE, Kind.ACTION, Action.DUE);
      case STATUS -> column(meaning, 14, Content.CHOICE, Kind.ACTION, Action.STATUS);
      case ACTION_TAKEN -> column(meaning, 16, Content.TEXT, Kind.ACTION, Action.TAKEN);
      case EVIDENCE -> column(meaning, 18, Content.TEXT, Kind.ACTION, Action.EVIDENCE);
      case COMPLETED -> column(meaning, 11, Content.DATE, Kind.ACTION, Action.COMPLETED);
      case DESIGN_CHANGE -> column(meaning, 5, Content.CHOICE, Kind.ACTION, Action.CHANGES_DESIGN);
      case NEW_SEVERITY -> rating(meaning, Kind.ACTION, Action.SEVERITY);
      case NEW_OCCURRENCE -> rating(meaning, Kind.ACTION, Action.OCCURRENCE);
      case NEW_DETECTION -> rating(meaning, Kind.ACTION, Action.DETECTION);
      default -> throw new IllegalArgumentException("No form has a column for " + meaning);
    };
  }

  FormColumn of(Figure figure) {
    return switch (figure) {
      case SERIAL -> derived(figure, Meaning.DERIVED, 6, Content.NUMBER, Kind.CAUSE);
      case SEVERITY -> derived(figure, Meaning.SEVERITY, RATING_WIDTH, Content.RATING, Kind.EFFECT);
      case INHERITANCE -> derived(figure, Meaning.DERIVED, 26, Content.TEXT, Kind.EFFECT);
      case IMPLIED_CAUSES -> derived(figure, Meaning.DERIVED, 18, Content.TEXT, Kind.MODE);
      case RPN -> derived(figure, Meaning.RPN, 6, Content.NUMBER, Kind.CAUSE);
      case PRIORITY -> derived(figure, Meaning.PRIORITY, RATING_WIDTH, Content.CHOICE, Kind.CAUSE);
      case VERDICT -> derived(figure, Meaning.DERIVED, 14, Content.CHOICE, Kind.CAUSE);
      case NEW_RPN -> derived(figure, Meaning.NEW_RPN, 6, Content.NUMBER, Kind.ACTION);
      case NEW_PRIORITY ->
          derived(figure, Meaning.NEW_PRIORITY, RATING_WIDTH, Content.CHOICE, Kind.ACTION);
      case MODE_CRITICALITY, ITEM_CRITICALITY ->
          derived(figure, Meaning.DERIVED, 10, Content.NUMBER, Kind.MODE);
      case GLOBAL_RPN -> derived(figure, Meaning.DERIVED, 8, Content.NUMBER, Kind.ITEM);
      case TREATMENT -> derived(figure, Meaning.DERIVED, 10, Content.CHOICE, Kind.ITEM);
    };
  }

  private FormColumn rating(Meaning meaning, Kind kind, Field<Rating> field) {
    return column(meaning, RATING_WIDTH, Content.RATING, kind, field);
  }

  private FormColumn column(
      Meaning meaning, int width, Content content, Kind kind, Field<?> field) {
    return new FormColumn(heading, band, width, content, meaning, kind, field, null);
  }

  private FormColumn derived(
      Figure figure, Meaning meaning, int width, Content content, Kind kind) {
    return new FormColumn(heading, band, width, content, meaning, kind, null, figure);
  }
}
