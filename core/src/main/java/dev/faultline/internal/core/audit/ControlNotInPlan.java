package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.plan.CrossCheck;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

final class ControlNotInPlan implements Check.OfPlan {
  @Override
  public Rule rule() {
    return Rule.warning(
        "control-not-in-plan",
        "A process control has no control plan row.",
        "The FMEA's ratings count on a control that nobody on the line is told to carry out.",
        "Add a row for it, word the two alike if the plan has it already, or take it out of the FMEA and rate again.");
  }

  /** Once for each wording at each step. */
  @Override
  public Stream<Fault> faultsIn(CrossCheck check) {
    Set<List<Object>> reported = new HashSet<>();
    return check.controls().stream()
        .filter(each -> each.lines().isEmpty())
        .filter(
            each -> reported.add(List.of(each.step().node().id(), Wording.normal(each.wording()))))
        .map(
            each ->
                Fault.at(
                    List.of(each.step().name().written(), each.wording()),
                    each.control(),
                    Node.TEXT,
                    "The control "
                        + Wording.quoted(each.wording())
                        + " has no row in the control plan."));
  }
}
