package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.plan.CrossCheck;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.core.plan.PlanLine;
import dev.faultline.internal.core.plan.Step;
import java.util.List;
import java.util.stream.Stream;

final class StepMismatch implements Check.OfPlan {
  @Override
  public Rule rule() {
    return Rule.warning(
        "step-mismatch",
        "A process step is in only one of FMEA and control plan.",
        "A step is either analysed and not controlled, or controlled and not analysed.",
        "Add it to the other document, or give it the same number in both.");
  }

  @Override
  public Stream<Fault> faultsIn(CrossCheck check) {
    return Stream.concat(
        check.stepsOnlyInFmea().stream().map(StepMismatch::inFmea),
        check.stepsOnlyInPlan().stream().map(StepMismatch::inPlan));
  }

  private static Fault inFmea(Step step) {
    String name = step.name().written();
    return Fault.at(
        List.of(name),
        step.node(),
        step.node().text().isEmpty() ? Item.NUMBER : Node.TEXT,
        "The step " + Wording.quoted(name) + " is in the FMEA, but not in the control plan.");
  }

  private static Fault inPlan(PlanLine line) {
    String name = line.step().written();
    return Fault.at(
        List.of(name),
        line.row(),
        PlanColumn.STEP_NUMBER.field(),
        "The step " + Wording.quoted(name) + " is in the control plan, but not in the FMEA.");
  }
}
