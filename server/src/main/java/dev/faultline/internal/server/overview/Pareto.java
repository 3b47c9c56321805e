package dev.faultline.internal.server.overview;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.VitalFew;
import dev.faultline.internal.server.lists.RiskLine;
import dev.faultline.internal.server.lists.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The few that carry most of the sum.
 *
 * @param classes for criticality numbers, which never sum across severity classes: those that have
 *     any
 * @param severityClass the one of them that the bars are from
 * @param counted how many risks or modes have the figure, of which the bars are the largest
 */
record Pareto(
    Measure measure,
    List<String> classes,
    @Nullable String severityClass,
    int counted,
    List<ParetoBar> bars) {

  enum Measure implements Keyword {
    RPN,
    /** A mode's criticality number, which no re-rating alters. */
    CRITICALITY
  }

  /** One bar, with the share of the whole sum that it and the larger ones make up. */
  record ParetoBar(RiskLine risk, double value, double cumulativeShare) {}

  static Pareto of(Assessment assessment, Stage stage, String wantedClass) {
    if (VitalFew.goesByRpn(assessment.analysis().scheme())) {
      VitalFew few = VitalFew.ofRpn(assessment, stage::of);
      return new Pareto(Measure.RPN, List.of(), null, few.counted(), barsOf(few));
    }
    List<VitalFew> byClass = VitalFew.ofCriticality(assessment);
    if (byClass.isEmpty()) {
      return new Pareto(Measure.CRITICALITY, List.of(), null, 0, List.of());
    }
    List<String> classes =
        byClass.stream().map(each -> requireNonNull(each.severityClass()).id()).toList();
    int shown = Math.max(0, classes.indexOf(wantedClass));
    VitalFew few = byClass.get(shown);
    return new Pareto(Measure.CRITICALITY, classes, classes.get(shown), few.counted(), barsOf(few));
  }

  private static List<ParetoBar> barsOf(VitalFew few) {
    return few.bars().stream()
        .map(bar -> new ParetoBar(RiskLine.of(bar.risk()), bar.value(), bar.cumulativeShare()))
        .toList();
  }
}
