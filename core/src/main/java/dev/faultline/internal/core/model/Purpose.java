package dev.faultline.internal.core.model;

import dev.faultline.internal.core.Keyword;

/** Whether a control or an action stops a cause from arising, or catches it once it has. */
public enum Purpose implements Keyword {
  PREVENTION,
  DETECTION
}
