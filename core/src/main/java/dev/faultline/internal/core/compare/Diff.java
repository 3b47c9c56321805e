package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.ValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The changes that turn one analysis into another whose nodes have the same ids. */
public final class Diff {
  private final Outline earlier;
  private final Outline later;
  private final List<Change> changes = new ArrayList<>();

  private Diff(Outline earlier, Outline later) {
    this.earlier = earlier;
    this.later = later;
  }

  /** In an order in which an {@link Editor} takes them: from the top down, and removals last. */
  public static List<Change> between(Analysis earlier, Analysis later) {
    return between(new Outline(earlier), new Outline(later));
  }

  static List<Change> between(Outline earlier, Outline later) {
    Diff diff = new Diff(earlier, later);
    diff.compare(later.analysis());
    earlier.analysis().walk(diff::removeGoneChildren);
    return diff.changes;
  }

  private void compare(Node node) {
    Node before = earlier.find(node.id());
    if (before != null && !before.fields().equals(node.fields())) {
      compareFields(before, node);
    }
    for (Kind kind : node.kind().childKinds()) {
      List<? extends Node> children = node.children(kind);
      List<? extends Node> formerly = before == null ? List.of() : before.children(kind);
      Set<NodeId> inPlace = Order.longestKept(formerly, children);
      NodeId after = null;
      for (Node child : children) {
        if (!inPlace.contains(child.id())) {
          place(child, new Place(node.id(), after), before == null);
        }
        compare(child);
        after = child.id();
      }
    }
  }

  /** A new node comes with all that is new under it; what moves into it follows. */
  private void place(Node node, Place place, boolean underNewNode) {
    NodeId formerParent = earlier.parentOf(node.id());
    if (formerParent != null) {
      changes.add(new Change.Move(node.id(), new Place(formerParent, null), place));
    } else if (!underNewNode) {
      changes.add(new Change.Add(place, Subtrees.withoutNodes(node, earlier::has)));
    }
  }

  private void compareFields(Node before, Node after) {
    List<Field<?>> fixed = after.kind().fields();
    Stream.concat(before.fields().present().stream(), after.fields().present().stream())
        .distinct()
        .filter(
            field ->
                field.type() != ValueType.LINKS
                    && !Objects.equals(before.get(field), after.get(field)))
        .sorted(
            Comparator.<Field<?>>comparingInt(
                    field -> fixed.contains(field) ? fixed.indexOf(field) : fixed.size())
                .thenComparing(Field::key))
        .forEach(field -> changes.add(set(before, after, field)));
    for (Field<List<NodeId>> field : after.kind().linkFields()) {
      relink(before, after, field, false);
      relink(after, before, field, true);
    }
  }

  private static <T> Change set(Node before, Node after, Field<T> field) {
    return Change.Set.of(before, field, after.get(field));
  }

  private void relink(Node having, Node lacking, Field<List<NodeId>> field, boolean linked) {
    having.list(field).stream()
        .filter(target -> !lacking.list(field).contains(target))
        .forEach(target -> changes.add(new Change.Link(having.id(), field, target, linked)));
  }

  /** By now, whatever lives on has been moved out of what goes. */
  private void removeGoneChildren(Node parent) {
    if (later.has(parent.id())) {
      for (Node child : parent.children()) {
        if (!later.has(child.id())) {
          changes.add(
              new Change.Remove(
                  new Place(parent.id(), null), Subtrees.withoutNodes(child, later::has)));
        }
      }
    }
  }
}
