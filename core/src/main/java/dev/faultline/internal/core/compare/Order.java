package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells which siblings stayed where they were, so that one moved row counts as one move. */
final class Order {
  private Order() {}

  /**
   * The most nodes that stand in the same order in both lists: a longest increasing subsequence.
   */
  static Set<NodeId> longestKept(List<? extends Node> before, List<? extends Node> after) {
    Map<NodeId, Integer> positions = new HashMap<>();
    before.forEach(node -> positions.put(node.id(), positions.size()));
    int[] sequence =
        after.stream()
            .mapToInt(node -> positions.getOrDefault(node.id(), -1))
            .filter(at -> at >= 0)
            .toArray();
    int[] smallestEnd = new int[sequence.length];
    int[] lengthBefore = new int[sequence.length];
    int longest = 0;
    for (int at = 0; at < sequence.length; at++) {
      lengthBefore[at] = -Arrays.binarySearch(smallestEnd, 0, longest, sequence[at]) - 1;
      smallestEnd[lengthBefore[at]] = sequence[at];
      longest = Math.max(longest, lengthBefore[at] + 1);
    }
    Set<NodeId> kept = new HashSet<>();
    for (int at = sequence.length - 1; at >= 0; at--) {
      if (lengthBefore[at] == longest - 1) {
        kept.add(before.get(sequence[at]).id());
        longest--;
      }
    }
    return kept;
  }
}
