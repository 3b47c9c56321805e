package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.core.plan.PlanLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a check found, before the team's levels and waivers are applied.
 *
 * @param path the wording of what it is about, from the item down
 * @param kind the kind of node whose field is at fault; a child of {@code node} where that is
 *     absent
 * @param lesser whether this is the rule's milder case, which is never more than a warning
 * @param wants the column whose absence from a sheet would explain the fault
 */
record Fault(
    Node node,
    List<String> path,
    Kind kind,
    Field<?> field,
    String message,
    boolean lesser,
    @Nullable Topic wants) {

  static Fault at(Risk risk, Node node, Field<?> field, String message) {
    List<String> path =
        new ArrayList<>(List.of(risk.item().name(), risk.function().text(), risk.mode().text()));
    if (node instanceof Effect) {
      path.add(node.text());
    } else if (!(node instanceof FailureMode)) {
      path.add(risk.node().text());
    }
    return at(path, node, field, message);
  }

  static Fault at(List<String> path, Node node, Field<?> field, String message) {
    return new Fault(node, path, node.kind(), field, message, false, null);
  }

  /** On a row of the control plan, whichever node holds what its cell shows. */
  static Fault at(PlanLine line, PlanColumn column, String message) {
    return at(line.path(), line.row(), column.field(), message);
  }

  /** The fault is in a child that the node does not have yet. */
  Fault inMissing(Kind child) {
    return new Fault(node, path, child, field, message, lesser, wants);
  }

  Fault lesser(boolean isLesser) {
    return new Fault(node, path, kind, field, message, isLesser, wants);
  }

  Fault wanting(Topic topic) {
    return new Fault(node, path, kind, field, message, lesser, topic);
  }

  static Stream<Fault> when(boolean found, Supplier<Fault> fault) {
    return found ? Stream.of(fault.get()) : Stream.empty();
  }
}
