package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.BadInputException;

/** A stretch of risk priority numbers, and its verdict where the scheme goes by RPN. */
public record RpnBand(String name, Range rpns, Verdict verdict) {
  public RpnBand {
    if (verdict == Verdict.UNRATED) {
      throw new BadInputException("the band \"" + name + "\" cannot have the verdict unrated.");
    }
  }
}
