package dev.faultline.internal.core.compare;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.model.ValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Applies any choice of their changes to our analysis, making room for each as it needs. */
final class Patch {
  private static final String NOTE = "Merge conflict";

  private final Outline base;
  private final Outline theirs;
  private final Editor editor;
  private final Relinking links;

  Patch(Outline base, Analysis ours, Outline theirs) {
    this.base = base;
    this.theirs = theirs;
    editor = new Editor(ours);
    links = new Relinking(editor, theirs);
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
      present(link.id(), link);
      if (link.linked() && base.has(link.target())) {
        present(link.target(), link);
      }
      links.take(link);
    } else if (editor.find(change.id()) != null) {
      remove(change);
    }
    return change.id();
  }

  /** Makes the links of all that was taken, and tells which could not be made. */
  List<Relinking.Refusal> link(Predicate<Change> prevails) {
    return links.carryOut(prevails);
  }

  Analysis analysis() {
    return editor.analysis();
  }

  /**
   * Writes on a node, in a column of its own so that the worksheet shows it. What is said of the
   * control plan goes on its step.
   */
  void note(NodeId id, Change about, String text) {
    Node node = present(id, about);
    if (node instanceof Characteristic || node instanceof PlanRow) {
      node = present(editor.placeOf(id).parent(), about);
    }
    boolean onRow = node.kind().isOnWorksheet();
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

  private <T> void set(Change.Set<T> set) {
    editor.apply(List.of(Change.Set.of(present(set.id(), set), set.field(), set.to())));
  }

  private NodeId add(Change.Add add) {
    present(add.place().parent(), add);
    Subtrees.linkTargetsOf(add.node()).stream()
        .filter(base::has)
        .forEach(target -> present(target, add));
    Map<NodeId, NodeId> ids = new HashMap<>();
    add.node().walk(node -> ids.put(node.id(), unused(node.id())));
    Node node = Subtrees.withIds(add.node(), id -> ids.getOrDefault(id, id));
    insert(add.place(), node, add);
    return node.id();
  }

  private void move(Change.Move move) {
    present(move.id(), move);
    NodeId parent = present(move.to().parent(), move).id();
    List<Node> path = editor.path(parent);
    if (path.stream().anyMatch(above -> above.id().equals(move.id()))) {
      editor.apply(editor.moveOf(parent, editor.placeOf(move.id())));
    }
    // It travels unlinked: a cause and its effect may be moving together, one after the other,
    // and a link of the net may close a loop from its new place.
    List<Change.Link> loosened = new ArrayList<>(Change.Link.allFrom(present(move.id(), move)));
    editor.apply(Change.inverseOf(loosened));
    List<Change> changes = editor.moveOf(move.id(), move.to());
    editor.apply(changes);
    changes.stream()
        .filter(Change.Link.class::isInstance)
        .forEach(unlink -> loosened.add((Change.Link) unlink.inverse()));
    loosened.forEach(link -> links.keep(link, move));
  }

  /** What they moved out first is moved out here too, so that declining that move loses nothing. */
  private void remove(Change removal) {
    List<NodeId> survivors = new ArrayList<>();
    present(removal.id(), removal).walk(node -> survivors.add(node.id()));
    survivors.removeIf(id -> !theirs.has(id));
    survivors.sort(Comparator.comparing(id -> theirs.path(id).size()));
    for (NodeId id : survivors) {
      Place place = editor.placeOf(id);
      NodeId parent = requireNonNull(theirs.parentOf(id));
      if (!place.parent().equals(parent)) {
        move(new Change.Move(id, place, new Place(parent, null)));
      }
    }
    editor.apply(editor.removalOf(removal.id()));
  }

  /** The node, brought back as it was at the base if we removed it, or added if it is theirs. */
  private Node present(NodeId id, Change needing) {
    if (editor.find(id) == null) {
      Outline source = base.has(id) ? base : theirs;
      Node parent = present(requireNonNull(source.parentOf(id)), needing);
      if (editor.find(id) == null) {
        Node node =
            Subtrees.withoutNodes(
                source.node(id), other -> editor.find(other) != null || !theirs.has(other));
        List<? extends Node> siblings = parent.children(node.kind());
        NodeId last = siblings.isEmpty() ? null : siblings.get(siblings.size() - 1).id();
        insert(new Place(parent.id(), last), node, needing);
      }
    }
    return requireNonNull(editor.find(id));
  }

  private void insert(Place place, Node top, Change source) {
    editor.apply(
        List.of(
            new Change.Add(
                place, Subtrees.withoutFields(top, field -> field.type() == ValueType.LINKS))));
    top.walk(node -> Change.Link.allFrom(node).forEach(link -> links.keep(link, source)));
  }

  private NodeId unused(NodeId wanted) {
    NodeId id = wanted;
    while (editor.find(id) != null) {
      id = id.child(Kind.ANALYSIS, "", 1);
    }
    return id;
  }
}
