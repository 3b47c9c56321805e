package dev.faultline.internal.formats.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The merges of a grid, listed for each column from top to bottom, so a look-up is a bisection. */
final class MergeIndex {
  private final List<Merge> all = new ArrayList<>();
  private final List<List<Merge>> byColumn = new ArrayList<>();

  /**
   * Cuts the merges to the grid. Of two that overlap, which no spreadsheet shows, the upper wins.
   */
  MergeIndex(List<Merge> merges, int rowCount, int columnCount) {
    List<Merge> sorted = new ArrayList<>(merges);
    sorted.sort(MergeIndex::inReadingOrder);
    for (Merge merge : sorted) {
      if (merge.firstRow() < rowCount && merge.firstColumn() < columnCount) {
        add(
            new Merge(
                merge.firstRow(),
                merge.firstColumn(),
                Math.min(merge.lastRow(), rowCount - 1),
                Math.min(merge.lastColumn(), columnCount - 1)));
      }
    }
  }

  List<Merge> all() {
    return Collections.unmodifiableList(all);
  }

  @Nullable Merge at(int row, int column) {
    if (column < 0 || column >= byColumn.size()) {
      return null;
    }
    List<Merge> merges = byColumn.get(column);
    int low = 0;
    int high = merges.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Merge merge = merges.get(middle);
      if (row < merge.firstRow()) {
        high = middle - 1;
      } else if (row > merge.lastRow()) {
        low = middle + 1;
      } else {
        return merge;
      }
    }
    return null;
  }

  private void add(Merge merge) {
    while (byColumn.size() <= merge.lastColumn()) {
      byColumn.add(new ArrayList<>());
    }
    List<List<Merge>> columns = byColumn.subList(merge.firstColumn(), merge.lastColumn() + 1);
    for (List<Merge> column : columns) {
      if (!column.isEmpty() && column.get(column.size() - 1).lastRow() >= merge.firstRow()) {
        return;
      }
    }
    for (List<Merge> column : columns) {
      column.add(merge);
    }
    all.add(merge);
  }

  private static int inReadingOrder(Merge a, Merge b) {
    return a.firstRow() != b.firstRow()
        ? a.firstRow() - b.firstRow()
        : a.firstColumn() - b.firstColumn();
  }
}
