package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, with merges and ditto marks resolved. Columns count from the table's first.
 */
public final class Line {
  private final Grid grid;
  private final int row;
  private final Cell[] cells;
  private @Nullable BitSet carried;
  private final @Nullable String section;

  Line(Grid grid, int row, Cell[] cells, @Nullable String section) {
    this.grid = grid;
    this.row = row;
    this.cells = cells;
    this.section = section;
  }

  void carry(int column, Cell cell) {
    cells[column] = cell;
    if (carried == null) {
      carried = new BitSet();
    }
    carried.set(column);
  }

  /** Empty for the column -1, which stands for one that the table lacks. */
  public Cell cell(int column) {
    return column < 0 ? Cell.EMPTY : cells[column];
  }

  /** Whether the cell's value is that of the line above, by a merge or a ditto mark. */
  public boolean isCarried(int column) {
    return carried != null && column >= 0 && carried.get(column);
  }

  /** What the cell says, where it is not carried. */
  public String ownText(int column) {
    return isCarried(column) ? "" : cell(column).text();
  }

  /** The title, if this is a section row. */
  public @Nullable String section() {
    return section;
  }

  /** Such as {@code DFMEA!12}. */
  public String address() {
    return grid.address(row);
  }

  Grid grid() {
    return grid;
  }

  int row() {
    return row;
  }
}
