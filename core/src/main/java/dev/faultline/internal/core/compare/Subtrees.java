package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Copies of a node with all under it, with something left out or replaced throughout. */
final class Subtrees {
  /** What an import or a foundation update notes down. It is nobody's edit. */
  private static final Set<Field<?>> BOOKKEEPING =
      Set.of(Cause.SOURCE, Cause.STATED_RPN, Cause.STATED_PRIORITY, Analysis.FOUNDATION_UPDATE);

  private Subtrees() {}

  static boolean isBookkeeping(Field<?> field) {
    return BOOKKEEPING.contains(field);
  }

  static Node withoutNodes(Node top, Predicate<NodeId> leftOut) {
    List<Node> children =
        top.children().stream()
            .filter(child -> !leftOut.test(child.id()))
            .map(child -> withoutNodes(child, leftOut))
            .toList();
    return top.kind().node(top.id(), top.fields(), children);
  }

  static Node withoutFields(Node top, Predicate<Field<?>> leftOut) {
    Fields fields = top.fields();
    for (Field<?> field : fields.present()) {
      fields = leftOut.test(field) ? fields.with(field, null) : fields;
    }
    return top.kind()
        .node(
            top.id(),
            fields,
            top.children().stream().map(child -> withoutFields(child, leftOut)).toList());
  }

  /** What it, and all under it, link to. */
  static List<NodeId> linkTargetsOf(Node top) {
    List<NodeId> targets = new ArrayList<>();
    top.walk(node -> Change.Link.allFrom(node).forEach(link -> targets.add(link.target())));
    return targets;
  }

  static boolean haveSameContent(Node one, Node other) {
    return withoutFields(one, Subtrees::isBookkeeping)
        .equals(withoutFields(other, Subtrees::isBookkeeping));
  }

  /** Links follow the nodes that they point to. */
  static Node withIds(Node top, UnaryOperator<NodeId> newId) {
    Fields fields = top.fields();
    for (Field<List<NodeId>> field : top.kind().linkFields()) {
      fields =
          top.get(field) == null
              ? fields
              : fields.with(field, top.list(field).stream().map(newId).toList());
    }
    List<Node> children = top.children();
    children.replaceAll(child -> withIds(child, newId));
    return top.kind().node(newId.apply(top.id()), fields, children);
  }
}
