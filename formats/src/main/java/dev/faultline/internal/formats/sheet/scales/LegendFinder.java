package dev.faultline.internal.formats.sheet.scales;

import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds rating tables: runs of ranks down a column, with wording beside them. */
final class LegendFinder {
  private static final int ROWS_SEARCHED = 300;
  private static final int COLUMNS_SEARCHED = 100;
  private static final int LONGEST = 10;
  private static final int REACH = 4;

  private final Grid grid;
  private final IntPredicate listsFailures;
  private final List<Legend> legends = new ArrayList<>();

  private LegendFinder(Grid grid, IntPredicate listsFailures) {
    this.grid = grid;
    this.listsFailures = listsFailures;
  }

  /** Those that stand to the side of the table, in columns that are not its own. */
  static List<Legend> beside(Layout layout) {
    LegendFinder finder = new LegendFinder(layout.grid(), row -> false);
    int first = layout.columns().get(layout.columns().size() - 1).index() + 2;
    for (int row = layout.header().first();
        row <= Math.min(layout.body().last(), ROWS_SEARCHED);
        row++) {
      for (int column = first;
          column < Math.min(layout.grid().width(row), first + COLUMNS_SEARCHED);
          column++) {
        finder.tryAt(row, column);
      }
    }
    return finder.legends;
  }

  static List<Legend> in(Grid grid, IntPredicate listsFailures) {
    LegendFinder finder = new LegendFinder(grid, listsFailures);
    int searched = 0;
    for (int row = 0; row < grid.rowCount() && searched < ROWS_SEARCHED; row++) {
      if (grid.width(row) > 0 && !listsFailures.test(row)) {
        searched++;
        for (int column = 0; column < Math.min(grid.width(row), COLUMNS_SEARCHED); column++) {
          finder.tryAt(row, column);
        }
      }
    }
    return finder.legends;
  }

  /** A run is found from its rank 1, A or I, which may be its top or its bottom. */
  private void tryAt(int row, int column) {
    String mark = grid.text(row, column);
    if (mark.equals("1") || mark.equals("A") || mark.equals("I")) {
      for (int step = -1; step <= 1; step += 2) {
        List<Integer> rows = run(row, column, step);
        if (rows.size() >= 3 && rows.size() <= LONGEST) {
          describe(rows, column);
        }
      }
    }
  }

  private List<Integer> run(int start, int column, int step) {
    List<Integer> rows = new ArrayList<>();
    String first = grid.text(start, column);
    int row = start;
    while (rows.size() <= LONGEST
        && isMark(first, rows.size(), grid.text(row, column))
        && !listsFailures.test(row)) {
      rows.add(row);
      row += step;
    }
    // A run that goes on with "4-6" or "7" is only the start of its scale.
    String next = grid.text(row, column);
    return !next.isEmpty()
            && Character.isDigit(next.charAt(0))
            && next.length() <= 7
            && !next.equals("1")
        ? List.of()
        : rows;
  }

  private static boolean isMark(String first, int place, String text) {
    return switch (first) {
      case "1" -> text.equals(String.valueOf(place + 1));
      case "A" -> text.equals(String.valueOf((char) ('A' + place)));
      default -> Numerals.roman(text) == place + 1;
    };
  }

  private void describe(List<Integer> rows, int column) {
    int top = Collections.min(rows);
    if (Heading.ofExact(grid.shownAt(top - 1, column).text()).has(Concept.NUMBER)
        && factorOver(top, column, 1) == null) {
      return;
    }
    List<Integer> beside = new ArrayList<>(wordedFrom(rows, column, -1));
    beside.addAll(wordedFrom(rows, column, 1));
    Factor own = factorOver(top, column, 1);
    Map<Factor, List<Integer>> headed = new EnumMap<>(Factor.class);
    for (int other : beside) {
      Factor factor = factorOver(top, other, 1);
      if (factor != null) {
        headed.computeIfAbsent(factor, any -> new ArrayList<>()).add(other);
      }
    }
    if (own != null && headed.size() > 1) {
      add(own, rows, column, headed.getOrDefault(own, List.of()));
    } else if (headed.size() > 1) {
      headed.forEach((factor, columns) -> add(factor, rows, column, columns));
    } else {
      add(own != null ? own : titled(top, column, beside), rows, column, beside);
    }
  }

  private @Nullable Factor titled(int top, int column, List<Integer> beside) {
    List<Integer> columns = new ArrayList<>(List.of(column));
    columns.addAll(beside);
    for (int up = 1;
        up <= 3 && Numerals.whole(grid.cell(top - up, column)) == Numerals.NONE;
        up++) {
      for (int each : columns) {
        Factor factor = factorOver(top, each, up);
        if (factor != null) {
          return factor;
        }
      }
    }
    return Heading.ofExact(grid.name()).factor();
  }

  private @Nullable Factor factorOver(int top, int column, int up) {
    return Heading.ofExact(grid.shownAt(top - up, column).text()).factor();
  }

  /** The neighbouring columns of wording on one side, up to a gap or another run of numbers. */
  private List<Integer> wordedFrom(List<Integer> rows, int column, int step) {
    List<Integer> worded = new ArrayList<>();
    for (int other = column + step;
        other >= 0 && Math.abs(other - column) <= REACH;
        other += step) {
      int at = other;
      long filled = rows.stream().filter(row -> !grid.shownAt(row, at).text().isEmpty()).count();
      long numbers =
          rows.stream().filter(row -> !Double.isNaN(Numerals.decimal(grid.cell(row, at)))).count();
      if (numbers * 2 > rows.size() || (filled == 0 && other != column + step)) {
        break;
      }
      if (filled * 2 >= rows.size()) {
        worded.add(other);
      }
    }
    return worded;
  }

  private void add(@Nullable Factor factor, List<Integer> rows, int column, List<Integer> beside) {
    List<Legend.Step> steps = new ArrayList<>();
    for (int row : rows) {
      List<String> texts =
          beside.stream()
              .map(other -> Words.onOneLine(grid.shownAt(row, other).text()))
              .filter(text -> text.chars().anyMatch(Character::isLetter))
              .sorted(Comparator.comparingInt(String::length))
              .toList();
      steps.add(
          texts.isEmpty()
              ? new Legend.Step(grid.text(row, column), "", "")
              : new Legend.Step(grid.text(row, column), texts.get(0), texts.get(texts.size() - 1)));
    }
    Legend legend = new Legend(factor, grid.address(rows.get(0), column), steps);
    if (!beside.isEmpty() && (factor != null || (legend.slope() != 0 && beside.size() <= 2))) {
      legends.add(legend);
    }
  }
}
