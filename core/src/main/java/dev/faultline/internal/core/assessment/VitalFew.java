package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Scheme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few that carry most of a sum: the bars of a Pareto chart.
 *
 * @param severityClass the class whose criticality numbers are summed; null for a sum of RPNs
 * @param counted how many risks or modes have the figure, of which the bars are the largest
 */
public record VitalFew(@Nullable RankClass severityClass, int counted, List<Bar> bars) {
  private static final int BARS = 12;

  /** One bar, with the share of the whole sum that it and the larger ones make up. */
  public record Bar(AssessedRisk risk, double value, double cumulativeShare) {}

  private record Weighed(AssessedRisk risk, double value) {}

  /** Whether the scheme has an RPN that grows with the risk; a sum of any other means nothing. */
  public static boolean goesByRpn(Scheme scheme) {
    return scheme.hasRpn() && !scheme.severity().lowestIsWorst();
  }

  public static VitalFew ofRpn(Assessment assessment, Function<AssessedRisk, Evaluation> stage) {
    return of(
        null, assessment.risks().stream().flatMap(risk -> weighed(risk, stage.apply(risk).rpn())));
  }

  /** One for each class that has criticality numbers, which never sum across classes. */
  public static List<VitalFew> ofCriticality(Assessment assessment) {
    List<AssessedMode> modes = AssessedMode.allIn(assessment);
    return assessment.analysis().scheme().severity().classesWorstFirst().stream()
        .map(
            each ->
                of(
                    each,
                    modes.stream()
                        .filter(mode -> each.equals(mode.severityClass()))
                        .flatMap(mode -> weighed(mode.risks().get(0), mode.criticality()))))
        .filter(few -> few.counted > 0)
        .toList();
  }

  private static VitalFew of(@Nullable RankClass severityClass, Stream<Weighed> weighed) {
    List<Weighed> largestFirst =
        weighed.sorted(Comparator.comparingDouble(Weighed::value).reversed()).toList();
    double total = largestFirst.stream().mapToDouble(Weighed::value).sum();
    List<Bar> bars = new ArrayList<>();
    double sum = 0;
    for (Weighed each : largestFirst.subList(0, Math.min(BARS, largestFirst.size()))) {
      sum += each.value();
      bars.add(new Bar(each.risk(), each.value(), sum < total ? sum / total : 1));
    }
    return new VitalFew(severityClass, largestFirst.size(), bars);
  }

  private static Stream<Weighed> weighed(AssessedRisk risk, @Nullable Number figure) {
    return figure == null ? Stream.empty() : Stream.of(new Weighed(risk, figure.doubleValue()));
  }
}
