package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.scheme.ActionPriority;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

final class PriorityMismatch implements Check.OfRisk {
  private static final Map<ActionPriority, Set<String>> SPELLINGS =
      Map.of(
          ActionPriority.H, Wording.setOf("h|high|hoch|haute|élevée|alta|alto|wysoki|高|높음"),
          ActionPriority.M, Wording.setOf("m|medium|med|mittel|moyenne|media|medio|średni|中|중간"),
          ActionPriority.L,
              Wording.setOf("l|low|n|niedrig|faible|basse|baja|bajo|baixa|bassa|niski|低|낮음"));

  @Override
  public Rule rule() {
    return Rule.error(
        "priority-mismatch",
        "The sheet's own Action Priority is not the one in the table.",
        "The priority decides whether action is needed, and a customer will look it up.",
        "Correct the priority, and the formula or rule of thumb that gave it.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    return StatedFigure.allIn(assessed, setting, Cause.STATED_PRIORITY, Action.STATED_PRIORITY)
        .filter(PriorityMismatch::differs)
        .map(figure -> Fault.at(assessed.risk(), figure.node(), figure.field(), message(figure)));
  }

  private static boolean differs(StatedFigure figure) {
    ActionPriority computed = figure.computed().actionPriority();
    String stated = Wording.normal(figure.stated().replaceFirst("(?s)(?<=\\p{L})[\\s(:-].*", ""));
    return computed != null
        && SPELLINGS.entrySet().stream()
            .anyMatch(each -> each.getKey() != computed && each.getValue().contains(stated));
  }

  private static String message(StatedFigure figure) {
    Evaluation computed = figure.computed();
    return figure.named("Action Priority")
        + " is "
        + figure.stated()
        + ", but the table gives "
        + computed.actionPriority()
        + " for S "
        + computed.severity()
        + ", O "
        + computed.occurrence()
        + ", D "
        + computed.detection()
        + ".";
  }
}
