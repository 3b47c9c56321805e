package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.StatedRange;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the rows that hold a table's headings. */
final class HeaderFinder {
  private static final int ROWS_SEARCHED = 200;
  private static final int COLUMNS_SEARCHED = 200;
  private static final int TALLEST = 6;
  private static final double BEYOND_DOUBT = 8;

  private static final Pattern UNIT =
      Pattern.compile("[(\\[]?(?:%|hrs?|min|1?/.+|per .+|[x×] ?10.*)[)\\]]?");

  private final Grid grid;
  private final int start;
  private final Map<String, Heading> known = new HashMap<>();

  HeaderFinder(Grid grid, int start) {
    this.start = start;
    this.grid = grid;
  }

  /**
   * The row that reads most like FMEA headings, with those around it that belong to it. No rows,
   * for a table that starts with its figures.
   */
  Rows find() {
    int anchor = anchor();
    if (numbersIn(anchor) >= 2 && score(anchor) == 0) {
      return new Rows(anchor, anchor - 1);
    }
    int last = anchor;
    while (last - anchor + 1 < TALLEST && continuesBelow(anchor, last + 1)) {
      last++;
    }
    int first = anchor;
    while (first > start && last - first + 1 < TALLEST && continuesAbove(anchor, first - 1)) {
      first--;
    }
    return new Rows(first, last);
  }

  private int anchor() {
    int best = -1;
    double bestScore = 0;
    int searched = 0;
    for (int row = start; row < grid.rowCount() && searched < ROWS_SEARCHED; row++) {
      if (bestScore >= BEYOND_DOUBT && row > best + 3) {
        break;
      }
      int cells = filled(row).size();
      searched += cells > 0 ? 1 : 0;
      // Where no word is known, the first wide row is the likeliest header.
      double score = cells < 2 ? 0 : score(row) + Math.min(cells, 4) / 100.0;
      if (score > bestScore * (bestScore >= 4 ? 1.25 : 1)) {
        best = row;
        bestScore = score;
      }
    }
    return Math.max(best, start);
  }

  private double score(int row) {
    Set<Set<Concept>> seen = new HashSet<>();
    double score = 0;
    boolean namesFailures = false;
    for (int column = 0; column < Math.min(grid.columnCount(), COLUMNS_SEARCHED); column++) {
      String text = grid.shownAt(row, column).text();
      Heading heading = heading(text);
      if ((heading.hasSubject() || heading.isLetter()) && seen.add(heading.concepts())) {
        boolean label = text.indexOf(':') >= 0 && !heading.isPlain();
        score += label ? 0.1 : text.endsWith(":") ? 0.5 : 1.0 / (1 + heading.unknownWords());
        namesFailures |= heading.isPlain() && heading.hasAny(Concept.MODE, Concept.FAILURE);
      }
    }
    score += namesFailures && seen.size() > 1 ? 2 : 0;
    return score < BEYOND_DOUBT && numbersIn(row) >= 2 ? 0 : score;
  }

  private boolean continuesBelow(int anchor, int row) {
    if (row >= grid.rowCount() || numbersIn(row) > 0) {
      return false;
    }
    List<Integer> above = filled(anchor);
    long reaching = above.stream().filter(column -> isMergedDown(anchor, column, row)).count();
    if (reaching > 0 && reaching * 3 >= above.size()) {
      return true;
    }
    List<Integer> cells = filled(row);
    if (cells.stream().filter(column -> Furniture.guides(grid.text(row, column))).count() >= 2) {
      return false;
    }
    long heads = cells.stream().filter(column -> isHeadingPart(grid.text(row, column))).count();
    if (cells.size() < 2) {
      return heads == 1
          && !grid.text(anchor, cells.get(0)).isEmpty()
          && cells.get(0) > above.get(0) + 1
          && !standsUnderFailures(anchor, cells);
    }
    return heads == cells.size()
        || (heads * 10 >= cells.size() * 6L && !standsUnderFailures(anchor, cells))
        || (heads * 10 >= cells.size() * 7L && cells.size() >= 6);
  }

  private boolean standsUnderFailures(int anchor, List<Integer> columns) {
    return columns.stream()
        .map(column -> heading(grid.shownAt(anchor, column).text()))
        .anyMatch(
            above -> above.hasAny(Concept.MODE, Concept.FAILURE, Concept.CAUSE, Concept.RISK));
  }

  private boolean continuesAbove(int anchor, int row) {
    List<Integer> cells = filled(row);
    if (cells.isEmpty() || numbersIn(row) > 0) {
      return false;
    }
    if (cells.stream().anyMatch(column -> isMergedDown(row, column, anchor))) {
      return true;
    }
    int parts = 0;
    for (int at = 0; at < cells.size(); at++) {
      String text = grid.text(row, cells.get(at));
      boolean valueFollows = at + 1 < cells.size() && !isBand(grid.text(row, cells.get(at + 1)));
      if (text.contains(":")
          || text.contains("：")
          || (valueFollows && !Vocabulary.LABELS.of(text).isEmpty())) {
        return false;
      }
      parts += isBand(text) ? 1 : 0;
    }
    boolean title = cells.size() == 1 && isTitle(row, cells.get(0), anchor);
    return !title && parts * 2 >= cells.size();
  }

  private boolean isTitle(int row, int column, int anchor) {
    List<Integer> headings = filled(anchor);
    return headings.isEmpty()
        || column <= headings.get(0)
        || Words.key(grid.text(row, column)).contains("fmea");
  }

  private boolean isBand(String text) {
    Heading heading = heading(text);
    boolean telling = heading.hasSubject() || heading.hasAny(Concept.NEW, Concept.INITIAL);
    return isHeadingPart(text) || (telling && heading.unknownWords() <= 1);
  }

  private boolean isHeadingPart(String text) {
    Heading heading = heading(text);
    return (heading.unknownWords() == 0 && !heading.concepts().isEmpty())
        || (text.length() == 1 && Character.isLetter(text.charAt(0)))
        || StatedRange.isHint(text)
        || (text.length() <= 24 && UNIT.matcher(text).matches());
  }

  private boolean isMergedDown(int row, int column, int toRow) {
    return grid.mergeAt(row, column).filter(merge -> merge.lastRow() >= toRow).isPresent();
  }

  private int numbersIn(int row) {
    int numbers = 0;
    for (int column : filled(row)) {
      Cell cell = grid.cell(row, column);
      numbers += cell.date().isPresent() || !Double.isNaN(Numerals.decimal(cell)) ? 1 : 0;
    }
    return numbers;
  }

  private List<Integer> filled(int row) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < Math.min(grid.width(row), COLUMNS_SEARCHED); column++) {
      if (!grid.text(row, column).isEmpty()) {
        columns.add(column);
      }
    }
    return columns;
  }

  private Heading heading(String text) {
    return text.isEmpty() ? Heading.NONE : known.computeIfAbsent(text, Heading::ofExact);
  }
}
