package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Risk;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class ActionUnverified implements Check.OfRisk {
  private record Want(Field<?> field, Topic topic, String words) {}

  @Override
  public Rule rule() {
    return Rule.error(
        "action-unverified",
        "A completed action lacks evidence, a date or a re-rating.",
        "Without them nobody can show that the action was taken, or that it worked.",
        "Point to the test or record, enter the completion date, and rate the risk again.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    return assessed.risk().actions().stream()
        .filter(action -> action.status() == ActionStatus.COMPLETED)
        .flatMap(action -> faults(assessed.risk(), action, setting));
  }

  /** What has no column is reported apart, so that it can be said once for the sheet. */
  private static Stream<Fault> faults(Risk risk, Action action, Setting setting) {
    Map<Boolean, List<Want>> byColumn =
        wantsOf(action, setting).stream()
            .collect(Collectors.partitioningBy(want -> setting.sheetLacks(want.topic())));
    List<Want> blank = byColumn.getOrDefault(false, List.of());
    LocalDate completed = action.get(Action.COMPLETED);
    return Stream.of(
            Fault.when(!blank.isEmpty(), () -> fault(risk, action, blank)),
            byColumn.getOrDefault(true, List.of()).stream()
                .map(want -> fault(risk, action, List.of(want)).wanting(want.topic())),
            // A day's grace, for a team in a time zone ahead.
            Fault.when(
                completed != null && completed.isAfter(setting.today().plusDays(1)),
                () ->
                    Fault.at(
                        risk,
                        action,
                        Action.COMPLETED,
                        "The action counts as completed, but on "
                            + completed
                            + ", which is still to come.")))
        .flatMap(faults -> faults);
  }

  private static Fault fault(Risk risk, Action action, List<Want> wants) {
    String lacking = Wording.anyOf(wants.stream().map(Want::words).toList());
    return Fault.at(
        risk, action, wants.get(0).field(), "The action is completed, but has no " + lacking + ".");
  }

  /** The standard forms keep the evidence under "action taken", unless it has its own column. */
  private static List<Want> wantsOf(Action action, Setting setting) {
    List<Want> wants = new ArrayList<>();
    boolean takenServes =
        !setting.sheetHas(Topic.EVIDENCE) && Wording.saysSomething(action.get(Action.TAKEN));
    if (!Wording.saysSomething(action.get(Action.EVIDENCE)) && !takenServes) {
      wants.add(new Want(Action.EVIDENCE, Topic.EVIDENCE, "evidence"));
    }
    if (action.get(Action.COMPLETED) == null) {
      wants.add(new Want(Action.COMPLETED, Topic.COMPLETION_DATE, "completion date"));
    }
    if (!action.rerates()) {
      wants.add(new Want(Action.OCCURRENCE, Topic.RERATING, "re-rating"));
    }
    return wants;
  }
}
