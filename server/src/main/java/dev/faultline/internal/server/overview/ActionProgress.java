package dev.faultline.internal.server.overview;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.server.actions.Standing;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How far the actions have come.
 *
 * @param undecidedRisks risks that still call for action, with nothing under way and no
 *     justification
 */
record ActionProgress(List<StatusCount> statuses, int overdue, int undecidedRisks) {
  record StatusCount(ActionStatus status, int actions) {}

  static ActionProgress of(List<AssessedRisk> risks, LocalDate today) {
    List<Action> actions = risks.stream().flatMap(each -> each.risk().actions().stream()).toList();
    return new ActionProgress(
        Stream.of(ActionStatus.values())
            .map(
                status ->
                    new StatusCount(status, count(actions, action -> action.status() == status)))
            .toList(),
        count(actions, action -> action.isOverdueOn(today)),
        count(risks, risk -> Standing.UNDECIDED.holdsFor(risk, today)));
  }

  private static <T> int count(List<T> all, Predicate<T> test) {
    return (int) all.stream().filter(test).count();
  }
}
