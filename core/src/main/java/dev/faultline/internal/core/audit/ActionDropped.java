package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Risk;
import java.util.stream.Stream;

final class ActionDropped implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.warning(
        "action-dropped",
        "An action is not implemented, and no reason is given.",
        "The team once thought it necessary; without a reason it looks forgotten.",
        "Write in the remarks why it was dropped.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    return risk.actions().stream()
        .filter(
            action -> action.status() == ActionStatus.NOT_IMPLEMENTED && !hasReason(risk, action))
        .map(
            action ->
                Fault.at(
                    risk,
                    action,
                    Action.STATUS,
                    "The action is not implemented, and no reason is given."));
  }

  /** A sheet has one remarks column for the whole row, and some put the reason under "taken". */
  private static boolean hasReason(Risk risk, Action action) {
    return Stream.of(
            action.get(Action.REMARKS),
            action.get(Action.TAKEN),
            risk.ofCause(Cause.REMARKS),
            risk.ofCause(Cause.JUSTIFICATION))
        .anyMatch(Wording::saysSomething);
  }
}
