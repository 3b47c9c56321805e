package dev.faultline.internal.formats.report;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;

/** How far the actions are counted. */
enum Stage implements Keyword {
  INITIAL("before any action"),
  CURRENT("after completed actions"),
  FORECAST("after planned actions too");

  private final String meaning;

  Stage(String meaning) {
    this.meaning = meaning;
  }

  String meaning() {
    return meaning;
  }

  Evaluation of(AssessedRisk risk) {
    return switch (this) {
      case INITIAL -> risk.initial();
      case CURRENT -> risk.current();
      case FORECAST -> risk.forecast();
    };
  }
}
