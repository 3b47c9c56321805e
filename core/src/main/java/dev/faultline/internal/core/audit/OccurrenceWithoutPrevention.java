package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import java.util.Objects;
import java.util.stream.Stream;

final class OccurrenceWithoutPrevention implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.warning(
        "occurrence-without-prevention",
        "Occurrence has the rank kept for error-proofing, but no prevention control is named.",
        "That rank claims that the cause cannot arise, and makes the priority low whatever the severity.",
        "Name the error-proofing, or rate occurrence by the failure rate.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    int best = setting.scheme().occurrence().best();
    return Fault.when(
        setting.scheme().bestOccurrenceNeedsPrevention()
            && Objects.equals(assessed.initial().occurrence(), best)
            && !Measures.hasControl(risk, Purpose.PREVENTION),
        () ->
            Fault.at(
                    risk,
                    risk.node(),
                    Cause.OCCURRENCE,
                    "Occurrence is rated "
                        + setting.written(Factor.OCCURRENCE, best)
                        + ", but no prevention control is named.")
                .inMissing(Kind.CAUSE)
                .wanting(Topic.PREVENTION_CONTROL));
  }
}
