package dev.faultline.internal.core.change;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which nodes link to which, and the rules that no link may dangle or close a loop. */
final class Links {
  private final Tree tree;
  private final Map<NodeId, Set<Change.Link>> byTarget = new HashMap<>();

  /** Links whose ends have been touched since the last check. */
  private final Set<Change.Link> unchecked = new LinkedHashSet<>();

  Links(Tree tree) {
    this.tree = tree;
    added(tree.analysis());
    check();
  }

  List<Change.Link> to(NodeId target) {
    return List.copyOf(byTarget.getOrDefault(target, Set.of()));
  }

  void added(Node top) {
    top.walk(node -> Change.Link.allFrom(node).forEach(this::made));
  }

  void removed(Node top) {
    top.walk(
        node -> {
          unchecked.addAll(to(node.id()));
          Change.Link.allFrom(node).forEach(this::dropped);
        });
  }

  void made(Change.Link link) {
    byTarget.computeIfAbsent(link.target(), target -> new LinkedHashSet<>()).add(link);
    unchecked.add(link);
  }

  void dropped(Change.Link link) {
    byTarget.computeIfPresent(
        link.target(), (target, links) -> links.remove(link) && links.isEmpty() ? null : links);
  }

  /** Checked once a list of changes is through, so that their order within it does not matter. */
  void check() {
    List<Change.Link> touched = List.copyOf(unchecked);
    unchecked.clear();
    List<Change.Link> standing =
        touched.stream()
            .filter(link -> byTarget.getOrDefault(link.target(), Set.of()).contains(link))
            .toList();
    standing.forEach(this::check);
    LoopSearch search = new LoopSearch(tree, this);
    for (Change.Link link : standing) {
      if (link.field().equals(Cause.LINKED_MODES)) {
        search.from(
            tree.node(link.id()) instanceof Cause ? link.target() : tree.parentOf(link.id()));
      }
    }
  }

  private void check(Change.Link link) {
    Node target = tree.find(link.target());
    String subject = "The " + tree.node(link.id()).kind().words() + " " + link.id();
    if (target == null) {
      throw new ConflictException(
          link, subject + " links to " + link.target() + ", which is not in the analysis.");
    }
    if (!link.field().javaType().isInstance(target)) {
      throw new BadInputException(
          subject
              + " cannot have "
              + target.kind().withArticle()
              + " in \""
              + link.field().key()
              + "\".");
    }
    if (target instanceof Effect && !tree.parentOf(target.id()).equals(tree.parentOf(link.id()))) {
      throw new BadInputException(subject + " can only lead to effects of its own failure mode.");
    }
    if (target instanceof FailureMode && target.id().equals(tree.parentOf(link.id()))) {
      throw new BadInputException(subject + " cannot link to its own failure mode.");
    }
  }
}
