package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Changes being put together, each on top of those before it. */
final class Drafting {
  private final Editor editor;
  private final List<Change> changes = new ArrayList<>();

  Drafting(Analysis analysis) {
    editor = new Editor(analysis);
  }

  /** The node as it is after the changes so far. */
  Node now(NodeId id) {
    return requireNonNull(editor.find(id));
  }

  NodeId parentOf(NodeId id) {
    return editor.placeOf(id).parent();
  }

  NodeId addLast(NodeId parent, Kind kind, Fields fields) {
    List<? extends Node> siblings = now(parent).children(kind);
    return add(
        new Place(parent, siblings.isEmpty() ? null : siblings.get(siblings.size() - 1).id()),
        kind,
        fields);
  }

  NodeId add(Place place, Kind kind, Fields fields) {
    Node node = kind.node(NodeId.random(), fields);
    apply(List.of(new Change.Add(place, node)));
    return node.id();
  }

  /** Whether that changed anything. */
  <T> boolean set(NodeId id, Field<T> field, @Nullable T value) {
    Change.Set<T> set = Change.Set.of(now(id), field, value);
    boolean differs = !Objects.equals(set.from(), set.to());
    apply(differs ? List.of(set) : List.of());
    return differs;
  }

  /** Whether that changed anything. */
  boolean link(NodeId id, Field<List<NodeId>> field, NodeId target) {
    boolean absent = !now(id).list(field).contains(target);
    apply(absent ? List.of(new Change.Link(id, field, target, true)) : List.of());
    return absent;
  }

  /** Links to these and no others. */
  void linkOnly(NodeId id, Field<List<NodeId>> field, List<NodeId> targets) {
    apply(
        now(id).list(field).stream()
            .filter(old -> !targets.contains(old))
            .map(old -> new Change.Link(id, field, old, false))
            .toList());
    targets.forEach(target -> link(id, field, target));
  }

  void remove(NodeId id) {
    apply(editor.removalOf(id));
  }

  private void apply(List<? extends Change> more) {
    changes.addAll(editor.apply(more));
  }

  List<Change> changes() {
    return List.copyOf(changes);
  }

  Analysis analysis() {
    return editor.analysis();
  }
}
