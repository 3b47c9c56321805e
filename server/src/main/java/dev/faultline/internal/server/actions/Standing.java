package dev.faultline.internal.server.actions;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.scheme.Verdict;
import java.time.LocalDate;
import java.util.List;

/** Where a risk stands with its actions. One risk can stand in several ways at once. */
public enum Standing implements Keyword {
  /** It calls for action, or has an action or a justification. */
  PLAN,
  /** It still calls for action, with nothing under way and no justification. */
  UNDECIDED,
  PENDING,
  OVERDUE,
  COMPLETED,
  JUSTIFIED,
  /** Any risk at all, since an acceptable one may be given an action too. */
  ANY;

  public boolean holdsFor(AssessedRisk assessed, LocalDate today) {
    List<Action> actions = assessed.risk().actions();
    return switch (this) {
      case PLAN ->
          callsForAction(assessed.initial()) || !actions.isEmpty() || isJustified(assessed);
      case UNDECIDED ->
          callsForAction(assessed.current())
              && !isJustified(assessed)
              && actions.stream().noneMatch(Standing::isUnderWay);
      case PENDING -> actions.stream().anyMatch(action -> action.status().isPending());
      case OVERDUE -> actions.stream().anyMatch(action -> action.isOverdueOn(today));
      case COMPLETED ->
          actions.stream().anyMatch(action -> action.status() == ActionStatus.COMPLETED);
      case JUSTIFIED -> isJustified(assessed);
      case ANY -> true;
    };
  }

  /** An action that does not say what to do is no answer to a risk. */
  private static boolean isUnderWay(Action action) {
    return action.status().isPending()
        && !(action.text().isBlank() && action.get(Action.TAKEN) == null);
  }

  private static boolean callsForAction(Evaluation evaluation) {
    return evaluation.verdict() == Verdict.ACTION_REQUIRED
        || evaluation.verdict() == Verdict.ACTION_RECOMMENDED;
  }

  private static boolean isJustified(AssessedRisk assessed) {
    return !requireNonNullElse(assessed.risk().node().get(Cause.JUSTIFICATION), "").isBlank();
  }
}
