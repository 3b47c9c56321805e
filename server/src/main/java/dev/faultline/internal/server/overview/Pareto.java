package dev.faultline.internal.server.overview;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.server.lists.RiskLine;
import dev.faultline.internal.server.lists.Stage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The few that carry most of the sum.
 *
 * @param counted how many risks or modes have the figure, of which the bars are the largest
 */
record Pareto(Measure measure, int counted, List<ParetoBar> bars) {
  private static final int BARS = 12;

  enum Measure implements Keyword {
    RPN,
    /** A mode's criticality number, which no re-rating alters. */
    CRITICALITY
  }

  /** One bar, with the share of the whole sum that it and the larger ones make up. */
  record ParetoBar(RiskLine risk, double value, double cumulativeShare) {}

  private record Weighed(AssessedRisk risk, double value) {}

  /** By RPN where that grows with the risk, since a sum of any other RPN means nothing. */
  static Pareto of(Assessment assessment, Stage stage) {
    Scheme scheme = assessment.analysis().scheme();
    List<Weighed> weighed = new ArrayList<>();
    if (scheme.hasRpn() && !scheme.severity().lowestIsWorst()) {
      assessment.risks().forEach(risk -> weigh(risk, stage.of(risk).rpn(), weighed));
      return of(Measure.RPN, weighed);
    }
    AssessedMode.allIn(assessment)
        .forEach(mode -> weigh(mode.risks().get(0), mode.criticality(), weighed));
    return of(Measure.CRITICALITY, weighed);
  }

  private static Pareto of(Measure measure, List<Weighed> weighed) {
    weighed.sort(Comparator.comparingDouble(Weighed::value).reversed());
    double total = weighed.stream().mapToDouble(Weighed::value).sum();
    List<ParetoBar> bars = new ArrayList<>();
    double sum = 0;
    for (Weighed each : weighed.subList(0, Math.min(BARS, weighed.size()))) {
      sum += each.value();
      bars.add(
          new ParetoBar(RiskLine.of(each.risk()), each.value(), sum < total ? sum / total : 1));
    }
    return new Pareto(measure, weighed.size(), bars);
  }

  private static void weigh(AssessedRisk risk, @Nullable Number figure, List<Weighed> into) {
    if (figure != null) {
      into.add(new Weighed(risk, figure.doubleValue()));
    }
  }
}
