package dev.faultline.internal.server.store;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.scheme.Verdict;
import java.util.Collections;
import java.util.List;

/** How many risks an analysis has, and how many of them currently require action or are unrated. */
record RiskCounts(int risks, int openHigh, int unrated) {
  static RiskCounts of(Analysis analysis) {
    return of(new Assessor(analysis), Risk.allIn(analysis));
  }

  /** Assesses only the risks that an edit has touched, or that its severities flow down to. */
  RiskCounts after(FailureNet earlier, FailureNet later) {
    Assessor before = new Assessor(earlier);
    Assessor after = new Assessor(later);
    RiskDifference difference = RiskDifference.between(before, after);
    RiskCounts gone = of(before, difference.before());
    RiskCounts come = of(after, difference.after());
    return new RiskCounts(
        risks - gone.risks + come.risks,
        openHigh - gone.openHigh + come.openHigh,
        unrated - gone.unrated + come.unrated);
  }

  private static RiskCounts of(Assessor assessor, List<Risk> risks) {
    List<Verdict> verdicts =
        risks.stream().map(risk -> assessor.assess(risk).current().verdict()).toList();
    return new RiskCounts(
        risks.size(),
        Collections.frequency(verdicts, Verdict.ACTION_REQUIRED),
        Collections.frequency(verdicts, Verdict.UNRATED));
  }
}
