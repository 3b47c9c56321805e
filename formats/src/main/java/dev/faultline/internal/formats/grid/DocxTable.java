package dev.faultline.internal.formats.grid;

import java.util.NavigableMap;
import java.util.TreeMap;

/** Places the cells of a Word table, in which a merge is told by each cell that joins another. */
final class DocxTable {
  enum Joins {
    NOTHING,
    ABOVE,
    LEFT
  }

  private final GridBuilder grid;
  private final StringBuilder text = new StringBuilder();

  /** The cells of the row above and of this one by their first column, each with its extent. */
  private NavigableMap<Integer, Merge> above = new TreeMap<>();

  private NavigableMap<Integer, Merge> current = new TreeMap<>();
  private int row;
  private int column;

  DocxTable(GridBuilder grid) {
    this.grid = grid;
  }

  void skip(int columns) {
    column += Math.max(0, Math.min(columns, Limits.COLUMNS));
    if (column > Limits.COLUMNS) {
      throw Limits.tooManyColumns(grid.name());
    }
  }

  void add(Cell cell, int span, Joins joins, boolean struckOut) {
    int first = column;
    skip(Math.max(1, span));
    Merge joined = null;
    if (joins == Joins.ABOVE) {
      joined = above.remove(first);
    } else if (joins == Joins.LEFT && !current.isEmpty()) {
      joined = current.lastEntry().getValue();
    }
    Merge extent =
        joined == null
            ? new Merge(row, first, row, column - 1)
            : new Merge(joined.firstRow(), joined.firstColumn(), row, column - 1);
    current.put(extent.firstColumn(), extent);
    grid.set(row, first, cell);
    if (struckOut) {
      grid.strikeOut(row, first);
    }
    if (row < Limits.ROWS_INSIDE_A_CELL
        && !cell.isEmpty()
        && text.length() < Limits.CELL_CHARACTERS / 4) {
      text.append(cell.text()).append('\n');
    }
  }

  void endRow() {
    above.values().forEach(grid::merge);
    above = current;
    current = new TreeMap<>();
    row++;
    column = 0;
  }

  /** Ends the table, and gives the text of its first rows. */
  String finish() {
    endRow();
    return text.toString();
  }
}
