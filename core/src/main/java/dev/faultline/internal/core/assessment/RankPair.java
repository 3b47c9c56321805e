package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.scheme.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The risks of one severity and occurrence, and the worst of their verdicts. */
public record RankPair(int severity, int occurrence, int risks, Verdict worst) {
  /** An unrated risk outweighs an acceptable one, or the pair would vouch for it. */
  public static final List<Verdict> WORST_FIRST =
      List.of(
          Verdict.ACTION_REQUIRED, Verdict.ACTION_RECOMMENDED, Verdict.UNRATED, Verdict.ACCEPTABLE);

  /** The pairs that have a risk at one stage. A risk that lacks either rank is in none. */
  public static List<RankPair> allIn(
      Assessment assessment, Function<AssessedRisk, Evaluation> stage) {
    Map<List<Integer>, RankPair> pairs = new LinkedHashMap<>();
    for (AssessedRisk risk : assessment.risks()) {
      Evaluation evaluation = stage.apply(risk);
      Integer severity = evaluation.severity();
      Integer occurrence = evaluation.occurrence();
      if (severity != null && occurrence != null) {
        pairs.merge(
            List.of(severity, occurrence),
            new RankPair(severity, occurrence, 1, evaluation.verdict()),
            RankPair::plus);
      }
    }
    return List.copyOf(pairs.values());
  }

  private RankPair plus(RankPair other) {
    boolean worse = WORST_FIRST.indexOf(other.worst) < WORST_FIRST.indexOf(worst);
    return new RankPair(severity, occurrence, risks + other.risks, worse ? other.worst : worst);
  }
}
