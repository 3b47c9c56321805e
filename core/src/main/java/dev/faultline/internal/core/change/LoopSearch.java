package dev.faultline.internal.core.change;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.ModeName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Goes up the failure net, looking for a way back. No mode is gone through twice, and the search
 * keeps its own stack, since a chain may be as long as the analysis.
 */
final class LoopSearch {
  private record Step(NodeId mode, Iterator<NodeId> above) {}

  private final Tree tree;
  private final Links links;
  private final Set<NodeId> cleared = new HashSet<>();

  LoopSearch(Tree tree, Links links) {
    this.tree = tree;
    this.links = links;
  }

  /** Refuses any loop at or above this mode. */
  void from(NodeId lower) {
    Deque<Step> way = new ArrayDeque<>();
    Set<NodeId> onTheWay = new HashSet<>();
    if (!cleared.contains(lower)) {
      way.add(stepAt(lower));
      onTheWay.add(lower);
    }
    while (!way.isEmpty()) {
      Iterator<NodeId> above = way.getLast().above();
      if (!above.hasNext()) {
        cleared.add(way.removeLast().mode());
        continue;
      }
      NodeId upper = above.next();
      if (cleared.contains(upper)) {
        continue;
      }
      if (!onTheWay.add(upper)) {
        throw new LoopException(
            way.stream()
                .map(Step::mode)
                .dropWhile(id -> !id.equals(upper))
                .map(this::name)
                .toList());
      }
      way.add(stepAt(upper));
    }
  }

  private Step stepAt(NodeId mode) {
    List<NodeId> above = new ArrayList<>();
    tree.node(mode)
        .children(Kind.EFFECT)
        .forEach(each -> above.addAll(each.list(Effect.LINKED_MODES)));
    for (Change.Link link : links.to(mode)) {
      if (tree.node(link.id()) instanceof Cause) {
        above.add(tree.parentOf(link.id()));
      }
    }
    return new Step(mode, above.iterator());
  }

  private ModeName name(NodeId mode) {
    Item item = (Item) tree.node(tree.parentOf(tree.parentOf(mode)));
    return new ModeName(mode, item.name(), tree.node(mode).text());
  }
}
