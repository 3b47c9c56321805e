package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.rows.Provenance;
import dev.faultline.internal.formats.xlsx.Marks;
import dev.faultline.internal.formats.xlsx.Origin;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An exported workbook that has come back, edited or not.
 *
 * @param analysis as it now stands
 */
public record ReturnedWorkbook(
    Analysis analysis, List<Notice> notices, Provenance provenance, Origin origin) {

  /**
   * Empty for a workbook that has to be read like any other sheet.
   *
   * @param whyNot is told the reason, if the workbook was once ours
   */
  public static Optional<ReturnedWorkbook> read(Workbook workbook, Consumer<Notice> whyNot) {
    Optional<Grid> hidden = Origin.sheetIn(workbook);
    List<Grid> marked =
        workbook.grids().stream().filter(grid -> FoundColumns.headingRowOf(grid) >= 0).toList();
    if (hidden.isEmpty() && marked.isEmpty()) {
      return Optional.empty();
    }
    Origin origin;
    Worksheet exported;
    FoundColumns columns;
    Notices notices = new Notices(workbook.notices());
    try {
      origin =
          Origin.read(hidden.orElseThrow(() -> new BadInputException("its hidden sheet is gone")));
      exported = Worksheet.of(origin.base(), origin.form());
      columns = new FoundColumns(worksheetAmong(marked, notices), exported, notices);
    } catch (BadInputException e) {
      whyNot.accept(
          new Notice(
              null,
              "This workbook was exported by Faultline, but "
                  + e.getMessage()
                  + ". It is read like any other sheet, without ids or what its form has no column for."));
      return Optional.empty();
    }
    List<Line> lines = Line.allIn(columns, exported);
    Parts parts = new Parts(columns, exported, lines, notices);
    Assembly assembly = new Assembly(columns, parts, exported, notices);
    Analysis analysis =
        assembly.analysis(new HeaderEdits(origin.base(), notices).read(columns, workbook));
    analysis = new NetRepair(exported.assessor().net(), assembly.places(), notices).of(analysis);
    analysis = new FigureCheck(columns, assembly.places(), exported, notices).of(analysis);
    return Optional.of(
        new ReturnedWorkbook(
            analysis, notices.all(), new Places(columns, assembly.places()), origin));
  }

  private static Grid worksheetAmong(List<Grid> marked, Notices notices) {
    Grid chosen =
        marked.stream()
            .min(
                Comparator.comparing(Grid::isHidden)
                    .thenComparing(grid -> !grid.name().equals(Marks.WORKSHEET)))
            .orElseThrow(() -> new BadInputException("its hidden id columns are gone"));
    for (Grid copy : marked) {
      if (!copy.equals(chosen)) {
        notices.add(
            copy.name(), "This copy of the worksheet is not read; \"" + chosen.name() + "\" is.");
      }
    }
    return chosen;
  }
}
