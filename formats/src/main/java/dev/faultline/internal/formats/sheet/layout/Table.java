package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.Arrays;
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
@SuppressWarnings("EnumOrdinal") // Columns are looked up for every cell.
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
  private final int[] firstWith = new int[Meaning.values().length];

  Table(List<Source> sources, List<Line> lines) {
    this.sources = sources;
    this.lines = lines;
    meanings = sources.stream().map(source -> source.column().meaning()).toArray(Meaning[]::new);

    Arrays.fill(firstWith, -1);
    for (int column = sources.size() - 1; column >= 0; column--) {
      firstWith[meaning(column).ordinal()] = column;
    }
  }

  static Table of(Finding finding) {
    Lines lines = new Lines(finding);
    return new Table(
        lines.columns().stream()
            .map(column -> new Source(finding.grid(), finding.header().last(), column, null))
            .toList(),
        lines.all());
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
    return firstWith[meaning.ordinal()];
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
