package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.List;

/** What kinds of cell one row holds, which is enough to tell most rows of a table from the rest. */
final class RowShape {
  final int row;

  /** Cells that show anything but 0, an error or a stroke. */
  int filled;

  /** Cells of wording, in any column; the first of them; and the meaning of its column. */
  int texts;

  String firstText = "";
  int firstTextColumn = -1;
  Meaning firstTextMeaning = Meaning.EXTRA;

  /** Cells in columns that make a row part of the analysis: not ids, extras or results. */
  int telling;

  /** Modes, effects and causes in words. */
  int links;

  /** Bare numbers or letters where wording belongs, and ranges where a rating does. */
  int misfits;

  int ratings;
  boolean hasMode;
  boolean hasCause;

  RowShape(Grid grid, List<SheetColumn> columns, int row) {
    this.row = row;
    if (grid.width(row) > 0) {
      for (int at = 0; at < columns.size(); at++) {
        Cell cell = grid.cell(row, columns.get(at).index());
        if (!Phrases.isUnused(cell)) {
          count(cell, columns.get(at));
        }
      }
    }
  }

  private void count(Cell cell, SheetColumn column) {
    Meaning meaning = column.meaning();
    String text = cell.text();
    filled++;
    telling +=
        isTelling(meaning) && (text.length() <= 2 || hasLetter(text) || Numerals.hasDigit(text))
            ? 1
            : 0;
    if (meaning == Meaning.SEVERITY && CombinedRatings.isWrittenIn(text)) {
      ratings += 3;
    } else if (meaning.isFactor() && couldBeRating(cell)) {
      ratings++;
    } else if (meaning.isFactor() && Character.isDigit(text.charAt(0))) {
      misfits++;
    } else if (!hasLetter(text) || (text.length() == 1 && text.charAt(0) < 0x80)) {
      misfits += meaning.isChain() || meaning == Meaning.FUNCTION ? 1 : 0;
    } else {
      if (texts++ == 0) {
        firstText = text;
        firstTextColumn = column.index();
        firstTextMeaning = meaning;
      }
      links += meaning.isChain() ? 1 : 0;
      hasMode |= meaning == Meaning.MODE;
      hasCause |= meaning == Meaning.CAUSE;
    }
  }

  private static boolean couldBeRating(Cell cell) {
    String text = cell.text();
    return text.length() <= 4
        || Numerals.rank(cell) != Numerals.NONE
        || (text.length() <= 20 && !Numerals.hasDigit(text) && !text.endsWith(":"))
        || !Double.isNaN(Numerals.decimal(cell))
        || Sample.isRatio(text)
        || !Numerals.ranksByLine(cell).isEmpty();
  }

  private static boolean isTelling(Meaning meaning) {
    return switch (meaning) {
      case EXTRA, DERIVED, SCHEME, ITEM_NUMBER, RPN, NEW_RPN, PRIORITY, NEW_PRIORITY -> false;
      default -> true;
    };
  }

  private static boolean hasLetter(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isLetter(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  boolean isBlank() {
    return filled == 0;
  }

  /** One piece of wording, with a number before it at most. */
  boolean isLone() {
    return texts == 1 && filled <= 2 && ratings == 0;
  }
}
