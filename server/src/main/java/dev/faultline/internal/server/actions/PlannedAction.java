package dev.faultline.internal.server.actions;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * An action's fields as they are stored, so that an edit can say what it replaces.
 *
 * @param daysLate 0 unless it is overdue
 */
record PlannedAction(
    NodeId id,
    @Nullable String text,
    @Nullable Purpose purpose,
    @Nullable String owner,
    @Nullable LocalDate due,
    @Nullable ActionStatus status,
    @Nullable String taken,
    @Nullable String evidence,
    @Nullable LocalDate completed,
    @Nullable Boolean changesDesign,
    @Nullable Rating severity,
    @Nullable Rating occurrence,
    @Nullable Rating detection,
    @Nullable String remarks,
    @Nullable String statedRpn,
    @Nullable String statedPriority,
    long daysLate) {

  static PlannedAction of(Action action, LocalDate today) {
    LocalDate due = action.get(Action.DUE);
    return new PlannedAction(
        action.id(),
        action.get(Node.TEXT),
        action.get(Action.PURPOSE),
        action.get(Action.OWNER),
        due,
        action.get(Action.STATUS),
        action.get(Action.TAKEN),
        action.get(Action.EVIDENCE),
        action.get(Action.COMPLETED),
        action.get(Action.CHANGES_DESIGN),
        action.get(Action.SEVERITY),
        action.get(Action.OCCURRENCE),
        action.get(Action.DETECTION),
        action.get(Action.REMARKS),
        action.get(Action.STATED_RPN),
        action.get(Action.STATED_PRIORITY),
        action.isOverdueOn(today) ? ChronoUnit.DAYS.between(due, today) : 0);
  }
}
