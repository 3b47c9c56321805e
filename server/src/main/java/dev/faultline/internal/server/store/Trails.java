package dev.faultline.internal.server.store;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Names what the changes of one edit are about, including what that edit has removed. */
final class Trails {
  private record Removed(Node node, NodeId parent) {}

  private final AnalysisView view;
  private final Map<NodeId, Removed> removed = new HashMap<>();

  Trails(AnalysisView view, List<Change> changes) {
    this.view = view;
    for (Change change : changes) {
      if (change instanceof Change.Remove remove) {
        removed.put(remove.id(), new Removed(remove.node(), remove.place().parent()));
        TouchedNodes.eachDescendant(
            remove.node(),
            (node, place) -> removed.put(node.id(), new Removed(node, place.parent())));
      }
    }
  }

  List<Mention> subjectOf(Change change) {
    return trailTo(change.id());
  }

  /** What is linked to, or the parent that a move has left; else nothing. */
  List<Mention> targetOf(Change change) {
    if (change instanceof Change.Link link) {
      return trailTo(link.target());
    }
    return change instanceof Change.Move move ? trailTo(move.from().parent()) : List.of();
  }

  private List<Mention> trailTo(NodeId id) {
    Removed gone = view.find(id) == null ? removed.get(id) : null;
    return gone == null
        ? Mention.trailTo(id, view)
        : Stream.concat(trailTo(gone.parent()).stream(), Stream.of(Mention.of(gone.node())))
            .toList();
  }
}
