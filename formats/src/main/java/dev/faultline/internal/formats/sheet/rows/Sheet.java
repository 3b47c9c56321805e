package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.cells.Dates;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.scales.Scales;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.function.Predicate;

/** What all the readers of one table's lines share. */
record Sheet(
    Table table, Scales scales, Extras extras, Phrases phrases, Dates dates, Notices notices) {
  int column(Meaning meaning) {
    return table.column(meaning);
  }

  String text(Line line, Meaning meaning) {
    return line.cell(table.column(meaning)).text();
  }

  /** Whether the line itself has something in the column: not a merge, a stroke or a 0. */
  boolean hasOwn(Line line, int column) {
    return !line.isCarried(column) && !Phrases.isUnused(line.cell(column));
  }

  /** Faultline's own csv spells each risk out in full, on a row that has its verdict and scheme. */
  boolean blanksMeanDitto(Line line) {
    return text(line, Meaning.SCHEME).isEmpty() || !table.has(Meaning.DERIVED);
  }

  /** The text, or nothing where it only says that there is nothing: "None", "N/A" or a stroke. */
  String unlessPlaceholder(Line line, int column) {
    String text = line.cell(column).text();
    if (Phrases.isStroke(text) || (text.equals("0") && !table.meaning(column).isRerating())) {
      return "";
    }
    if (!phrases.of(text).contains(CellWord.NOTHING)) {
      return text;
    }
    noteOnce("placeholder", line, column, Phrases.quoted(text) + " is read as an empty cell.");
    return "";
  }

  /** The sheet's own RPN or Action Priority; empty where a formula had nothing to work on. */
  String stated(Line line, int column) {
    Cell cell = line.cell(column);
    return Phrases.isUnused(cell) ? "" : cell.text();
  }

  /** Said at the first cell of its kind, with the others named after it. */
  void noteOnce(String kind, Line line, int column, String message) {
    notices.addOnce(kind, table.address(line, column), message);
  }

  /** Notes the cells of a line that belong to no risk, since the line has none. */
  void noteLeftOver(Line line, Predicate<Meaning> read) {
    for (int column = 0; column < table.width(); column++) {
      if (hasOwn(line, column) && !read.test(table.meaning(column))) {
        noteOnce(
            "left over",
            line,
            column,
            Phrases.quoted(line.cell(column).text())
                + " is left out: its row has no failure to keep it with.");
      }
    }
  }
}
