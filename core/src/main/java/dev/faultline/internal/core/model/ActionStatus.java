package dev.faultline.internal.core.model;

import dev.faultline.internal.core.Keyword;

/** How far an action has come. */
public enum ActionStatus implements Keyword {
  OPEN,
  DECISION_PENDING,
  IMPLEMENTATION_PENDING,
  COMPLETED,
  NOT_IMPLEMENTED;

  /** Whether someone still has to do something. */
  public boolean isPending() {
    return this != COMPLETED && this != NOT_IMPLEMENTED;
  }
}
