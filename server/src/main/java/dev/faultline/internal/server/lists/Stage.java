package dev.faultline.internal.server.lists;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;

/** Which of a risk's three sets of ratings is meant. */
public enum Stage implements Keyword {
  INITIAL,
  CURRENT,
  FORECAST;

  public Evaluation of(AssessedRisk risk) {
    return switch (this) {
      case INITIAL -> risk.initial();
      case CURRENT -> risk.current();
      case FORECAST -> risk.forecast();
    };
  }
}
