package dev.faultline.internal.formats.grid;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One sheet or table. Row and column indexes start at 0, which is cell A1 even when the content
 * starts further in; the counts end at the last cell with content or merged with one that has it.
 */
public final class Grid {
  private final String name;
  private final @Nullable String caption;
  private final boolean hidden;
  private final Cell[][] rows;
  private final int columnCount;
  private final MergeIndex merges;
  private final Outline outline;

  /** What a grid knows of its rows and columns beside their cells. */
  record Outline(
      BitSet hiddenRows,
      BitSet hiddenColumns,
      BitSet struckRows,
      Map<Integer, Integer> rowNumbers) {}

  Grid(
      String name,
      @Nullable String caption,
      boolean hidden,
      Cell[][] rows,
      int columnCount,
      MergeIndex merges,
      Outline outline) {
    this.name = name;
    this.caption = caption;
    this.hidden = hidden;
    this.rows = rows;
    this.columnCount = columnCount;
    this.merges = merges;
    this.outline = outline;
  }

  /**
   * Starts a grid in memory: {@code Grid.named("DFMEA").row("Mode", "S").row("Leaks", 8).build()}.
   */
  public static GridBuilder named(String name) {
    return new GridBuilder(name, new Allowance());
  }

  /** The sheet's name; for csv the file's name without its extension; in a document "table 1". */
  public String name() {
    return name;
  }

  /** For a table in a document, its caption or else the nearest heading above it. */
  public Optional<String> caption() {
    return Optional.ofNullable(caption);
  }

  public int rowCount() {
    return rows.length;
  }

  public int columnCount() {
    return columnCount;
  }

  /** The cell itself: empty outside the grid, and as a rule in a merge but for its first cell. */
  public Cell cell(int row, int column) {
    if (row < 0 || row >= rows.length || column < 0 || column >= rows[row].length) {
      return Cell.EMPTY;
    }
    Cell cell = rows[row][column];
    return cell == null ? Cell.EMPTY : cell;
  }

  public String text(int row, int column) {
    return cell(row, column).text();
  }

  /** What the user sees at this place: the first cell of the merge that covers it, if one does. */
  public Cell shownAt(int row, int column) {
    Merge merge = merges.at(row, column);
    return merge == null ? cell(row, column) : cell(merge.firstRow(), merge.firstColumn());
  }

  /** How many columns this row has up to its last cell with content; 0 for an empty row. */
  public int width(int row) {
    return row < 0 || row >= rows.length ? 0 : rows[row].length;
  }

  /** The merged ranges from top to bottom. They lie inside the grid and never overlap. */
  public List<Merge> merges() {
    return merges.all();
  }

  public Optional<Merge> mergeAt(int row, int column) {
    return Optional.ofNullable(merges.at(row, column));
  }

  public boolean isHidden() {
    return hidden;
  }

  public boolean isRowHidden(int row) {
    return outline.hiddenRows().get(row);
  }

  /** The rows with struck-out text that was read like any other. */
  public IntStream struckRows() {
    return outline.struckRows().stream();
  }

  public boolean isColumnHidden(int column) {
    return outline.hiddenColumns().get(column);
  }

  /** The number by which the user finds this row: the index plus 1, but in Markdown its line. */
  public int rowNumber(int row) {
    Map<Integer, Integer> numbers = outline.rowNumbers();
    return numbers.isEmpty() ? row + 1 : numbers.getOrDefault(row, row + 1);
  }

  /** A cell's address, such as {@code DFMEA!F12}. */
  public String address(int row, int column) {
    return name + "!" + A1.letters(column) + rowNumber(row);
  }

  /** A row's address, such as {@code DFMEA!12}. */
  public String address(int row) {
    return name + "!" + rowNumber(row);
  }

  @Override
  public String toString() {
    return name + " (" + rows.length + " x " + columnCount + ")";
  }
}
