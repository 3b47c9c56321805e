package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Risk;
import java.util.stream.Stream;

/** The actions and controls of a risk that really name something, as "None" does not. */
final class Measures {
  private Measures() {}

  static boolean isNamed(Action action) {
    return Wording.saysSomething(action.text()) || Wording.saysSomething(action.get(Action.TAKEN));
  }

  /** The actions that are done or still meant to be. */
  static Stream<Action> actionsOf(Risk risk) {
    return risk.actions().stream()
        .filter(action -> action.status() != ActionStatus.NOT_IMPLEMENTED && isNamed(action));
  }

  static Stream<Action> reratingsOf(Risk risk) {
    return risk.actions().stream()
        .filter(action -> action.status() != ActionStatus.NOT_IMPLEMENTED && action.rerates());
  }

  static boolean hasControl(Risk risk, Purpose purpose) {
    return risk.controls().stream()
        .anyMatch(control -> control.serves(purpose) && Wording.saysSomething(control.text()));
  }

  /** The reason given for dropping an action justifies taking none. */
  static boolean isJustified(Risk risk) {
    return Wording.saysSomething(risk.ofCause(Cause.JUSTIFICATION))
        || risk.actions().stream()
            .anyMatch(
                action ->
                    action.status() == ActionStatus.NOT_IMPLEMENTED
                        && Wording.saysSomething(action.get(Action.REMARKS)));
  }
}
