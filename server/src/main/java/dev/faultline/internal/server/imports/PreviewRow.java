package dev.faultline.internal.server.imports;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.server.lists.RiskLine;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One row of the user's sheet, beside the risks that were read from it.
 *
 * @param number as the user sees it
 * @param cells a merged range shows its text in each cell
 * @param repeated the columns whose text comes from a merge that starts elsewhere
 */
record PreviewRow(
    int number, Role role, List<String> cells, List<Integer> repeated, List<PreviewRisk> risks) {
  private static final int LONGEST_TEXT = 400;

  enum Role implements Keyword {
    HEADER,
    BODY,
    OUTSIDE
  }

  record PreviewRisk(
      String item, String mode, List<String> effects, String cause, Evaluation initial) {
    static PreviewRisk of(AssessedRisk assessed) {
      RiskLine line = RiskLine.of(assessed);
      return new PreviewRisk(
          line.item(),
          line.mode(),
          RiskLine.wordings(assessed.risk().effects()),
          line.cause(),
          line.initial());
    }
  }

  static PreviewRow of(Attempt attempt, int row) {
    Layout layout = attempt.layout();
    Grid grid = layout.grid();
    List<Integer> columns = IntStream.range(0, ImportPreview.columnsShown(grid)).boxed().toList();
    return new PreviewRow(
        grid.rowNumber(row),
        layout.header().contains(row)
            ? Role.HEADER
            : layout.body().contains(row) ? Role.BODY : Role.OUTSIDE,
        columns.stream().map(column -> shortened(grid.shownAt(row, column).text())).toList(),
        columns.stream()
            .filter(
                column ->
                    grid.mergeAt(row, column)
                        .filter(merge -> !merge.startsAt(row, column))
                        .isPresent())
            .toList(),
        attempt.risksByRow().getOrDefault(grid.address(row), List.of()).stream()
            .map(PreviewRisk::of)
            .toList());
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
  }
}
