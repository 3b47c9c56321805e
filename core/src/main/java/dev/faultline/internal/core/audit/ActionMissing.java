package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Verdict;
import java.util.stream.Stream;

final class ActionMissing implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.error(
        "action-missing",
        "A risk that calls for action has neither an action nor a written justification. A warning where action is only recommended.",
        "A known high risk with no response is the first thing that an auditor, or a court, looks for.",
        "Add an action, or write down why the present controls are enough.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    Verdict verdict = assessed.initial().verdict();
    boolean required = verdict == Verdict.ACTION_REQUIRED;
    return Fault.when(
        (required || verdict == Verdict.ACTION_RECOMMENDED)
            && Measures.actionsOf(risk).findAny().isEmpty()
            && !Measures.isJustified(risk),
        () ->
            Fault.at(
                    risk,
                    risk.node(),
                    Node.TEXT,
                    "Action is "
                        + (required ? "required" : "recommended")
                        + ", but there is none and no justification.")
                .inMissing(Kind.ACTION)
                .lesser(!required)
                .wanting(Topic.ACTION));
  }
}
