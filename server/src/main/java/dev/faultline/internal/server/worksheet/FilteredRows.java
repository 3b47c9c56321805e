package dev.faultline.internal.server.worksheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows that a filter chose when it was applied. As in a spreadsheet they then stay put, so that
 * a row does not leave from under the cursor when it is re-rated, and rows added since join them.
 */
final class FilteredRows implements RowOrder {
  private List<Branch> rows;
  private long shape;

  FilteredRows(List<Branch> rows, Outline outline) {
    this.rows = rows;
    shape = outline.shape();
  }

  void catchUpWith(Outline outline) {
    if (shape == outline.shape()) {
      return;
    }
    Set<Branch> kept = new LinkedHashSet<>();
    rows.forEach(row -> successorsOf(row, outline, kept::add));
    List<Branch> merged = new ArrayList<>();
    Map<Branch, List<Branch>> following = newRows(outline, kept, merged);
    for (Branch row : kept) {
      merged.add(row);
      merged.addAll(following.getOrDefault(row, List.of()));
    }
    rows = merged;
    shape = outline.shape();
  }

  /** A mode's row gives way to its first cause, and takes the place of its last one again. */
  private void successorsOf(Branch row, Outline outline, Consumer<Branch> successor) {
    Branch now = outline.find(row.node.id());
    if (now != null && Branch.isRow(now.node)) {
      successor.accept(now);
    } else if (now != null) {
      now.eachRow(each -> Stream.of(each).filter(under -> under.born > shape).forEach(successor));
    } else {
      Branch parent = outline.find(requireNonNull(row.parent).node.id());
      if (parent != null && Branch.isRow(parent.node)) {
        successor.accept(parent);
      }
    }
  }

  /** Each new row goes after the nearest kept row above it; with none, it goes into the leading. */
  private Map<Branch, List<Branch>> newRows(
      Outline outline, Set<Branch> kept, List<Branch> leading) {
    Map<Branch, List<Branch>> following = new HashMap<>();
    Branch above = null;
    for (Branch row : outline.rows(0, outline.size())) {
      if (kept.contains(row)) {
        above = row;
      } else if (row.born > shape) {
        (above == null ? leading : following.computeIfAbsent(above, key -> new ArrayList<>()))
            .add(row);
      }
    }
    return following;
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public List<Branch> rows(int from, int count) {
    return rows.subList(from, Math.min(rows.size(), from + count));
  }

  @Override
  public int indexOf(Branch branch) {
    Set<Branch> its = new HashSet<>();
    branch.eachRow(its::add);
    return IntStream.range(0, rows.size())
        .filter(at -> its.contains(rows.get(at)))
        .findFirst()
        .orElse(-1);
  }
}
