package dev.faultline.internal.core.change;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One alteration. Applying a change and then its inverse leaves the analysis as it was. */
public sealed interface Change {
  /** The node that it is about. */
  NodeId id();

  Change inverse();

  /** The changes that take back a list of changes. */
  static List<Change> inverseOf(List<? extends Change> changes) {
    List<Change> inverse = new ArrayList<>(changes.size());
    for (int i = changes.size() - 1; i >= 0; i--) {
      inverse.add(changes.get(i).inverse());
    }
    return inverse;
  }

  /** Adds a node with all under it. */
  record Add(Place place, Node node) implements Change {
    @Override
    public NodeId id() {
      return node.id();
    }

    @Override
    public Change inverse() {
      return new Remove(place, node);
    }
  }

  /** Removes a node with all under it, provided that it is still as given. */
  record Remove(Place place, Node node) implements Change {
    @Override
    public NodeId id() {
      return node.id();
    }

    @Override
    public Change inverse() {
      return new Add(place, node);
    }
  }

  /** Gives a field a new value, provided that it still has the old one. Null is no value. */
  record Set<T>(NodeId id, Field<T> field, @Nullable T from, @Nullable T to) implements Change {
    public Set {
      if (field.type() == ValueType.LINKS) {
        throw new BadInputException("\"" + field.key() + "\" holds links; link or unlink them.");
      }
      from = field.checked(from);
      to = field.checked(to);
    }

    /** From the value that the node has now. */
    public static <T> Set<T> of(Node node, Field<T> field, @Nullable T to) {
      return new Set<>(node.id(), field, node.get(field), to);
    }

    @Override
    public Change inverse() {
      return new Set<>(id, field, to, from);
    }
  }

  /** Moves a node with all under it, provided that it still has the same parent. */
  record Move(NodeId id, Place from, Place to) implements Change {
    @Override
    public Change inverse() {
      return new Move(id, to, from);
    }
  }

  /** Makes a link to another node or, with {@code linked} false, takes it away. */
  record Link(NodeId id, Field<List<NodeId>> field, NodeId target, boolean linked)
      implements Change {
    /** The links that a node has, as the changes that would make them. */
    public static List<Link> allFrom(Node node) {
      List<Link> links = new ArrayList<>();
      for (Field<List<NodeId>> field : node.kind().linkFields()) {
        node.list(field).forEach(target -> links.add(new Link(node.id(), field, target, true)));
      }
      return links;
    }

    @Override
    public Change inverse() {
      return new Link(id, field, target, !linked);
    }
  }
}
