package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.cells.StatedRange;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Knows the rows that forms put in and around a table: guidance, page headers, footers. */
public final class Furniture {
  private final Grid grid;
  private final Rows header;
  private final Set<String> headings = new HashSet<>();
  private final List<SheetColumn> columns;

  Furniture(Grid grid, Rows header, List<SheetColumn> columns) {
    this.grid = grid;
    this.header = header;
    this.columns = columns;
    for (int row = header.first(); row <= header.last(); row++) {
      for (SheetColumn column : columns) {
        headings.add(grid.text(row, column.index()));
      }
    }
    headings.remove("");
  }

  /** Questions, instructions, a marked example, or the columns' numbers. */
  boolean isGuidance(RowShape shape) {
    int guiding = 0;
    int hints = 0;
    for (SheetColumn column : columns) {
      String text = grid.text(shape.row, column.index());
      guiding += !text.isEmpty() && guides(text) ? 1 : 0;
      hints +=
          column.meaning().isFactor()
                  && (StatedRange.isHint(text)
                      || (text.length() > 30
                          && Numerals.rank(grid.cell(shape.row, column.index())) == Numerals.NONE))
              ? 1
              : 0;
    }
    boolean example =
        Phrases.opening(shape.firstText).contains(CellWord.EXAMPLE)
            && (shape.firstText.length() <= 12 || shape.firstText.contains(":"));
    return (guiding >= 2 && guiding * 2 > shape.texts)
        || hints >= 2
        || example
        || countsColumns(shape);
  }

  public static boolean guides(String text) {
    boolean bracketed =
        "[<(".indexOf(text.charAt(0)) >= 0 && "]>)".indexOf(text.charAt(text.length() - 1)) >= 0;
    return (bracketed && text.length() > 5 && !StatedRange.isHint(text))
        || text.contains("?")
        || text.contains("？")
        || Phrases.opening(text).contains(CellWord.GUIDANCE);
  }

  private boolean countsColumns(RowShape shape) {
    return shape.filled >= 4
        && shape.filled * 2 > columns.size()
        && shape.ratings + shape.misfits + shape.links > 0
        && columns.stream().allMatch(column -> grid.text(shape.row, column.index()).length() <= 4)
        && (shape.misfits > 0
            || shape.firstText.replace("(", "").replace(")", "").equalsIgnoreCase("a"));
  }

  boolean repeatsHeader(RowShape shape) {
    int same = 0;
    int differing = 0;
    for (SheetColumn column : columns) {
      String text = grid.text(shape.row, column.index());
      if (!text.isEmpty() && isHeadingOf(column.index(), text)) {
        same++;
      } else if (!text.isEmpty() && ++differing * 3 > shape.filled) {
        return false;
      }
    }
    return same >= 2 || (same == 1 && header.last() > header.first());
  }

  private boolean isHeadingOf(int column, String text) {
    for (int row = header.first(); row <= header.last(); row++) {
      if (grid.text(row, column).equalsIgnoreCase(text)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the row heads some other table, such as a legend. */
  boolean isOtherHeader(RowShape shape) {
    if (shape.filled < 2) {
      return false;
    }
    int unknown = 0;
    for (SheetColumn column : columns) {
      String text = grid.text(shape.row, column.index());
      boolean other =
          !text.isEmpty()
              && (text.length() > 60
                  || Numerals.hasDigit(text)
                  || Heading.ofExact(text).unknownWords() > 0);
      if (other && ++unknown * 4 > shape.filled) {
        return false;
      }
    }
    return true;
  }

  /** A quick test that most rows of a table fail, and that a header of any FMEA passes. */
  boolean holdsAHeading(RowShape shape) {
    for (SheetColumn column : columns) {
      if (headings.contains(grid.text(shape.row, column.index()))) {
        return true;
      }
    }
    return false;
  }

  boolean namesFailures(RowShape shape) {
    return columns.stream()
        .anyMatch(
            column -> Heading.ofExact(grid.text(shape.row, column.index())).has(Concept.MODE));
  }

  /** A label such as "Highest RPN" under any column but the mode's, with figures and no rating. */
  boolean sumsUp(RowShape shape) {
    String label = "";
    boolean figure = false;
    for (SheetColumn column : columns) {
      Cell cell = grid.cell(shape.row, column.index());
      Meaning meaning = column.meaning();
      if (Phrases.isUnused(cell)) {
        continue;
      }
      if (Double.isNaN(Numerals.decimal(cell))) {
        if (!label.isEmpty() || meaning == Meaning.MODE) {
          return false;
        }
        label = cell.text();
      } else if (meaning == Meaning.RPN || meaning == Meaning.NEW_RPN) {
        figure = true;
      } else {
        return false;
      }
    }
    return figure
        && label.length() <= 60
        && (Phrases.opening(label).contains(CellWord.FOOTER)
            || Heading.ofExact(label).has(Concept.RPN));
  }

  /** A total, a signature line, a note or a page number. */
  boolean isFooter(RowShape shape) {
    String text = shape.firstText;
    int colon = Math.max(text.indexOf(':'), text.indexOf('：'));
    String label = colon > 0 ? text.substring(0, colon) : text;
    if (label.length() > 24 || !Phrases.opening(label).contains(CellWord.FOOTER)) {
      return colon > 0
          && shape.ratings == 0
          && label.length() <= 30
          && !Vocabulary.LABELS.of(label).isEmpty()
          && shape.links < 2;
    }
    boolean namesItem =
        colon < 0
            && shape.hasMode
            && shape.firstTextMeaning != Meaning.MODE
            && (shape.ratings > 0 || !label.contains(" "));
    return (!namesItem
            && Vocabulary.CELLS.of(label).contains(CellWord.FOOTER)
            && (shape.links < 2 || colon > 0))
        || (shape.isLone() && Numerals.hasDigit(label) && !shape.hasMode);
  }

  /** Whether the row's first text is merged across several columns of the table. */
  boolean isBanner(RowShape shape) {
    return shape.isLone()
        && grid.mergeAt(shape.row, shape.firstTextColumn)
            .filter(
                merge ->
                    columns.stream()
                            .filter(column -> merge.covers(shape.row, column.index()))
                            .count()
                        >= 3)
            .isPresent();
  }
}
