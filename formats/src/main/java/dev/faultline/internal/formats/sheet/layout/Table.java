package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is read: the chosen sheet's table, with the columns of any sheets joined to it.
 *
 * <p>Its columns are numbered from 0 in their order here, whatever their letters.
 */
public final class Table {
  /**
   * Where one column's cells lie.
   *
   * @param rows the grid row of each line that has one; null where that is the line's own row
   */
  record Source(Grid grid, int headerRow, SheetColumn column, @Nullable Map<Line, Integer> rows) {}

  private final List<Source> sources;
  private final List<Line> lines;
  private final Meaning[] meanings;
  private final Map<Meaning, Integer> firstWith = new EnumMap<>(Meaning.class);

  Table(List<Source> sources, List<Line> lines) {
    this.sources = sources;
    this.lines = lines;
    meanings = sources.stream().map(source -> source.column().meaning()).toArray(Meaning[]::new);

    for (int column = sources.size() - 1; column >= 0; column--) {
      firstWith.put(meaning(column), column);
    }
  }

  static Table of(Finding finding) {
    Grid grid = finding.grid();
    List<Source> sources =
        finding.columns().stream()
            .map(column -> new Source(grid, finding.header().last(), column, null))
            .toList();
    BitSet rows = finding.body().rows();
    List<Line> lines = new ArrayList<>(rows.cardinality());
    Phrases phrases = new Phrases();
    Stacks stacks = new Stacks(finding.columns());
    Line above = null;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      String section =
          finding.body().sections().isEmpty() ? null : finding.body().sections().get(row);
      Line line = line(finding, row, section, above, phrases);
      stacks.addUnstacked(line, lines);
      above = section == null ? line : above;
    }
    return new Table(sources, lines);
  }

  private static Line line(
      Finding finding, int row, @Nullable String section, @Nullable Line above, Phrases phrases) {
    Grid grid = finding.grid();
    Cell[] cells = new Cell[finding.columns().size()];
    Line line = new Line(grid, row, cells, section);
    for (int at = 0; at < cells.length; at++) {
      int column = finding.columns().get(at).index();
      cells[at] = unguarded(grid.cell(row, column));
      if (cells[at].isEmpty()) {
        Merge merge = grid.mergeAt(row, column).orElse(null);
        if (merge != null
            && merge.firstColumn() == column
            && merge.firstRow() < row
            && merge.firstRow() > finding.header().last()) {
          line.carry(at, unguarded(grid.cell(merge.firstRow(), column)));
        }
      } else if (above != null && phrases.isDitto(cells[at].text())) {
        line.carry(at, above.cell(at));
      }
    }
    return line;
  }

  /** Takes off the apostrophe that keeps a spreadsheet from running text as a formula. */
  private static Cell unguarded(Cell cell) {
    String text = cell.text();
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    boolean guarded = at > 0 && at < text.length() && "=+-@\t\r\n".indexOf(text.charAt(at)) >= 0;
    return guarded ? Cell.ofText(text.substring(1)) : cell;
  }

  public List<Line> lines() {
    return lines;
  }

  List<Source> sources() {
    return sources;
  }

  public int width() {
    return sources.size();
  }

  public Meaning meaning(int column) {
    return meanings[column];
  }

  public String heading(int column) {
    return sources.get(column).column().heading();
  }

  public String letters(int column) {
    return sources.get(column).column().letters();
  }

  /** The first column with this meaning; -1 where there is none. */
  public int column(Meaning meaning) {
    Integer column = firstWith.get(meaning);
    return column == null ? -1 : column;
  }

  public boolean has(Meaning meaning) {
    return column(meaning) >= 0;
  }

  /** Whether both columns are on one sheet, the first to the right of the second. */
  public boolean isRightOf(int column, int other) {
    return column > other && sources.get(column).grid().equals(sources.get(other).grid());
  }

  public int[] columns(Predicate<Meaning> test) {
    return IntStream.range(0, width()).filter(column -> test.test(meaning(column))).toArray();
  }

  public String headingAddress(int column) {
    Source source = sources.get(column);
    return address(source, Math.max(0, source.headerRow()));
  }

  /**
   * The address of a cell; in a merge, of its first. A line that a joined sheet lacks gives its
   * row.
   */
  public String address(Line line, int column) {
    Source source = sources.get(column);
    Integer row = source.rows() == null ? Integer.valueOf(line.row()) : source.rows().get(line);
    return row == null ? line.address() : address(source, row);
  }

  private static String address(Source source, int row) {
    int column = source.column().index();
    return source
        .grid()
        .address(source.grid().mergeAt(row, column).map(Merge::firstRow).orElse(row), column);
  }
}
