package dev.faultline.internal.formats.sheet.title;

import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.vocabulary.Label;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Pairs the labels of a title block with their values. */
public final class Entries {
  private static final int LONGEST_LABEL = 40;

  /**
   * One field, or a piece of text on its own.
   *
   * @param label empty for a text with no label
   */
  public record Entry(String label, Cell value, String address) {}

  private final Grid grid;
  private final int endRow;
  private final Set<String> used = new HashSet<>();
  private final List<Entry> entries = new ArrayList<>();

  private Entries(Grid grid, int endRow) {
    this.grid = grid;
    this.endRow = endRow;
  }

  /** Those in the rows before the given one, in reading order. */
  public static List<Entry> above(Grid grid, int endRow) {
    Entries reader = new Entries(grid, endRow);
    for (int row = 0; row < endRow; row++) {
      for (int column = 0; column < grid.width(row); column++) {
        if (!reader.text(row, column).isEmpty() && !reader.used.contains(A1.of(row, column))) {
          reader.read(row, column);
        }
      }
    }
    return reader.entries;
  }

  /** What a label introduces, with any footnote mark such as "(3)" or "(A)" taken off. */
  static Set<Label> labelled(String label) {
    int bracket = label.lastIndexOf('(');
    boolean marked =
        bracket > 0 && label.length() - bracket <= 4 && !label.startsWith("(s)", bracket);
    return Vocabulary.LABELS.of(marked ? label.substring(0, bracket) : label);
  }

  private void read(int row, int column) {
    String text = text(row, column);
    if (isLabel(text) || startsPair(row, column)) {
      readValueOf(text.endsWith(":") ? text.substring(0, text.length() - 1) : text, row, column);
      return;
    }
    List<String> lines = List.of(text.split("\n", -1));
    for (String part : lines.stream().allMatch(line -> colonIn(line) > 0) ? lines : List.of(text)) {
      int colon = colonIn(part);
      String label = colon > 0 ? Words.onOneLine(part.substring(0, colon)) : "";
      entries.add(
          new Entry(
              label,
              Cell.ofText(part.substring(colon > 0 ? colon + 1 : 0)),
              grid.address(row, column)));
    }
  }

  /** The value stands to the right, or else below. */
  private void readValueOf(String label, int row, int column) {
    int right = nextInRow(row, column);
    int below = grid.mergeAt(row, column).map(Merge::lastRow).orElse(row) + 1;
    if (right >= 0 && isValue(row, right)) {
      take(label, row, right);
    } else if (below < endRow
        && isValue(below, column)
        && !used.contains(A1.of(below, column))
        && (right >= 0 || hasLabelLeftOf(row, column))
        && !hasLabelLeftOf(below, column)) {
      take(label, below, column);
    } else {
      entries.add(new Entry(Words.onOneLine(label), Cell.EMPTY, grid.address(row, column)));
    }
  }

  private boolean hasLabelLeftOf(int row, int column) {
    for (int left = column - 1; left >= 0; left--) {
      if (!text(row, left).isEmpty()) {
        return isLabel(text(row, left));
      }
    }
    return false;
  }

  private void take(String label, int row, int column) {
    used.add(A1.of(row, column));
    Cell cell = grid.cell(row, column);
    entries.add(
        new Entry(
            Words.onOneLine(label),
            cell.number().isPresent() ? cell : Cell.ofText(text(row, column)),
            grid.address(row, column)));
  }

  private boolean isValue(int row, int column) {
    String text = text(row, column);
    int colon = colonIn(text);
    return !text.isEmpty()
        && !isLabel(text)
        && !(colon > 0 && !labelled(text.substring(0, colon)).isEmpty());
  }

  private static boolean isLabel(String text) {
    return text.length() <= LONGEST_LABEL
        && ((text.length() > 1 && colonIn(text) == text.length() - 1)
            || (colonIn(text) < 0 && !labelled(text).isEmpty()));
  }

  /** A row of just two cells side by side, the first of them short. */
  private boolean startsPair(int row, int column) {
    String text = text(row, column);
    int end = grid.mergeAt(row, column).map(Merge::lastColumn).orElse(column);
    return nextInRow(row, column) == end + 1
        && nextInRow(row, end + 1) < 0
        && nextInRow(row, -1) == column
        && text.length() <= 24
        && colonIn(text) < 0
        && !TitleBlock.isFormName(text)
        && colonIn(text(row, end + 1)) < 0
        && isValue(row, end + 1);
  }

  private static int colonIn(String text) {
    int colon = text.indexOf(':');
    boolean time =
        colon > 0
            && colon + 1 < text.length()
            && Character.isDigit(text.charAt(colon - 1))
            && Character.isDigit(text.charAt(colon + 1));
    return colon > LONGEST_LABEL || time || text.startsWith("//", colon + 1) ? -1 : colon;
  }

  private int nextInRow(int row, int column) {
    for (int next = column + 1; next < grid.width(row); next++) {
      if (!text(row, next).isEmpty()) {
        return next;
      }
    }
    return -1;
  }

  /** Without the rule that a printed form leaves to write on. */
  private String text(int row, int column) {
    String text = grid.text(row, column).replace('：', ':');
    return text.contains("__") ? text.replaceAll("_{2,}", " ").strip() : text;
  }
}
