package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.List;

/**
 * Splits a row that stacks several causes in one cell, with their ratings a line each beside them.
 */
final class Stacks {
  private final List<SheetColumn> columns;
  private final int cause;
  private final int occurrence;

  Stacks(List<SheetColumn> columns) {
    this.columns = columns;
    List<Meaning> meanings = columns.stream().map(SheetColumn::meaning).toList();
    cause = meanings.indexOf(Meaning.CAUSE);
    occurrence = meanings.indexOf(Meaning.OCCURRENCE);
  }

  void addUnstacked(Line line, List<Line> lines) {
    int height =
        line.isCarried(occurrence) ? 0 : Numerals.ranksByLine(line.cell(occurrence)).size();
    if (height < 2 || Phrases.entries(line.cell(cause).text(), height).isEmpty()) {
      lines.add(line);
      return;
    }
    for (int level = 0; level < height; level++) {
      lines.add(level(line, level, height));
    }
  }

  private Line level(Line line, int level, int height) {
    Cell[] cells = new Cell[columns.size()];
    Line part = new Line(line.grid(), line.row(), cells, null);
    for (int column = 0; column < cells.length; column++) {
      Meaning meaning = columns.get(column).meaning();
      boolean ofMode =
          meaning.isStructure()
              || meaning.isEffect()
              || meaning == Meaning.MODE
              || meaning == Meaning.SEVERITY;
      List<String> entries = ofMode ? List.of() : Phrases.entries(line.ownText(column), height);
      cells[column] = entries.isEmpty() ? line.cell(column) : Cell.ofText(entries.get(level));
      if (entries.isEmpty() && (level > 0 || line.isCarried(column))) {
        part.carry(column, cells[column]);
      }
    }
    return part;
  }
}
