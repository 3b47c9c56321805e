package dev.faultline.internal.server.store;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes whose rows an edit has made stale, judged by the analysis as the edit leaves it. */
final class TouchedNodes {
  private record Family(NodeId parent, Kind kind) {}

  /** Where in a family a node came or went; whatever follows there has a new predecessor. */
  private static final class Seams {
    private final Set<NodeId> nodes = new HashSet<>();
    private boolean atFront;
  }

  /** Up to this many seams in a family are each looked up; for more, the family is walked once. */
  private static final int FEW = 8;

  private final AnalysisView view;
  private final Set<NodeId> gone = new LinkedHashSet<>();
  private final Set<NodeId> reworded = new LinkedHashSet<>();
  private final Set<NodeId> arrived = new LinkedHashSet<>();
  private final Map<Family, Seams> seams = new LinkedHashMap<>();
  private final Map<NodeId, Place> placed = new LinkedHashMap<>();

  TouchedNodes(AnalysisView view, List<Change> changes) {
    this.view = view;
    changes.forEach(this::note);
    arrived.forEach(this::placeChildrenOf);
    seams.forEach(this::placeAround);
  }

  Set<NodeId> gone() {
    return gone;
  }

  /** Nodes that are new, or whose parent or predecessor may be. */
  Map<NodeId, Place> placed() {
    return placed;
  }

  /** Nodes with new fields that stand where they stood. */
  List<Node> reworded() {
    return reworded.stream()
        .filter(id -> !placed.containsKey(id) && view.find(id) != null)
        .map(view::node)
        .toList();
  }

  static void eachDescendant(Node top, BiConsumer<Node, Place> visitor) {
    top.walk(node -> eachChild(node, visitor));
  }

  private static void eachChild(Node parent, BiConsumer<Node, Place> visitor) {
    for (Kind kind : parent.kind().childKinds()) {
      NodeId after = null;
      for (Node child : parent.children(kind)) {
        visitor.accept(child, new Place(parent.id(), after));
        after = child.id();
      }
    }
  }

  private void note(Change change) {
    if (change instanceof Change.Add add) {
      add.node().walk(node -> arrived.add(node.id()));
      seam(add.place(), add.id(), List.of(add.node().kind()));
    } else if (change instanceof Change.Remove remove) {
      remove.node().walk(this::noteIfGone);
      seam(remove.place(), remove.id(), List.of(remove.node().kind()));
    } else if (change instanceof Change.Move move) {
      // The node may be gone by now, and its kind with it.
      seam(move.from(), move.id(), List.of(Kind.values()));
      seam(move.to(), move.id(), List.of(Kind.values()));
    } else {
      reworded.add(change.id());
    }
  }

  private void noteIfGone(Node node) {
    if (view.find(node.id()) == null) {
      gone.add(node.id());
    }
  }

  private void seam(Place place, NodeId node, List<Kind> kinds) {
    for (Kind kind : kinds) {
      Seams family = seams.computeIfAbsent(new Family(place.parent(), kind), key -> new Seams());
      family.nodes.add(node);
      if (place.after() == null) {
        family.atFront = true;
      } else {
        family.nodes.add(place.after());
      }
    }
  }

  private void placeChildrenOf(NodeId id) {
    Node node = view.find(id);
    if (node != null) {
      eachChild(node, (child, place) -> placed.put(child.id(), place));
    }
  }

  private void placeAround(Family family, Seams around) {
    Node parent = view.find(family.parent());
    List<? extends Node> siblings = parent == null ? List.of() : parent.children(family.kind());
    if (around.atFront) {
      place(family, siblings, 0);
    }
    for (int at : positions(siblings, around.nodes)) {
      place(family, siblings, at);
      place(family, siblings, at + 1);
    }
  }

  /** Comparing references reads no sibling, which matters where there are very many. */
  @SuppressWarnings("ReferenceEquality")
  private int[] positions(List<? extends Node> siblings, Set<NodeId> ids) {
    IntStream all = IntStream.range(0, siblings.size());
    if (ids.size() > FEW) {
      return all.filter(at -> ids.contains(siblings.get(at).id())).toArray();
    }
    Object[] references = siblings.toArray();
    return ids.stream()
        .map(view::find)
        .mapToInt(node -> indexOf(references, node))
        .filter(at -> at >= 0)
        .toArray();
  }

  private static int indexOf(Object[] references, @Nullable Object wanted) {
    int at = references.length - 1;
    while (at >= 0 && references[at] != wanted) {
      at--;
    }
    return at;
  }

  private void place(Family family, List<? extends Node> siblings, int at) {
    if (at < siblings.size()) {
      NodeId after = at == 0 ? null : siblings.get(at - 1).id();
      placed.put(siblings.get(at).id(), new Place(family.parent(), after));
    }
  }
}
