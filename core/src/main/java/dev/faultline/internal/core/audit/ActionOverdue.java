package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Action;
import java.util.stream.Stream;

final class ActionOverdue implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.warning(
        "action-overdue",
        "An open action is past its due date.",
        "Until it is done, the risk stands at its old rating.",
        "Complete it, agree a new date, or record why it is dropped.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    return assessed.risk().actions().stream()
        .filter(action -> action.isOverdueOn(setting.today()))
        .map(
            action ->
                Fault.at(
                    assessed.risk(),
                    action,
                    Action.DUE,
                    "The action was due on " + action.get(Action.DUE) + " and is not completed."));
  }
}
