package dev.faultline.internal.server.overview;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.RankPair;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.server.lists.RiskLine;
import dev.faultline.internal.server.lists.Stage;
import dev.faultline.internal.server.store.Analyses;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class OverviewRoutes {
  private static final int DISAGREEMENTS_LISTED = 6;

  /**
   * The figures of an analysis. Pareto, matrix and disagreements go by the stage asked for.
   *
   * @param matrix the pairs of severity and occurrence that have a risk
   * @param outsideMatrix how many risks lack one of the two
   * @param disagreeing the worst few of the disagreements
   */
  record Overview(
      Stage stage,
      int risks,
      List<VerdictCount> verdicts,
      Pareto pareto,
      List<RankPair> matrix,
      int outsideMatrix,
      int disagreements,
      List<RiskLine> disagreeing,
      ActionProgress progress,
      boolean hasCriticalityNumbers) {}

  record VerdictCount(Stage stage, Verdict verdict, int risks) {}

  private final Analyses analyses;
  private final Clock clock;

  OverviewRoutes(Analyses analyses, Clock clock) {
    this.analyses = analyses;
    this.clock = clock;
  }

  @Operation(
      summary = "Verdict counts, Pareto, severity by occurrence, disagreements and action progress")
  @GetMapping("/api/internal/analyses/{id}/overview")
  Overview overview(
      @PathVariable String id,
      @RequestParam(defaultValue = "current") Stage stage,
      @RequestParam(defaultValue = "") String severityClass) {
    Assessment assessment = Assessment.of(analyses.snapshot(id).analysis());
    List<AssessedRisk> risks = assessment.risks();
    List<RankPair> matrix = RankPair.allIn(assessment, stage::of);
    List<AssessedRisk> disagreeing =
        risks.stream()
            .filter(risk -> stage.of(risk).rpnAndPriorityDisagree())
            .sorted(
                Comparator.comparing(
                    stage::of, Assessment.worstFirst(assessment.analysis().scheme())))
            .toList();
    return new Overview(
        stage,
        risks.size(),
        verdicts(assessment),
        Pareto.of(assessment, stage, severityClass),
        matrix,
        risks.size() - matrix.stream().mapToInt(RankPair::risks).sum(),
        disagreeing.size(),
        disagreeing.stream().limit(DISAGREEMENTS_LISTED).map(RiskLine::of).toList(),
        ActionProgress.of(risks, LocalDate.now(clock)),
        risks.stream().anyMatch(risk -> risk.criticality() != null));
  }

  private static List<VerdictCount> verdicts(Assessment assessment) {
    List<VerdictCount> counts = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      assessment
          .verdictCounts(stage::of)
          .forEach((verdict, risks) -> counts.add(new VerdictCount(stage, verdict, risks)));
    }
    return counts;
  }
}
