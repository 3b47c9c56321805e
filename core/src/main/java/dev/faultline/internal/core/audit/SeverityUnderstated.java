package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import java.util.Comparator;
import java.util.stream.Stream;

final class SeverityUnderstated implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.warning(
        "severity-understated",
        "A cause is rated against less than its mode's worst effect.",
        "Once the failure happens any of its effects can follow, whichever cause brought it about.",
        "Rate the cause against the worst effect, or split the mode if the cause really cannot lead there.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    Integer own = assessed.initial().severity();
    if (own == null || risk.ofCause(Cause.LEADS_TO) == null) {
      return Stream.empty();
    }
    Scale scale = setting.scheme().severity();
    return risk.mode().effects().stream()
        .map(effect -> Ratings.rankOn(scale, setting.assessor().severityOf(effect).rating()))
        .filter(rank -> rank != null && scale.isWorse(rank, own))
        .max(Comparator.comparingInt(scale::badness))
        .map(worst -> Fault.at(risk, risk.node(), Node.TEXT, message(own, worst, setting)))
        .stream();
  }

  private static String message(int own, int worst, Setting setting) {
    return "This cause is rated against severity "
        + setting.written(Factor.SEVERITY, own)
        + ", but its mode's worst effect has "
        + setting.written(Factor.SEVERITY, worst)
        + ".";
  }
}
