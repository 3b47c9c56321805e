package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What some of a column's cells are like.
 *
 * @param numbers one for each sampled row, NaN where the cell holds no number
 * @param texts the cells that hold something, placeholders apart
 * @param ranks how many are whole numbers up to 10, bare or labelled
 * @param figures how many are numbers of any size, or ratios such as "1 in 400"
 * @param grades how many are letters, Roman numerals or words such as "high"
 */
record Sample(
    List<Double> numbers, List<String> texts, int ranks, int figures, int grades, int dates) {
  static Sample of(Grid grid, int column, List<Integer> rows, Phrases phrases) {
    List<Double> numbers = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    int ranks = 0;
    int figures = 0;
    int grades = 0;
    int dates = 0;
    for (int row : rows) {
      Cell cell = shown(grid, row, column);
      String text = cell.text();
      int rank =
          cell.text().indexOf('\n') > 0 && !Numerals.ranksByLine(cell).isEmpty()
              ? 1
              : Numerals.rank(cell);
      double number = rank == Numerals.NONE ? Numerals.decimal(cell) : rank;
      numbers.add(number);
      Set<CellWord> words = Double.isNaN(number) ? phrases.of(text) : Set.of();
      if (!Phrases.isUnused(cell)
          && !words.contains(CellWord.NOTHING)
          && !phrases.isUndecided(text)
          && !phrases.isDitto(text)) {
        texts.add(text);
        ranks += rank >= 1 && rank <= 10 ? 1 : 0;
        figures += !Double.isNaN(number) || isRatio(text) ? 1 : 0;
        grades += Double.isNaN(number) && isGrade(text, words) ? 1 : 0;
        dates += cell.date().isPresent() || looksLikeDate(text) ? 1 : 0;
      }
    }
    return new Sample(numbers, texts, ranks, figures, grades, dates);
  }

  /** A merge counts in its first column only. */
  static Cell shown(Grid grid, int row, int column) {
    Cell cell = grid.cell(row, column);
    if (!cell.isEmpty()) {
      return cell;
    }
    Merge merge = grid.mergeAt(row, column).orElse(null);
    return merge != null && merge.firstColumn() == column
        ? grid.cell(merge.firstRow(), column)
        : cell;
  }

  private static boolean isGrade(String text, Set<CellWord> words) {
    if (words.contains(CellWord.YES) || words.contains(CellWord.NO)) {
      return false;
    }
    return CellWord.level(words) > 0 || (text.length() <= 24 && !Numerals.symbol(text).isEmpty());
  }

  static boolean isRatio(String text) {
    return text.length() <= 20
        && Character.isDigit(text.charAt(0))
        && (text.contains(" in ") || text.contains(" per ") || text.endsWith("ppm"));
  }

  private static boolean looksLikeDate(String text) {
    return text.length() >= 6
        && text.length() <= 20
        && text.chars().filter(Character::isDigit).count() >= 4;
  }

  boolean isEmpty() {
    return texts.isEmpty();
  }

  boolean holdsRanks() {
    return isMost(ranks);
  }

  boolean holdsNumbers() {
    return isMost(figures);
  }

  boolean holdsRatings() {
    return isMost(figures + grades);
  }

  boolean holdsText() {
    return !isEmpty() && !holdsRatings();
  }

  boolean holdsDates() {
    return isMost(dates);
  }

  double sum() {
    return numbers.stream().mapToDouble(Double::doubleValue).filter(Double::isFinite).sum();
  }

  /** Of all its texts together. */
  int length() {
    return texts.stream().mapToInt(String::length).sum();
  }

  boolean isShort(int length) {
    return isEmpty() || mostly(text -> text.length() <= length);
  }

  boolean mostly(Predicate<String> test) {
    return isMost((int) texts.stream().filter(test).count());
  }

  private boolean isMost(int count) {
    return count > 0 && count * 2 >= texts.size();
  }
}
