package dev.faultline.internal.server.criticality;

import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.Severity;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.server.lists.RiskLine;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A failure mode as a whole, by its initial ratings.
 *
 * @param riskId its first risk, where the worksheet shows it
 * @param failureRate per million hours
 * @param criticality Cm, per million missions
 */
record ModeLine(
    NodeId riskId,
    String item,
    String mode,
    List<String> effects,
    @Nullable String missionPhase,
    @Nullable String severityClass,
    @Nullable String occurrenceLevel,
    @Nullable Double beta,
    @Nullable Double alpha,
    @Nullable Double failureRate,
    @Nullable Double operatingHours,
    @Nullable Double criticality) {

  static ModeLine of(AssessedMode assessed) {
    FailureMode mode = assessed.mode();
    List<Effect> last =
        mode.effects().stream()
            .filter(effect -> Severity.needsRating(effect, mode.effects()))
            .toList();
    return new ModeLine(
        assessed.risks().get(0).risk().id(),
        assessed.item().name(),
        mode.text(),
        Stream.concat(
                RiskLine.wordings(last).stream(), assessed.risks().get(0).effectsInNet().stream())
            .toList(),
        mode.get(FailureMode.MISSION_PHASE),
        idOf(assessed.severityClass()),
        idOf(assessed.occurrenceLevel()),
        mode.get(FailureMode.BETA),
        mode.get(FailureMode.ALPHA),
        mode.get(FailureMode.FAILURE_RATE),
        mode.get(FailureMode.OPERATING_HOURS),
        assessed.criticality());
  }

  private static @Nullable String idOf(@Nullable RankClass rankClass) {
    return rankClass == null ? null : rankClass.id();
  }
}
