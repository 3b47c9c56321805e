package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A failure mode as a whole, for the figures that go by mode and not by cause.
 *
 * @param severityClass the class of its worst effect
 * @param occurrenceLevel the worst level among its causes; null while any of them lacks one
 * @param highestRpnSoFar among the risks that have one, and so the least that the mode can come to
 */
public record AssessedMode(
    List<AssessedRisk> risks,
    @Nullable RankClass severityClass,
    @Nullable RankClass occurrenceLevel,
    @Nullable Integer highestRpnSoFar) {

  /** In worksheet order, by initial ratings. */
  public static List<AssessedMode> allIn(Assessment assessment) {
    Assessor assessor = assessment.assessor();
    List<AssessedRisk> risks = assessment.risks();
    List<AssessedMode> modes = new ArrayList<>();
    for (int at = 0; at < risks.size(); ) {
      FailureMode mode = risks.get(at).risk().mode();
      int end = at + Math.max(1, mode.causes().size());
      modes.add(
          of(risks.subList(at, end), assessor.severityOf(mode), assessment.analysis().scheme()));
      at = end;
    }
    return modes;
  }

  private static AssessedMode of(List<AssessedRisk> risks, Severity severity, Scheme scheme) {
    Integer severityRank = Ratings.rankOn(scheme.severity(), severity.rating());
    Integer occurrence = worst(risks, scheme.occurrence(), Evaluation::occurrence);
    return new AssessedMode(
        risks,
        severityRank == null ? null : scheme.severity().classOf(severityRank),
        occurrence == null ? null : scheme.occurrence().classOf(occurrence),
        worst(
            risks.stream().filter(AssessedMode::hasRpn).toList(),
            scheme.occurrence(),
            Evaluation::rpn));
  }

  private static @Nullable Integer worst(
      List<AssessedRisk> risks,
      Scale scale,
      java.util.function.Function<Evaluation, @Nullable Integer> figure) {
    Integer worst = null;
    for (AssessedRisk risk : risks) {
      Integer own = figure.apply(risk.initial());
      if (own == null) {
        return null;
      }
      worst = worst == null || scale.isWorse(own, worst) ? own : worst;
    }
    return worst;
  }

  /** Null while any of its risks lacks an RPN, since that one may be the highest. */
  public @Nullable Integer highestRpn() {
    return risks.stream().allMatch(AssessedMode::hasRpn) ? highestRpnSoFar : null;
  }

  private static boolean hasRpn(AssessedRisk risk) {
    return risk.initial().rpn() != null;
  }

  public FailureMode mode() {
    return risks.get(0).risk().mode();
  }

  public Item item() {
    return risks.get(0).risk().item();
  }

  /** Cm, per million missions. */
  public @Nullable Double criticality() {
    return risks.get(0).criticality();
  }
}
