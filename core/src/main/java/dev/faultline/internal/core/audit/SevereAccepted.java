package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Verdict;
import java.util.stream.Stream;

final class SevereAccepted implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.warning(
        "severe-accepted",
        "A risk of top severity is acceptable by its figures, and no justification is written.",
        "Low occurrence and good detection can hide a failure that could kill.",
        "Write down why the risk can be accepted, even where an action is planned too.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    Integer severity = assessed.initial().severity();
    if (severity == null
        || assessed.initial().verdict() != Verdict.ACCEPTABLE
        || !isTop(severity, setting.scheme().severity())) {
      return Stream.empty();
    }
    String message =
        "Severity is "
            + setting.written(Factor.SEVERITY, severity)
            + ", yet the risk is accepted with no justification.";
    return Fault.when(
        !Measures.isJustified(risk),
        () -> Fault.at(risk, risk.node(), Cause.JUSTIFICATION, message).inMissing(Kind.CAUSE));
  }

  /** The worst class; without classes, the worst rank, or 9 and 10 of ten. */
  private static boolean isTop(int rank, Scale scale) {
    return scale.classes().isEmpty()
        ? Math.abs(scale.worst() - rank) < Math.max(1, scale.ranks().size() / 5)
        : scale.classOf(scale.worst()).ranks().contains(rank);
  }
}
