package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives the nodes of a later revision the ids that they had in an earlier one. */
public final class Alignment {
  /** Whether equal ids mean the same node. */
  public enum Ids {
    /** Both revisions carry ids that stay with a node through edits. */
    TRUSTED,
    /** One of them is a plain sheet, whose ids were made up in reading it. */
    IGNORED
  }

  /** Their parent identifies these, so the one left over on each side is the same one, edited. */
  private static final Set<Kind> DETAILS =
      Set.of(Kind.EFFECT, Kind.CONTROL, Kind.ACTION, Kind.PLAN_ROW);

  private final Outline earlier;
  private final Outline later;
  private final Ids ids;
  private final Map<NodeId, NodeId> earlierIds = new HashMap<>();
  private final Set<NodeId> taken = new HashSet<>();

  private Alignment(Analysis earlier, Analysis later, Ids ids) {
    this.earlier = new Outline(earlier);
    this.later = new Outline(later);
    this.ids = ids;
  }

  /** The later revision, unchanged but for its ids. */
  public static Analysis of(Analysis earlier, Analysis later, Ids ids) {
    Alignment alignment = new Alignment(earlier, later, ids);
    alignment.pair(earlier, later);
    if (ids == Ids.TRUSTED) {
      later.walk(alignment::pairById);
    }
    alignment.pairUnder(later);
    List.of(Kind.ITEM, Kind.FUNCTION, Kind.MODE, Kind.CAUSE, Kind.CHARACTERISTIC)
        .forEach(alignment::pairMoved);
    return (Analysis) Subtrees.withIds(later, alignment::idOf);
  }

  private void pairById(Node node) {
    Node same = earlier.find(node.id());
    if (same != null && same.kind() == node.kind()) {
      pair(same, node);
    }
  }

  /**
   * Among the children of paired nodes: identical ones, then the same wording, then similar ones.
   */
  private void pairUnder(Node parent) {
    NodeId earlierId = earlierIds.get(parent.id());
    for (Kind kind : parent.kind().childKinds()) {
      if (earlierId != null) {
        pairSiblings(earlier.node(earlierId).children(kind), parent.children(kind));
      }
      parent.children(kind).forEach(this::pairUnder);
    }
  }

  private void pairSiblings(List<? extends Node> before, List<? extends Node> after) {
    if (before.size() > 1 || after.size() > 1) {
      pairEqual(before, after, Likeness::contentOf, false);
    }
    pairEqual(before, after, Likeness::wordingOf, true);
    pairSimilar(before, after);
    pairEqual(before, after, Likeness::wordingOf, false);
    List<Node> leftBefore = unpairedBefore(before);
    List<Node> leftAfter = unpairedAfter(after);
    if (leftBefore.size() == 1
        && leftAfter.size() == 1
        && isOneNode(leftBefore.get(0), leftAfter.get(0))) {
      pair(leftBefore.get(0), leftAfter.get(0));
    }
  }

  private boolean isOneNode(Node before, Node after) {
    return ids == Ids.IGNORED
        && (DETAILS.contains(after.kind()) || before.text().isBlank() || after.text().isBlank());
  }

  /** What is left over may stand under another parent now. */
  private void pairMoved(Kind kind) {
    List<Node> before = unpairedBefore(allOf(kind, earlier));
    List<Node> after = unpairedAfter(allOf(kind, later));
    if (kind == Kind.MODE) {
      pairEqual(
          before,
          after,
          node -> wordingWithAllAbove(node, earlier),
          node -> wordingWithAllAbove(node, later),
          false);
    }
    pairEqual(before, after, Likeness::contentOf, true);
    after.stream().filter(node -> earlierIds.containsKey(node.id())).forEach(this::pairUnder);
  }

  private static List<Node> allOf(Kind kind, Outline outline) {
    List<Node> all = new ArrayList<>();
    outline
        .analysis()
        .walk(
            node -> {
              if (node.kind() == kind) {
                all.add(node);
              }
            });
    return all;
  }

  private static Object wordingWithAllAbove(Node node, Outline outline) {
    return outline.path(node.id()).stream().map(Likeness::wordingOf).toList();
  }

  private void pairEqual(
      List<? extends Node> before,
      List<? extends Node> after,
      Function<Node, Object> key,
      boolean onlyUnique) {
    pairEqual(before, after, key, key, onlyUnique);
  }

  private void pairEqual(
      List<? extends Node> before,
      List<? extends Node> after,
      Function<Node, Object> keyBefore,
      Function<Node, Object> keyAfter,
      boolean onlyUnique) {
    List<Node> sought = unpairedAfter(after);
    List<Node> known = sought.isEmpty() ? List.of() : unpairedBefore(before);
    if (known.isEmpty()) {
      return;
    }
    Map<Object, List<Node>> byKey = known.stream().collect(Collectors.groupingBy(keyBefore));
    sought.stream()
        .collect(Collectors.groupingBy(keyAfter))
        .forEach(
            (key, nodes) -> {
              List<Node> same = byKey.getOrDefault(key, List.of());
              int count =
                  onlyUnique && (same.size() > 1 || nodes.size() > 1)
                      ? 0
                      : Math.min(same.size(), nodes.size());
              IntStream.range(0, count).forEach(at -> pair(same.get(at), nodes.get(at)));
            });
  }

  private void pairSimilar(List<? extends Node> before, List<? extends Node> after) {
    List<Node> sought = unpairedAfter(after);
    List<Node> known = sought.isEmpty() ? List.of() : unpairedBefore(before);
    if (!known.isEmpty()) {
      ClosestPairs.among(known, sought).forEach(each -> pair(each.earlier(), each.later()));
    }
  }

  private List<Node> unpairedBefore(List<? extends Node> nodes) {
    List<Node> unpaired = new ArrayList<>(nodes);
    unpaired.removeIf(node -> taken.contains(node.id()));
    return unpaired;
  }

  private List<Node> unpairedAfter(List<? extends Node> nodes) {
    List<Node> unpaired = new ArrayList<>(nodes);
    unpaired.removeIf(node -> earlierIds.containsKey(node.id()));
    return unpaired;
  }

  /** The first pairing of a node stands. */
  private void pair(Node before, Node after) {
    if (!earlierIds.containsKey(after.id()) && taken.add(before.id())) {
      earlierIds.put(after.id(), before.id());
    }
  }

  /** A new node keeps its id, unless that meant another node in the earlier revision. */
  private NodeId idOf(NodeId id) {
    NodeId paired = earlierIds.get(id);
    if (paired != null || !earlier.has(id)) {
      return paired == null ? id : paired;
    }
    NodeId fresh = id;
    do {
      fresh = fresh.child(Kind.ANALYSIS, "", 0);
    } while (earlier.has(fresh) || later.has(fresh));
    return fresh;
  }
}
