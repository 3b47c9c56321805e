package dev.faultline.internal.core.audit;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Severity falls only when the design changes: better controls alter how often, not how badly. */
final class SeverityLowered implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.error(
        "severity-lowered",
        "A re-rating lowers severity, and no design change is recorded.",
        "Controls make a failure rarer or easier to catch; only a different design makes its effect milder.",
        "Restore the severity, or record that the action changes the design.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    Integer earned = earnedSeverity(assessed, setting);
    return Measures.reratingsOf(risk)
        .filter(action -> setting.isBetter(Factor.SEVERITY, action.get(Action.SEVERITY), earned))
        .map(
            action ->
                Fault.at(
                    risk,
                    action,
                    Action.SEVERITY,
                    message(requireNonNull(earned), action, setting)));
  }

  /** The mildest severity that the initial rating or a design change accounts for. */
  private static @Nullable Integer earnedSeverity(AssessedRisk assessed, Setting setting) {
    Integer earned = assessed.initial().severity();
    for (Action action :
        Measures.reratingsOf(assessed.risk()).filter(Action::changesDesign).toList()) {
      if (setting.isBetter(Factor.SEVERITY, action.get(Action.SEVERITY), earned)) {
        earned = Ratings.rankOn(setting.scheme().severity(), action.get(Action.SEVERITY));
      }
    }
    return earned;
  }

  private static String message(int earned, Action action, Setting setting) {
    int lowered =
        requireNonNull(Ratings.rankOn(setting.scheme().severity(), action.get(Action.SEVERITY)));
    return "Severity is lowered from "
        + setting.written(Factor.SEVERITY, earned)
        + " to "
        + setting.written(Factor.SEVERITY, lowered)
        + ", but no design change is recorded.";
  }
}
