package dev.faultline.internal.formats.form;

import dev.faultline.internal.core.model.Kind;

/** What one cell of a column stands for, and so how many rows it spans. Widest first. */
public enum Tier {
  ITEM,
  FUNCTION,
  MODE,
  /** Neighbouring causes of one mode that lead to the same effects. */
  EFFECTS,
  /** A cause with its controls: one risk. */
  CAUSE,
  /** Always one row. */
  ACTION;

  static Tier of(Kind kind) {
    return switch (kind) {
      case ITEM -> ITEM;
      case FUNCTION -> FUNCTION;
      case MODE -> MODE;
      case EFFECT -> EFFECTS;
      case CAUSE, CONTROL -> CAUSE;
      case ACTION -> ACTION;
      case ANALYSIS, COLUMN, LOSS_STATEMENT, CHARACTERISTIC, PLAN_ROW ->
          throw new IllegalArgumentException("No row shows " + kind.withArticle());
    };
  }
}
