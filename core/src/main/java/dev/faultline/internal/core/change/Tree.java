package dev.faultline.internal.core.change;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An analysis with its nodes at hand by id. Altering a node copies only the path above it, so the
 * cost does not grow with the rest of the analysis.
 */
final class Tree {
  /** Items within items, to a depth that no real structure reaches and no stack minds. */
  static final int DEEPEST = 50;

  private final Map<NodeId, Node> nodes = new HashMap<>();
  private final Map<NodeId, NodeId> parents = new HashMap<>();

  Tree(Analysis analysis) {
    checkFresh(analysis, 0);
    index(analysis);
  }

  Analysis analysis() {
    return (Analysis) node(NodeId.ROOT);
  }

  @Nullable Node find(NodeId id) {
    return nodes.get(id);
  }

  Node node(NodeId id) {
    Node node = nodes.get(id);
    if (node == null) {
      throw new BadInputException("The analysis has nothing with the id " + id + ".");
    }
    return node;
  }

  /** From the analysis down to the node itself. */
  List<Node> path(NodeId id) {
    List<Node> path = new ArrayList<>();
    for (NodeId at = id; at != null; at = parents.get(at)) {
      path.add(node(at));
    }
    Collections.reverse(path);
    return path;
  }

  NodeId parentOf(NodeId id) {
    NodeId parent = parents.get(node(id).id());
    if (parent == null) {
      throw new BadInputException("The analysis itself cannot be moved or removed.");
    }
    return parent;
  }

  Place placeOf(NodeId id) {
    Node node = node(id);
    NodeId parent = parentOf(id);
    List<? extends Node> siblings = node(parent).children(node.kind());
    int at = indexOf(siblings, node);
    return new Place(parent, at == 0 ? null : siblings.get(at - 1).id());
  }

  /** Where the sibling to follow has gone meanwhile, the node goes last. */
  void insert(Place place, Node node) {
    Node parent = node(place.parent());
    parent.kind().checkHolds(node.kind());
    checkFresh(node, path(parent.id()).size());
    List<? extends Node> children = parent.children(node.kind());
    int at = 0;
    if (place.after() != null) {
      Node after = nodes.get(place.after());
      int found = after == null || after.kind() != node.kind() ? -1 : indexOf(children, after);
      at = found < 0 ? children.size() : found + 1;
    }
    index(node);
    parents.put(node.id(), parent.id());
    replace(parent.spliced(node.kind(), at, at, node));
  }

  void remove(NodeId id) {
    Node node = node(id);
    Node parent = node(parentOf(id));
    int at = indexOf(parent.children(node.kind()), node);
    node.walk(
        gone -> {
          nodes.remove(gone.id());
          parents.remove(gone.id());
        });
    replace(parent.spliced(node.kind(), at, at + 1, null));
  }

  /** Puts a node in the place of the one with its id, whose descendants it must have. */
  void replace(Node node) {
    Node old = requireNonNull(nodes.put(node.id(), node));
    NodeId parentId = parents.get(node.id());
    if (parentId != null) {
      Node parent = node(parentId);
      int at = indexOf(parent.children(node.kind()), old);
      replace(parent.spliced(node.kind(), at, at + 1, node));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing by value would walk whole subtrees.
  private static int indexOf(List<? extends Node> siblings, Node node) {
    for (int at = 0; at < siblings.size(); at++) {
      if (siblings.get(at) == node) {
        return at;
      }
    }
    return -1;
  }

  private void checkFresh(Node top, int depth) {
    checkDepth(top, depth);
    Set<NodeId> seen = new HashSet<>();
    top.walk(
        node -> {
          if (nodes.containsKey(node.id()) || !seen.add(node.id())) {
            throw new BadInputException("The id " + node.id() + " is used twice.");
          }
        });
  }

  static void checkDepth(Node node, int depth) {
    if (node instanceof Item && depth > DEEPEST) {
      throw new BadInputException("Items can be nested " + DEEPEST + " deep at most.");
    }
    node.children(Kind.ITEM).forEach(item -> checkDepth(item, depth + 1));
  }

  private void index(Node top) {
    top.walk(
        node -> {
          nodes.put(node.id(), node);
          node.children().forEach(child -> parents.put(child.id(), node.id()));
        });
  }
}
