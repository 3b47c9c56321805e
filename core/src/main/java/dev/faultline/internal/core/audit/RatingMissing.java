package dev.faultline.internal.core.audit;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Inheritance;
import dev.faultline.internal.core.assessment.Severity;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import java.util.List;
import java.util.stream.Stream;

final class RatingMissing implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.error(
        "rating-missing",
        "A rating that the scheme needs is absent.",
        "An unrated risk gets no verdict, and may be the worst one in the analysis.",
        "Rate it with the team.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    List<Factor> needed = setting.scheme().factors();
    List<Factor> missing =
        needed.stream().filter(factor -> assessed.initial().ratings().get(factor) == null).toList();
    if (missing.size() == needed.size()) {
      return Stream.of(
          ofOccurrence(risk, "This risk is not rated at all.").wanting(Topic.SEVERITY));
    }
    return missing.stream()
        .flatMap(
            factor -> faults(factor, risk, setting).map(fault -> fault.wanting(Topic.of(factor))));
  }

  private static Stream<Fault> faults(Factor factor, Risk risk, Setting setting) {
    return switch (factor) {
      case SEVERITY -> ofSeverity(risk, setting);
      case OCCURRENCE -> Stream.of(ofOccurrence(risk, "Occurrence is not rated."));
      case DETECTION ->
          Stream.of(
              Fault.at(risk, risk.node(), Control.DETECTION, "Detection is not rated.")
                  .inMissing(Kind.CONTROL));
    };
  }

  private static Stream<Fault> ofSeverity(Risk risk, Setting setting) {
    Inheritance awaited = setting.assessor().severityOf(risk).inheritance();
    String message = awaited == null ? "Severity is not rated." : awaited.sentence(false);
    List<Effect> unrated =
        risk.effects().stream()
            .filter(
                effect ->
                    setting.assessor().severityOf(effect).rating() == null
                        && Severity.needsRating(effect, risk.effects()))
            .toList();
    return unrated.isEmpty()
        ? Stream.of(Fault.at(risk, risk.mode(), Effect.SEVERITY, message).inMissing(Kind.EFFECT))
        : unrated.stream()
            .map(effect -> Fault.at(risk, effect, Effect.SEVERITY, why(effect, setting)));
  }

  private static String why(Effect unrated, Setting setting) {
    return requireNonNullElse(setting.assessor().inheritanceOf(unrated), "Severity is not rated.");
  }

  private static Fault ofOccurrence(Risk risk, String message) {
    return Fault.at(risk, risk.node(), Cause.OCCURRENCE, message).inMissing(Kind.CAUSE);
  }
}
