package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.Keyword;

/** Which of a scheme's tables gives the verdict. */
public enum VerdictBasis implements Keyword {
  ACTION_PRIORITY,
  RPN,
  MATRIX
}
