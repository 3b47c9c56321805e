package dev.faultline.internal.formats.report.content;

import dev.faultline.internal.core.scheme.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table.
 *
 * @param note a quieter line under the text
 * @param verdict gives the cell its colour and its mark
 * @param rows how many rows it spans; 0 where a cell above spans it, whose content it may repeat
 */
public record Cell(
    String text,
    String note,
    boolean strong,
    @Nullable Verdict verdict,
    List<Stretch> bar,
    int rows) {
  public static final Cell EMPTY = new Cell("", "", false, null, List.of(), 1);

  /** A part of a bar, as a share of the cell's width. It is grey where it has no verdict. */
  public record Stretch(double share, @Nullable Verdict verdict) {}

  public static Cell of(@Nullable Object value) {
    return value == null ? EMPTY : new Cell(value.toString(), "", false, null, List.of(), 1);
  }

  public static List<Cell> row(Object... values) {
    return Stream.of(values).map(Cell::of).toList();
  }

  public static Cell bar(List<Stretch> stretches) {
    return new Cell("", "", false, null, stretches, 1);
  }

  public Cell noted(String line) {
    return new Cell(text, line, strong, verdict, bar, rows);
  }

  public Cell emphasised() {
    return new Cell(text, note, true, verdict, bar, rows);
  }

  public Cell marked(@Nullable Verdict mark) {
    return new Cell(text, note, strong, mark, bar, rows);
  }

  public Cell spanning(int count) {
    return count == rows ? this : new Cell(text, note, strong, verdict, bar, count);
  }

  public boolean isCovered() {
    return rows == 0;
  }
}
