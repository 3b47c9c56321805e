package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.Keyword;

/** The three things that a team rates. */
public enum Factor implements Keyword {
  SEVERITY,
  OCCURRENCE,
  DETECTION
}
