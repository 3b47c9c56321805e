package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.Keyword;

/**
 * What is done with an asset as a whole. From the mildest; transfer is only ever a team's recorded
 * decision.
 */
public enum Treatment implements Keyword {
  TOLERATE,
  TREAT,
  TRANSFER,
  TERMINATE
}
