package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.model.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Pairs reworded nodes with their earlier selves, in time that grows with their number alone. */
final class ClosestPairs {
  private static final double ALIKE = 0.45;

  /** A feature that more nodes have than this tells none of them apart. */
  private static final int COMMON = 24;

  private static final int CANDIDATES = 24;

  record Pair(Node earlier, Node later, double likeness) {}

  private ClosestPairs() {}

  /** The likeliest first. A node may stand in several pairs. */
  static List<Pair> among(List<Node> earlier, List<Node> later) {
    List<Likeness> known = earlier.stream().map(Likeness::new).toList();
    Map<Integer, List<Likeness>> byFeature = new HashMap<>();
    if (known.size() > CANDIDATES) {
      known.forEach(
          each ->
              each.features()
                  .forEach(
                      feature ->
                          byFeature.computeIfAbsent(feature, key -> new ArrayList<>()).add(each)));
    }
    List<Pair> pairs = new ArrayList<>();
    for (Node node : later) {
      Likeness sought = new Likeness(node);
      for (Likeness candidate : known.size() > CANDIDATES ? candidates(sought, byFeature) : known) {
        double likeness = sought.to(candidate);
        if (likeness >= ALIKE) {
          pairs.add(new Pair(candidate.node(), node, likeness));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::likeness).reversed());
    return pairs;
  }

  /** Those that share its rarest features. */
  private static List<Likeness> candidates(
      Likeness sought, Map<Integer, List<Likeness>> byFeature) {
    return sought
        .features()
        .mapToObj(feature -> byFeature.getOrDefault(feature, List.of()))
        .filter(sharing -> sharing.size() <= COMMON)
        .sorted(Comparator.comparingInt(List::size))
        .flatMap(List::stream)
        .distinct()
        .limit(CANDIDATES)
        .toList();
  }
}
