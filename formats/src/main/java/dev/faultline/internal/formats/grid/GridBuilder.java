package dev.faultline.internal.formats.grid;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the cells of a grid, in any order. Empty cells and rows cost nothing. */
public final class GridBuilder {
  private static final Cell[] NO_CELLS = {};

  private final String name;
  private final Allowance allowance;
  private final List<Cell[]> rows = new ArrayList<>();
  private final List<Merge> merges = new ArrayList<>();
  private final Grid.Outline outline =
      new Grid.Outline(new BitSet(), new BitSet(), new BitSet(), new HashMap<>());
  private @Nullable String caption;
  private boolean hidden;
  private int nextRow;

  /** Readers fill a row from left to right, so it is gathered here and then stored at its width. */
  private Cell[] openCells = new Cell[16];

  private int openRow = -1;
  private int openWidth;

  GridBuilder(String name, Allowance allowance) {
    allowance.addSheet();
    this.name = name;
    this.allowance = allowance;
  }

  /** Adds a row below the last, of strings, numbers, dates, cells and nulls. */
  public GridBuilder row(@Nullable Object... values) {
    int row = nextRow++;
    for (int column = 0; column < values.length; column++) {
      set(row, column, cellOf(values[column]));
    }
    return this;
  }

  public GridBuilder set(int row, int column, Cell cell) {
    if (cell.isEmpty() && cell(row, column).isEmpty()) {
      return this;
    }
    if (row != openRow) {
      open(row);
    }
    if (column >= openWidth) {
      widen(column + 1);
    }
    openCells[column] = cell;
    return this;
  }

  /** Merges a range such as {@code A2:A5}. */
  public GridBuilder merge(String range) {
    return merge(Merge.parse(range));
  }

  public GridBuilder merge(Merge merge) {
    if (!merge.startsAt(merge.lastRow(), merge.lastColumn())) {
      allowance.addMerge(merge);
      merges.add(merge);
    }
    return this;
  }

  public GridBuilder hideRow(int row) {
    return hideRows(row, 1);
  }

  GridBuilder hideRows(int first, int count) {
    hide(outline.hiddenRows(), first, count, Limits.ROWS);
    return this;
  }

  /** Marks the row of a cell whose text is struck out, unless the cell is empty. */
  public GridBuilder strikeOut(int row, int column) {
    if (!cell(row, column).isEmpty()) {
      outline.struckRows().set(row);
    }
    return this;
  }

  public GridBuilder hideColumn(int column) {
    return hideColumns(column, 1);
  }

  GridBuilder hideColumns(int first, int count) {
    hide(outline.hiddenColumns(), first, count, Limits.COLUMNS);
    return this;
  }

  public GridBuilder hide() {
    hidden = true;
    return this;
  }

  public GridBuilder caption(String caption) {
    this.caption = caption.isBlank() ? null : caption.strip();
    return this;
  }

  /** Gives a row the number that the user knows it by, where that is not its index plus 1. */
  public GridBuilder numberRow(int row, int number) {
    outline.rowNumbers().put(row, number);
    return this;
  }

  public Grid build() {
    closeRow();
    int rowCount = 0;
    int columnCount = 0;
    for (int row = 0; row < rows.size(); row++) {
      int width = rows.get(row).length;
      rowCount = width > 0 ? row + 1 : rowCount;
      columnCount = Math.max(columnCount, width);
    }
    for (Merge merge : merges) {
      if (!cell(merge.firstRow(), merge.firstColumn()).isEmpty()) {
        rowCount =
            merge.lastRow() < Limits.ROWS - 1 ? Math.max(rowCount, merge.lastRow() + 1) : rowCount;
        columnCount =
            merge.lastColumn() < Limits.COLUMNS - 1
                ? Math.max(columnCount, merge.lastColumn() + 1)
                : columnCount;
      }
    }
    Cell[][] cells = new Cell[rowCount][];
    for (int row = 0; row < rowCount; row++) {
      cells[row] = row < rows.size() ? rows.get(row) : NO_CELLS;
    }
    return new Grid(
        name,
        caption,
        hidden,
        cells,
        columnCount,
        new MergeIndex(merges, rowCount, columnCount),
        outline);
  }

  boolean isRowHidden(int row) {
    return outline.hiddenRows().get(row);
  }

  String name() {
    return name;
  }

  /** The number of rows down to the last one that was given a cell. */
  int height() {
    return rows.size();
  }

  Cell cell(int row, int column) {
    Cell[] cells = row == openRow ? openCells : row < rows.size() ? rows.get(row) : NO_CELLS;
    Cell cell = column < cells.length ? cells[column] : null;
    return cell == null ? Cell.EMPTY : cell;
  }

  private void open(int row) {
    closeRow();
    if (row >= Limits.ROWS) {
      throw Limits.tooManyRows(name);
    }
    if (row >= rows.size()) {
      allowance.addCells(row + 1 - rows.size());
    }
    while (rows.size() <= row) {
      rows.add(NO_CELLS);
    }
    Cell[] stored = rows.get(row);
    System.arraycopy(stored, 0, openCells, 0, stored.length);
    openRow = row;
    openWidth = stored.length;
    nextRow = Math.max(nextRow, row + 1);
  }

  private void widen(int width) {
    if (width > Limits.COLUMNS) {
      throw Limits.tooManyColumns(name);
    }
    allowance.addCells(width - openWidth);
    if (width > openCells.length) {
      openCells = Arrays.copyOf(openCells, width * 2);
    }
    openWidth = width;
  }

  private void closeRow() {
    if (openRow < 0) {
      return;
    }
    int width = openWidth;
    while (width > 0 && (openCells[width - 1] == null || openCells[width - 1].isEmpty())) {
      width--;
    }
    Cell[] stored = new Cell[width];
    System.arraycopy(openCells, 0, stored, 0, width);
    rows.set(openRow, stored);
    Arrays.fill(openCells, 0, openWidth, null);
    openRow = -1;
  }

  private static void hide(BitSet hidden, int first, int count, int limit) {
    if (first < limit && count > 0) {
      hidden.set(first, (int) Math.min(limit, (long) first + count));
    }
  }

  private static Cell cellOf(@Nullable Object value) {
    if (value instanceof Cell cell) {
      return cell;
    }
    if (value instanceof Number number) {
      return Cell.ofNumber(number.doubleValue());
    }
    if (value instanceof LocalDate date) {
      return Cell.ofDate(date);
    }
    return value == null ? Cell.EMPTY : Cell.ofText(value.toString());
  }
}
