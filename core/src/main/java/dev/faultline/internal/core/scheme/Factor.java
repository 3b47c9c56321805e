package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.Keyword;

/** The three things that a team rates. */
public enum Factor implements Keyword {
  SEVERITY,
  OCCURRENCE,
  DETECTION;

  /**
   * The factor on whose scale a rating field is rated. Criteria and satisfaction are severities.
   */
  public static Factor ratedIn(String fieldKey) {
    return switch (fieldKey) {
      case "occurrence" -> OCCURRENCE;
      case "detection" -> DETECTION;
      default -> SEVERITY;
    };
  }
}
