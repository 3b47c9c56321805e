package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Risk;
import java.util.stream.Stream;

final class ActionUnassigned implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.warning(
        "action-unassigned",
        "An action lacks an owner or a due date.",
        "An action that is nobody's, or due at no time, seldom gets done.",
        "Name one person, and a day.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    return Measures.actionsOf(risk)
        .flatMap(action -> Stream.concat(ownerless(risk, action), undated(risk, action)));
  }

  private static Stream<Fault> ownerless(Risk risk, Action action) {
    return Fault.when(
        !Wording.saysSomething(action.get(Action.OWNER)),
        () ->
            Fault.at(risk, action, Action.OWNER, "The action has no owner.").wanting(Topic.OWNER));
  }

  /** Once an action is done, when it was due no longer matters. */
  private static Stream<Fault> undated(Risk risk, Action action) {
    return Fault.when(
        action.get(Action.DUE) == null && action.status().isPending(),
        () ->
            Fault.at(risk, action, Action.DUE, "The action has no day on which it is due.")
                .wanting(Topic.DUE_DATE));
  }
}
