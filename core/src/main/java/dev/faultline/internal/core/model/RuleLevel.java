package dev.faultline.internal.core.model;

import dev.faultline.internal.core.Keyword;

/** How much an audit rule's findings weigh. */
public enum RuleLevel implements Keyword {
  ERROR,
  WARNING,
  OFF
}
