package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.plan.ClassMark;
import dev.faultline.internal.core.plan.CrossCheck;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.core.plan.PlanLine;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

final class SpecialCharacteristicMissing implements Check.OfPlan {
  @Override
  public Rule rule() {
    return Rule.error(
        "special-characteristic-missing",
        "A special characteristic is absent from the control plan, or has another class there.",
        "The line works from the plan, so what is not marked there gets no special care.",
        "Add it to the plan, with the class that the FMEA gives it.");
  }

  /** The causes of one mode share its characteristic, so each is reported once. */
  @Override
  public Stream<Fault> faultsIn(CrossCheck check) {
    Set<List<Object>> reported = new HashSet<>();
    return check.specials().stream()
        .filter(special -> !special.isInPlan())
        .filter(special -> reported.add(List.of(subjectOf(special), special.mark())))
        .map(SpecialCharacteristicMissing::fault);
  }

  private static NodeId subjectOf(CrossCheck.Special special) {
    PlanLine line = special.line();
    Risk risk = special.risk();
    return line != null ? line.id() : (risk == null ? special.node() : risk.mode()).id();
  }

  private static Fault fault(CrossCheck.Special special) {
    PlanLine line = special.line();
    Risk risk = special.risk();
    String name = (risk == null ? special.node() : risk.mode()).text();
    String mark = Wording.quoted(special.mark());
    if (line == null) {
      return Fault.at(
          List.of(special.step().name().written(), name, special.mark()),
          special.node(),
          Cause.SPECIAL_CLASS,
          Wording.quoted(name)
              + " has the special class "
              + mark
              + ", but the control plan has no row for it.");
    }
    String planned = line.get(PlanColumn.SPECIAL_CLASS);
    String source = risk == null ? null : risk.source();
    return Fault.at(
        line,
        PlanColumn.SPECIAL_CLASS,
        (line.characteristic().isEmpty() ? "This row" : Wording.quoted(line.characteristic()))
            + (ClassMark.isSpecial(planned)
                ? " has the class " + Wording.quoted(planned)
                : " has no special class")
            + " in the control plan, but "
            + mark
            + " in the FMEA"
            + (source == null ? ", under " + Wording.quoted(name) : ", at " + source)
            + ".");
  }
}
