package dev.faultline.internal.server.imports;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.server.lists.RiskLine;
import java.util.ArrayList;
import java.util.List;

/**
 * One row of the user's sheet, beside the risks that were read from it.
 *
 * @param number as the user sees it
 */
record PreviewRow(int number, Role role, List<PreviewCell> cells, List<PreviewRisk> risks) {
  private static final int LONGEST_TEXT = 400;

  enum Role implements Keyword {
    HEADER,
    BODY,
    OUTSIDE
  }

  /**
   * A cell, or the part of a merged range that lies in this row.
   *
   * @param repeated whether the range starts in a row above
   */
  record PreviewCell(int column, int span, String text, boolean repeated) {}

  record PreviewRisk(
      String item, String mode, List<String> effects, String cause, Evaluation initial) {
    static PreviewRisk of(AssessedRisk assessed) {
      RiskLine line = RiskLine.of(assessed);
      return new PreviewRisk(
          line.item(), line.mode(), assessed.effects(), line.cause(), line.initial());
    }
  }

  static PreviewRow of(Attempt attempt, int row) {
    Layout layout = attempt.layout();
    Grid grid = layout.grid();
    return new PreviewRow(
        grid.rowNumber(row),
        layout.header().contains(row)
            ? Role.HEADER
            : layout.body().contains(row) ? Role.BODY : Role.OUTSIDE,
        cellsOf(grid, row),
        attempt.risksByRow().getOrDefault(grid.address(row), List.of()).stream()
            .map(PreviewRisk::of)
            .toList());
  }

  private static List<PreviewCell> cellsOf(Grid grid, int row) {
    List<PreviewCell> cells = new ArrayList<>();
    int end = ImportPreview.columnsShown(grid);
    for (int column = 0; column < end; ) {
      Merge range = grid.mergeAt(row, column).orElse(new Merge(row, column, row, column));
      int span = Math.min(end, range.lastColumn() + 1) - column;
      cells.add(
          new PreviewCell(
              column, span, shortened(grid.shownAt(row, column).text()), range.firstRow() < row));
      column += span;
    }
    return cells;
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
  }
}
