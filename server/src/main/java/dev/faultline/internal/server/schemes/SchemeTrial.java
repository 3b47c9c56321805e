package dev.faultline.internal.server.schemes;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.server.lists.RiskLine;
import dev.faultline.internal.server.lists.Stage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What another scheme would make of an analysis. Nothing is saved.
 *
 * @param scheme the one to apply
 * @param totals of the current verdicts
 * @param changed how many risks would get another verdict at some stage
 * @param shifts the first of those, the ones that would become worst first
 * @param cautions what else would alter, or lose its meaning
 */
record SchemeTrial(
    Scheme scheme,
    List<VerdictTotal> totals,
    int changed,
    List<VerdictShift> shifts,
    List<String> cautions) {
  private static final int LISTED = 100;

  /** Where a verdict changes at several stages, the current one is the one to show. */
  private static final List<Stage> STAGES = List.of(Stage.CURRENT, Stage.INITIAL, Stage.FORECAST);

  record VerdictTotal(Verdict verdict, int before, int after) {}

  record VerdictShift(
      NodeId riskId,
      String mode,
      String cause,
      Stage stage,
      Verdict before,
      Verdict after,
      String reason) {}

  static SchemeTrial of(Analysis analysis, Scheme proposed) {
    Scheme scheme = underItsOwnId(proposed);
    Assessment before = Assessment.of(analysis);
    Assessment after = Assessment.of(analysis.with(Analysis.SCHEME, scheme));
    List<VerdictShift> shifts =
        IntStream.range(0, before.risks().size())
            .mapToObj(at -> shift(before.risks().get(at), after.risks().get(at)))
            .flatMap(Optional::stream)
            .sorted(Comparator.comparing(VerdictShift::after))
            .toList();
    return new SchemeTrial(
        scheme,
        totals(before, after),
        shifts.size(),
        shifts.stream().limit(LISTED).toList(),
        Cautions.on(before, after));
  }

  /** An edited copy must not pass for the built-in scheme in a report or an exported sheet. */
  static Scheme underItsOwnId(Scheme scheme) {
    Scheme original = Schemes.builtIn(scheme.id()).orElse(scheme);
    if (original.equals(scheme)) {
      return scheme;
    }
    String mark = scheme.name().equals(original.name()) ? " (edited)" : "";
    return scheme.renamed(scheme.id() + "-edited", scheme.name() + mark);
  }

  private static Optional<VerdictShift> shift(AssessedRisk before, AssessedRisk after) {
    RiskLine line = RiskLine.of(after);
    return STAGES.stream()
        .filter(stage -> stage.of(before).verdict() != stage.of(after).verdict())
        .findFirst()
        .map(
            stage ->
                new VerdictShift(
                    line.id(),
                    line.mode(),
                    line.cause(),
                    stage,
                    stage.of(before).verdict(),
                    stage.of(after).verdict(),
                    stage.of(after).reason()));
  }

  private static List<VerdictTotal> totals(Assessment before, Assessment after) {
    Map<Verdict, Integer> afterwards = after.verdictCounts(AssessedRisk::current);
    return before.verdictCounts(AssessedRisk::current).entrySet().stream()
        .map(
            each ->
                new VerdictTotal(
                    each.getKey(), each.getValue(), afterwards.getOrDefault(each.getKey(), 0)))
        .toList();
  }
}
