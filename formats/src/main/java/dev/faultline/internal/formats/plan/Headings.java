package dev.faultline.internal.formats.plan;

import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows that head a plan's table, from {@code first} to {@code last}. */
record Headings(Grid grid, int first, int last) {
  static final int WIDEST = 300;

  private static final int ROWS_SEARCHED = 100;
  private static final int TALLEST = 5;

  /**
   * What stands over one column.
   *
   * @param own what is written for it alone, from the top down
   * @param band what it shares with its neighbours
   * @param leader the first column under the same merged heading: as a rule, the column itself
   */
  record Head(int column, String own, String band, int leader) {
    String text() {
      return (band + " " + own).strip();
    }
  }

  /** The row with the most words of a plan, and those around it that are headings too. */
  static Headings in(Grid grid) {
    int anchor = 0;
    long best = 0;
    for (int row = 0, searched = 0; row < grid.rowCount() && searched < ROWS_SEARCHED; row++) {
      searched += grid.width(row) > 0 ? 1 : 0;
      long score = scoreOf(grid, row);
      if (score > best * (best >= 6 ? 1.5 : 1)) {
        anchor = row;
        best = score;
      }
    }
    int last = anchor;
    while (last - anchor + 1 < TALLEST
        && (isMergedAcross(grid, last) || isHeadings(grid, last + 1, 0.8))) {
      last++;
    }
    int first = anchor;
    while (first > 0
        && last - first + 1 < TALLEST
        && (isMergedAcross(grid, first - 1) || isBands(grid, first - 1))) {
      first--;
    }
    return new Headings(grid, first, last);
  }

  private static long scoreOf(Grid grid, int row) {
    return IntStream.range(0, Math.min(grid.columnCount(), WIDEST))
        .mapToObj(column -> grid.shownAt(row, column).text())
        .distinct()
        .filter(text -> !text.isEmpty() && !text.matches("(?s).*[:：]\\s*\\S.*"))
        .map(Caption::of)
        .filter(
            caption ->
                caption.isFamiliar()
                    && !caption.has(PlanWord.ASIDE, PlanWord.REVISION, PlanWord.FORM_NAME))
        .count();
  }

  /** Whether headings are merged from this row into the next. */
  private static boolean isMergedAcross(Grid grid, int row) {
    return IntStream.range(0, Math.min(grid.columnCount(), WIDEST))
            .mapToObj(
                column ->
                    grid.mergeAt(row, column)
                        .filter(merge -> merge.lastRow() > row && merge.firstColumn() == column))
            .flatMap(Optional::stream)
            .filter(
                merge ->
                    Caption.loosely(grid.text(merge.firstRow(), merge.firstColumn())).isFamiliar())
            .count()
        >= 2;
  }

  private static boolean isHeadings(Grid grid, int row, double share) {
    List<String> texts = textsIn(grid, row);
    return !texts.isEmpty()
        && texts.stream().noneMatch(text -> Character.isDigit(text.charAt(0)) || text.endsWith("?"))
        && texts.stream()
                .map(Caption::loosely)
                .filter(caption -> caption.known() > caption.unknown())
                .count()
            >= share * texts.size();
  }

  /** The labels of a title block are no bands, whatever words they have. */
  private static boolean isBands(Grid grid, int row) {
    return isHeadings(grid, row, 0.7)
        && textsIn(grid, row).stream()
            .noneMatch(
                text ->
                    text.contains(":")
                        || text.contains("：")
                        || Caption.of(text)
                            .has(
                                PlanWord.FORM_NAME,
                                PlanWord.PHASE,
                                PlanWord.PROTOTYPE,
                                PlanWord.PRE_LAUNCH)
                        || Caption.of(text).isOnly(PlanWord.PRODUCTION));
  }

  static List<String> textsIn(Grid grid, int row) {
    return IntStream.range(0, Math.min(grid.width(row), WIDEST))
        .mapToObj(column -> grid.text(row, column))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  List<Head> heads() {
    return IntStream.range(0, Math.min(grid.columnCount(), WIDEST)).mapToObj(this::head).toList();
  }

  private Head head(int column) {
    Deque<String> own = new ArrayDeque<>();
    Deque<String> bands = new ArrayDeque<>();
    @Nullable Merge leaf = null;
    for (int row = last; row >= first; row--) {
      Merge merge = grid.mergeAt(row, column).orElse(new Merge(row, column, row, column));
      String text = Words.onOneLine(grid.shownAt(row, column).text());
      if (!text.isEmpty()) {
        leaf = leaf == null ? merge : leaf;
        boolean wider =
            merge.firstColumn() < leaf.firstColumn() || merge.lastColumn() > leaf.lastColumn();
        (wider ? bands : own).addFirst(text);
      }
      row = merge.firstRow();
    }
    return new Head(
        column,
        String.join(" ", own),
        String.join(" ", bands),
        leaf == null ? column : leaf.firstColumn());
  }

  /** Whether a row further down says these headings again, as at the top of a printed page. */
  boolean areRepeatedIn(int row) {
    int same = 0;
    int filled = 0;
    for (int column = 0; column < Math.min(grid.width(row), WIDEST); column++) {
      String text = grid.text(row, column);
      int at = column;
      filled += text.isEmpty() ? 0 : 1;
      same +=
          !text.isEmpty()
                  && IntStream.rangeClosed(first, last)
                      .anyMatch(each -> grid.text(each, at).equalsIgnoreCase(text))
              ? 1
              : 0;
    }
    return same >= 2 && 4 * same >= 3 * filled;
  }
}
