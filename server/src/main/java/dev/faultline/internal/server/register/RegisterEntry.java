package dev.faultline.internal.server.register;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.server.lists.RiskLine;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One risk in the register, by its initial ratings.
 *
 * @param families ids of the scheme's families, as the drivers are of its drivers
 * @param impact the worst system impact among its effects
 * @param satisfaction the worst user satisfaction among them, whether or not it counts
 */
record RegisterEntry(
    RiskLine risk,
    List<String> effects,
    List<String> families,
    List<String> drivers,
    @Nullable Integer impact,
    @Nullable Integer satisfaction,
    @Nullable String severityClass,
    @Nullable String occurrenceLevel) {

  static RegisterEntry of(AssessedRisk assessed, Assessor assessor) {
    Risk risk = assessed.risk();
    Scheme scheme = assessor.analysis().scheme();
    return new RegisterEntry(
        RiskLine.of(assessed),
        assessed.effects(),
        risk.mode().list(FailureMode.FAMILIES),
        risk.mode().list(FailureMode.DRIVERS),
        Ratings.rankOn(scheme.severity(), assessor.severityOf(risk).impact()),
        worst(
            scheme.severity(),
            risk.effects().stream().map(effect -> effect.get(Effect.SATISFACTION))),
        classOf(scheme.severity(), assessed.initial().severity()),
        classOf(scheme.occurrence(), assessed.initial().occurrence()));
  }

  private static @Nullable Integer worst(Scale scale, Stream<@Nullable Rating> ratings) {
    return ratings
        .map(rating -> Ratings.rankOn(scale, rating))
        .filter(Objects::nonNull)
        .max(Comparator.comparingInt(scale::badness))
        .orElse(null);
  }

  private static @Nullable String classOf(Scale scale, @Nullable Integer rank) {
    return rank == null || scale.classes().isEmpty() ? null : scale.classOf(rank).id();
  }
}
