package dev.faultline.internal.formats.sheet.scales;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The different cells in one factor's column, and how often each stands there. */
final class Tally {
  /** How a column's ratings are written. */
  enum Style {
    EMPTY,
    RANKS,
    LETTERS,
    ROMAN,
    WORDS,
    /** Percentages, fractions or ratios. */
    SHARES
  }

  private final Map<Cell, int[]> counts = new LinkedHashMap<>();
  private final TreeMap<Integer, Integer> ranks = new TreeMap<>();
  private final Map<Style, Integer> styles = new EnumMap<>(Style.class);
  private int total;

  Tally(Table table, int[] columns) {
    for (int column : columns) {
      for (Line line : table.lines()) {
        Cell cell = line.cell(column);
        if (!Phrases.isUnused(cell)) {
          counts.computeIfAbsent(cell, any -> new int[1])[0]++;
        }
      }
    }
    counts.forEach((cell, count) -> sort(cell, count[0]));
  }

  private void sort(Cell cell, int count) {
    int rank = Numerals.rank(cell);
    List<Integer> listed = rank == Numerals.NONE ? Numerals.ranksByLine(cell) : List.of(rank);
    listed.forEach(each -> ranks.merge(each, count, Integer::sum));
    Style style = listed.isEmpty() ? styleOf(cell) : Style.RANKS;
    if (style != Style.EMPTY) {
      styles.merge(style, count, Integer::sum);
      total += count;
    }
  }

  private static Style styleOf(Cell cell) {
    String symbol = Numerals.symbol(cell.text());
    if (!symbol.isEmpty()) {
      return Numerals.roman(symbol) > 0 ? Style.ROMAN : Style.LETTERS;
    }
    if (Numerals.hasDigit(cell.text())) {
      double number = Numerals.decimal(cell);
      return number > 1 && !cell.text().endsWith("%") ? Style.RANKS : Style.SHARES;
    }
    Set<CellWord> words = Vocabulary.CELLS.of(cell.text());
    return words.contains(CellWord.NOTHING)
            || words.contains(CellWord.UNDECIDED)
            || cell.text().equals("?")
        ? Style.EMPTY
        : Style.WORDS;
  }

  /** That of most cells; ranks where that is a tie. */
  Style style() {
    Style most = Style.EMPTY;
    for (Map.Entry<Style, Integer> style : styles.entrySet()) {
      most = style.getValue() > styles.getOrDefault(most, 0) ? style.getKey() : most;
    }
    return most;
  }

  List<String> texts() {
    return counts.keySet().stream().map(Cell::text).toList();
  }

  /** The highest rank up to a limit; 0 if there is none. */
  int highestUpTo(int limit) {
    return Math.max(0, requireNonNullElse(ranks.floorKey(limit), 0));
  }

  /** Whether more ranks lie above the limit than slips of the finger would explain. */
  boolean exceeds(int limit) {
    int above = ranks.tailMap(limit, false).values().stream().mapToInt(Integer::intValue).sum();
    return above >= 2 && above * 4 >= total;
  }
}
