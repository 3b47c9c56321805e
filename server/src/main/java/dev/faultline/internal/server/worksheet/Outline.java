package dev.faultline.internal.server.worksheet;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All rows of an analysis in their own order. An edit leaves the nodes that it did not touch as the
 * same objects, so catching up goes down only the paths that differ.
 */
@SuppressWarnings("ReferenceEquality") // Comparing by value would walk whole subtrees.
final class Outline implements RowOrder {
  private final Map<NodeId, Branch> byId = new HashMap<>();
  private final Branch root;
  private long shape;
  private boolean reshaped;

  Outline(Analysis analysis) {
    root = grow(analysis, null);
    shape++;
  }

  void catchUpWith(Analysis analysis) {
    reshaped = false;
    update(root, analysis);
    shape += reshaped ? 1 : 0;
  }

  /** Rises whenever rows come, go or move. */
  long shape() {
    return shape;
  }

  @Nullable Branch find(NodeId id) {
    return byId.get(id);
  }

  void eachRow(Consumer<Branch> visitor) {
    root.eachRow(visitor);
  }

  @Override
  public int size() {
    return root.rows;
  }

  @Override
  public List<Branch> rows(int from, int count) {
    List<Branch> found = new ArrayList<>();
    collect(root, from, count, found);
    return found;
  }

  private static void collect(Branch branch, int from, int count, List<Branch> found) {
    int skip = from;
    if (Branch.isRow(branch.node) && skip-- <= 0 && found.size() < count) {
      found.add(branch);
    }
    for (int at = 0; at < branch.children.size() && found.size() < count; at++) {
      Branch child = branch.children.get(at);
      if (skip < child.rows) {
        collect(child, skip, count, found);
      }
      skip -= child.rows;
    }
  }

  @Override
  public int indexOf(Branch branch) {
    int index = 0;
    for (Branch at = branch; at.parent != null; at = at.parent) {
      index += ownRows(at.parent.node);
      for (int sibling = 0; at.parent.children.get(sibling) != at; sibling++) {
        index += at.parent.children.get(sibling).rows;
      }
    }
    return index;
  }

  private void update(Branch branch, Node node) {
    if (branch.node == node) {
      return;
    }
    List<? extends Node> before = Branch.under(branch.node);
    List<? extends Node> after = Branch.under(node);
    int most = Math.min(before.size(), after.size());
    int head = 0;
    while (head < most && before.get(head) == after.get(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && before.get(before.size() - 1 - tail) == after.get(after.size() - 1 - tail)) {
      tail++;
    }
    branch.rows += ownRows(node) - ownRows(branch.node);
    branch.node = node;
    if (head + tail < Math.max(before.size(), after.size())) {
      replace(
          branch,
          branch.children.subList(head, before.size() - tail),
          after.subList(head, after.size() - tail));
    }
  }

  private void replace(Branch parent, List<Branch> stretch, List<? extends Node> nodes) {
    Map<NodeId, Branch> old = new HashMap<>();
    for (Branch each : stretch) {
      old.put(each.node.id(), each);
      parent.rows -= each.rows;
    }
    List<Branch> fresh = new ArrayList<>();
    for (Node node : nodes) {
      Branch kept = old.remove(node.id());
      Branch branch = kept == null ? grow(node, parent) : kept;
      update(branch, node);
      parent.rows += branch.rows;
      fresh.add(branch);
    }
    old.values().forEach(this::forget);
    if (!fresh.equals(stretch)) {
      reshaped = true;
      stretch.clear();
      stretch.addAll(fresh);
    }
  }

  private Branch grow(Node node, @Nullable Branch parent) {
    Branch branch = new Branch(node, parent, shape + 1);
    byId.put(node.id(), branch);
    branch.rows = ownRows(node);
    for (Node child : Branch.under(node)) {
      Branch grown = grow(child, branch);
      branch.children.add(grown);
      branch.rows += grown.rows;
    }
    return branch;
  }

  /** A node that has moved may already have its new branch. */
  private void forget(Branch branch) {
    byId.remove(branch.node.id(), branch);
    branch.children.forEach(this::forget);
  }

  private static int ownRows(Node node) {
    return Branch.isRow(node) ? 1 : 0;
  }
}
