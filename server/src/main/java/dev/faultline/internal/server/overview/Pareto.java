package dev.faultline.internal.server.overview;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.server.lists.RiskLine;
import dev.faultline.internal.server.lists.Stage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
  static Pareto of(Assessment assessment, Stage stage, String wantedClass) {
    Scheme scheme = assessment.analysis().scheme();
    if (!scheme.hasRpn() || scheme.severity().lowestIsWorst()) {
      return ofCriticality(scheme, AssessedMode.allIn(assessment), wantedClass);
    }
    List<Weighed> weighed =
        assessment.risks().stream().flatMap(risk -> weighed(risk, stage.of(risk).rpn())).toList();
    return new Pareto(Measure.RPN, List.of(), null, weighed.size(), barsOf(weighed));
  }

  private static Pareto ofCriticality(Scheme scheme, List<AssessedMode> modes, String wantedClass) {
    Map<String, List<Weighed>> byClass = new LinkedHashMap<>();
    for (RankClass each : scheme.severity().classesWorstFirst()) {
      byClass.put(
          each.id(),
          modes.stream()
              .filter(mode -> each.equals(mode.severityClass()))
              .flatMap(mode -> weighed(mode.risks().get(0), mode.criticality()))
              .toList());
    }
    byClass.values().removeIf(List::isEmpty);
    List<String> classes = List.copyOf(byClass.keySet());
    String shown =
        classes.contains(wantedClass) ? wantedClass : classes.stream().findFirst().orElse(null);
    List<Weighed> weighed = byClass.getOrDefault(shown, List.of());
    return new Pareto(Measure.CRITICALITY, classes, shown, weighed.size(), barsOf(weighed));
  }

  private static List<ParetoBar> barsOf(List<Weighed> weighed) {
    List<Weighed> largestFirst =
        weighed.stream().sorted(Comparator.comparingDouble(Weighed::value).reversed()).toList();
    double total = weighed.stream().mapToDouble(Weighed::value).sum();
    List<ParetoBar> bars = new ArrayList<>();
    double sum = 0;
    for (Weighed each : largestFirst.subList(0, Math.min(BARS, weighed.size()))) {
      sum += each.value();
      bars.add(
          new ParetoBar(RiskLine.of(each.risk()), each.value(), sum < total ? sum / total : 1));
    }
    return bars;
  }

  private static Stream<Weighed> weighed(AssessedRisk risk, @Nullable Number figure) {
    return figure == null ? Stream.empty() : Stream.of(new Weighed(risk, figure.doubleValue()));
  }
}
