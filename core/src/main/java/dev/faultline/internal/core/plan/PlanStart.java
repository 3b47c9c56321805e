package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Risk;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives the plan a row for each step, control and special characteristic that it lacks. A new
 * characteristic borrows its wording from the FMEA, for the team to put right.
 */
public final class PlanStart {
  private final CrossCheck check;
  private final Drafting draft;
  private final Map<List<Object>, NodeId> characteristics = new HashMap<>();
  private final Map<List<Object>, NodeId> rows = new HashMap<>();
  private final Set<NodeId> controlled = new HashSet<>();

  public PlanStart(Analysis analysis) {
    check = CrossCheck.of(new ControlPlan(analysis));
    draft = new Drafting(analysis);
    for (CrossCheck.Controlled each : check.controls()) {
      if (each.lines().isEmpty()) {
        boolean ofProcess = each.control().get(Control.PURPOSE) == Purpose.PREVENTION;
        NodeId characteristic = characteristicOf(each.step(), each.risk(), ofProcess);
        draft.link(
            row(each.step(), characteristic, each.control().text()),
            PlanRow.CONTROLS,
            each.control().id());
      }
    }
    for (CrossCheck.Special special : check.specials()) {
      Risk risk = special.risk();
      if (special.line() == null
          && draft.now(special.node().id()).list(Cause.CHARACTERISTICS).stream()
              .noneMatch(controlled::contains)) {
        NodeId characteristic =
            risk == null ? special.node().id() : characteristicOf(special.step(), risk, false);
        if (!controlled.contains(characteristic)) {
          row(special.step(), characteristic, "");
        }
      }
    }
    for (Step step : check.stepsOnlyInFmea()) {
      if (draft.now(step.item().id()).children(Kind.PLAN_ROW).isEmpty()) {
        draft.addLast(step.item().id(), Kind.PLAN_ROW, Fields.NONE);
      }
    }
  }

  /** How many steps, controls and special characteristics have no row. */
  public static long missingIn(CrossCheck check) {
    return check.stepsOnlyInFmea().size()
        + check.controls().stream().filter(each -> each.lines().isEmpty()).count()
        + check.specials().stream().filter(each -> each.line() == null).count();
  }

  public List<Change> changes() {
    return draft.changes();
  }

  /** With the changes made. */
  public Analysis analysis() {
    return draft.analysis();
  }

  private NodeId row(Step step, NodeId characteristic, String method) {
    controlled.add(characteristic);
    return rows.computeIfAbsent(
        List.of(step.item().id(), characteristic, Wording.normal(method)),
        key ->
            draft.addLast(
                step.item().id(),
                Kind.PLAN_ROW,
                Fields.of(PlanRow.CHARACTERISTICS, List.of(characteristic))));
  }

  /**
   * Prevention acts on the cause, which is of the process; detection looks at what the step is to
   * make. A special mode stands apart from its function, so that its class spreads to no other.
   */
  private NodeId characteristicOf(Step step, Risk risk, boolean ofProcess) {
    Characteristic.Aspect aspect =
        ofProcess ? Characteristic.Aspect.PROCESS : Characteristic.Aspect.PRODUCT;
    for (Characteristic linked : check.stored().characteristicsOf(risk.node())) {
      if (linked.aspect() == aspect) {
        return linked.id();
      }
    }
    String mark = requireNonNullElse(risk.ofCause(Cause.SPECIAL_CLASS), "");
    boolean special = ClassMark.isSpecial(mark);
    Node source =
        ofProcess
            ? risk.node()
            : special || risk.function().text().isBlank() ? risk.mode() : risk.function();
    Fields fields =
        Fields.of(Node.TEXT, source.text())
            .with(Characteristic.ASPECT, aspect)
            .with(
                Characteristic.SPECIFICATION,
                ofProcess ? null : risk.function().get(Function.REQUIREMENT));
    NodeId id =
        characteristics.computeIfAbsent(
            List.of(step.item().id(), fields, special ? mark : ""),
            key -> draft.addLast(step.item().id(), Kind.CHARACTERISTIC, fields));
    draft.link(risk.id(), Cause.CHARACTERISTICS, id);
    return id;
  }
}
