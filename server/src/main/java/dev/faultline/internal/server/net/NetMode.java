package dev.faultline.internal.server.net;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.RankPair;
import dev.faultline.internal.core.assessment.Severity;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.ModeName;
import dev.faultline.internal.core.scheme.Verdict;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A failure mode in the net, or in a list to choose from.
 *
 * @param verdict the worst current one among its risks
 * @param above how many modes it leads to
 * @param below how many modes lead to it
 */
record NetMode(
    ModeName name,
    String function,
    @Nullable Rating severity,
    boolean inherited,
    Verdict verdict,
    int above,
    int below) {
  static NetMode of(Failure failure, Assessor assessor) {
    Severity severity = assessor.severityOf(failure.mode());
    return new NetMode(
        failure.name(),
        failure.function().text(),
        severity.rating(),
        severity.inheritance() != null,
        failure.risks().stream()
            .map(risk -> assessor.assess(risk).current().verdict())
            .min(Comparator.comparing(RankPair.WORST_FIRST::indexOf))
            .orElseThrow(),
        assessor.net().above(failure.mode()).size(),
        assessor.net().below(failure.mode()).size());
  }
}
