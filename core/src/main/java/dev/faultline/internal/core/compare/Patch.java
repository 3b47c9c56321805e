package dev.faultline.internal.core.compare;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.LossStatement;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Applies any choice of their changes to our analysis, making room for each as it needs. */
final class Patch {
  private static final String NOTE = "Merge conflict";

  private final Outline base;
  private final Outline theirs;
  private final Editor editor;

  /** Made last, when all that they can point to is there. */
  private final List<Change.Link> links = new ArrayList<>();

  Patch(Outline base, Analysis ours, Outline theirs) {
    this.base = base;
    this.theirs = theirs;
    editor = new Editor(ours);
  }

  /** Gives the id of the node that the change is about, which for an addition may be a new one. */
  NodeId take(Change change) {
    if (change instanceof Change.Add add) {
      return add(add);
    } else if (change instanceof Change.Set<?> set) {
      set(set);
    } else if (change instanceof Change.Move move) {
      move(move);
    } else if (change instanceof Change.Link link) {
      present(link.id());
      if (link.linked() && base.has(link.target())) {
        present(link.target());
      }
      links.add(link);
    } else if (editor.find(change.id()) != null) {
      editor.apply(editor.removalOf(change.id()));
    }
    return change.id();
  }

  /** Writes on a node, in a column of its own so that the worksheet shows it. */
  void note(NodeId id, String text) {
    Node node = present(id);
    boolean onRow =
        !(node instanceof Analysis || node instanceof Column || node instanceof LossStatement);
    String name = onRow ? NOTE + " (" + node.kind().words() + ")" : NOTE;
    Node holder = onRow ? node : editor.analysis();
    Field<String> field = Node.EXTRA.field(name);
    String earlier = holder.get(field);
    editor.apply(
        List.of(Change.Set.of(holder, field, earlier == null ? text : earlier + "\n" + text)));
    if (onRow
        && editor.analysis().columns().stream().noneMatch(column -> column.text().equals(name))) {
      Column column =
          new Column(
              unused(NodeId.ROOT.child(Kind.COLUMN, name, 0)),
              Fields.of(Node.TEXT, name).with(Column.BELONGS_TO, node.kind()));
      editor.apply(List.of(new Change.Add(new Place(NodeId.ROOT, null), column)));
    }
  }

  Analysis result() {
    for (Change.Link link : links) {
      Node node = editor.find(link.id());
      if (node != null
          && node.list(link.field()).contains(link.target()) != link.linked()
          && (!link.linked() || canLink(link))) {
        editor.apply(List.of(link));
      }
    }
    links.clear();
    return editor.analysis();
  }

  /**
   * A cause whose pairing cannot be kept is rated against its mode's worst effect: the safe side.
   */
  private boolean canLink(Change.Link link) {
    Node target = editor.find(link.target());
    NodeId mode = editor.placeOf(link.id()).parent();
    return target instanceof Effect
        ? editor.placeOf(target.id()).parent().equals(mode)
        : target != null && !target.id().equals(mode);
  }

  private <T> void set(Change.Set<T> set) {
    editor.apply(List.of(Change.Set.of(present(set.id()), set.field(), set.to())));
  }

  private NodeId add(Change.Add add) {
    present(add.place().parent());
    Map<NodeId, NodeId> ids = new HashMap<>();
    add.node().walk(node -> ids.put(node.id(), unused(node.id())));
    Node node = Subtrees.withIds(add.node(), id -> ids.getOrDefault(id, id));
    insert(add.place(), node);
    return node.id();
  }

  private void move(Change.Move move) {
    present(move.id());
    NodeId parent = present(move.to().parent()).id();
    List<Node> path = editor.path(parent);
    if (path.stream().anyMatch(above -> above.id().equals(move.id()))) {
      editor.apply(editor.moveOf(parent, editor.placeOf(move.id())));
    }
    List<Change> changes = editor.moveOf(move.id(), move.to());
    editor.apply(changes);
    // A cause and its effect may be moving together, one after the other.
    changes.stream()
        .filter(Change.Link.class::isInstance)
        .forEach(unlink -> links.add(0, (Change.Link) unlink.inverse()));
  }

  /** The node, brought back as it was at the base if we removed it, or added if it is theirs. */
  private Node present(NodeId id) {
    if (editor.find(id) == null) {
      Outline source = base.has(id) ? base : theirs;
      Node parent = present(requireNonNull(source.parentOf(id)));
      if (editor.find(id) == null) {
        Node node =
            Subtrees.withoutNodes(
                source.node(id), other -> editor.find(other) != null || !theirs.has(other));
        List<? extends Node> siblings = parent.children(node.kind());
        insert(
            new Place(
                parent.id(), siblings.isEmpty() ? null : siblings.get(siblings.size() - 1).id()),
            node);
      }
    }
    return requireNonNull(editor.find(id));
  }

  private void insert(Place place, Node top) {
    editor.apply(
        List.of(
            new Change.Add(
                place, Subtrees.withoutFields(top, field -> field.type() == ValueType.LINKS))));
    top.walk(node -> links.addAll(0, Change.Link.allFrom(node)));
  }

  private NodeId unused(NodeId wanted) {
    NodeId id = wanted;
    while (editor.find(id) != null) {
      id = id.child(Kind.ANALYSIS, "", 1);
    }
    return id;
  }
}
