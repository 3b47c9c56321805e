package dev.faultline.internal.server.worksheet;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Copies a node with all under it. Links within the copy point at the copy. */
final class Copies {
  /** What was true of the original alone: its row in a sheet, and that sheet's own figures. */
  private static final Set<Field<?>> LEFT_BEHIND =
      Set.of(Cause.SOURCE, Cause.STATED_RPN, Cause.STATED_PRIORITY);

  private final Map<NodeId, NodeId> ids = new HashMap<>();

  private Copies() {}

  static Node of(Node top) {
    Copies copies = new Copies();
    top.walk(node -> copies.ids.put(node.id(), NodeId.random()));
    return copies.copy(top);
  }

  @SuppressWarnings("unchecked") // A field of type LINKS holds a list of ids.
  private Node copy(Node node) {
    Fields fields = node.fields();
    for (Field<?> field : fields.present()) {
      if (LEFT_BEHIND.contains(field) || Node.WAIVED.nameOf(field.key()) != null) {
        fields = fields.with(field, null);
      } else if (field.type() == ValueType.LINKS) {
        Field<List<NodeId>> links = (Field<List<NodeId>>) field;
        fields = fields.with(links, node.list(links).stream().map(this::idOf).toList());
      }
    }
    return node.kind()
        .node(idOf(node.id()), fields, node.children().stream().map(this::copy).toList());
  }

  private NodeId idOf(NodeId original) {
    return ids.getOrDefault(original, original);
  }
}
