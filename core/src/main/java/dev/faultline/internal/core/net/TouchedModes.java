package dev.faultline.internal.core.net;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The failure modes that differ between two snapshots, in themselves or in where they stand, each
 * as it was and as it is. Snapshots share the nodes that no edit has touched; those go unread.
 */
@SuppressWarnings("ReferenceEquality") // Sameness is what shows that a node is untouched.
public record TouchedModes(List<Failure> before, List<Failure> after) {
  public static TouchedModes between(List<Item> before, List<Item> after) {
    TouchedModes touched = new TouchedModes(new ArrayList<>(), new ArrayList<>());
    touched.compare(Standing.TOP, before, after);
    return touched;
  }

  /** What stands above a node. */
  private record Standing(List<Item> items, @Nullable Function function) {
    static final Standing TOP = new Standing(List.of(), null);

    Standing under(Node node) {
      Node bare = node.kind().node(node.id(), node.fields());
      return bare instanceof Item item
          ? new Standing(Stream.concat(items.stream(), Stream.of(item)).toList(), null)
          : new Standing(items, (Function) bare);
    }

    void collect(Node node, List<Failure> failures) {
      if (node instanceof FailureMode mode) {
        failures.add(new Failure(items, requireNonNull(function), mode));
      } else {
        Standing below = under(node);
        for (Kind kind : ON_THE_WAY_TO_MODES) {
          node.children(kind).forEach(child -> below.collect(child, failures));
        }
      }
    }
  }

  private static final List<Kind> ON_THE_WAY_TO_MODES =
      List.of(Kind.FUNCTION, Kind.MODE, Kind.ITEM);

  private void compare(Standing standing, List<? extends Node> olds, List<? extends Node> news) {
    if (olds == news) {
      return;
    }
    Object[] old = olds.toArray();
    Object[] now = news.toArray();
    int from = 0;
    int oldEnd = old.length;
    int newEnd = now.length;
    while (from < oldEnd && from < newEnd && old[from] == now[from]) {
      from++;
    }
    while (from < oldEnd && from < newEnd && old[oldEnd - 1] == now[newEnd - 1]) {
      oldEnd--;
      newEnd--;
    }
    Map<NodeId, Node> unmatched = new LinkedHashMap<>();
    olds.subList(from, oldEnd).forEach(node -> unmatched.put(node.id(), node));
    for (Node node : news.subList(from, newEnd)) {
      Node was = unmatched.remove(node.id());
      if (was == null) {
        standing.collect(node, after);
      } else if (was != node) {
        compare(standing, was, node);
      }
    }
    unmatched.values().forEach(node -> standing.collect(node, before));
  }

  private void compare(Standing standing, Node was, Node now) {
    if (now instanceof FailureMode || was.fields() != now.fields()) {
      standing.collect(was, before);
      standing.collect(now, after);
    } else {
      Standing below = standing.under(now);
      ON_THE_WAY_TO_MODES.forEach(kind -> compare(below, was.children(kind), now.children(kind)));
    }
  }
}
