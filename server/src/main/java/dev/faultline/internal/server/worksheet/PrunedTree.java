package dev.faultline.internal.server.worksheet;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.NodeJson;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rows as a tree in the native file's shape, holding only the nodes on those rows. A parent stands
 * once for each run of its rows, so rows sorted by risk may repeat it.
 */
final class PrunedTree {
  /** Marks an item that has no function here and yet no row of its own. */
  private static final String PASSED_THROUGH = "passedThrough";

  private record Copy(
      Node node, Map<String, @Nullable Object> plain, Map<Kind, List<Object>> children) {
    Copy(Node node, Map<String, @Nullable Object> plain) {
      this(node, plain, new EnumMap<>(Kind.class));
    }

    void add(Kind kind, Object child) {
      List<Object> list = children.computeIfAbsent(kind, key -> new ArrayList<>());
      list.add(child);
      plain.put(NodeJson.listKey(kind), list);
      if (kind == Kind.FUNCTION) {
        plain.remove(PASSED_THROUGH);
      }
    }
  }

  private final Copy root;
  private final List<Copy> open = new ArrayList<>();

  private PrunedTree(Analysis analysis) {
    root = new Copy(analysis, Json.object("id", analysis.id().value()));
    analysis.columns().forEach(column -> root.add(Kind.COLUMN, NodeJson.plain(column)));
  }

  static Map<String, @Nullable Object> of(Analysis analysis, List<Branch> rows) {
    PrunedTree tree = new PrunedTree(analysis);
    rows.forEach(row -> tree.add(row.path()));
    return tree.root.plain();
  }

  private void add(List<Branch> path) {
    int shared = 0;
    while (shared < Math.min(open.size(), path.size() - 1)
        && goesOn(open.get(shared), path.get(shared).node, path.get(shared + 1).node)) {
      shared++;
    }
    open.subList(shared, open.size()).clear();
    for (Branch branch : path.subList(shared, path.size())) {
      Copy copy = copyOf(branch.node);
      if (branch.node instanceof Item && open.size() < path.size() - 1) {
        copy.plain().put(PASSED_THROUGH, true);
      }
      (open.isEmpty() ? root : open.get(open.size() - 1)).add(branch.node.kind(), copy.plain());
      open.add(copy);
    }
  }

  /**
   * An item's functions are read before its parts, so one that follows a part starts a new copy.
   */
  private static boolean goesOn(Copy copy, Node node, Node child) {
    return copy.node().id().equals(node.id())
        && !(child instanceof Function && copy.children().containsKey(Kind.ITEM));
  }

  private static Copy copyOf(Node node) {
    if (node instanceof Cause) {
      return new Copy(node, NodeJson.plain(node));
    }
    Copy copy = new Copy(node, Json.object("id", node.id().value()));
    copy.plain().putAll(NodeJson.plainFields(node));
    node.children(Kind.EFFECT).forEach(effect -> copy.add(Kind.EFFECT, NodeJson.plain(effect)));
    return copy;
  }
}
