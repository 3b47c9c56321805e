package dev.faultline.internal.server.criticality;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.CriticalityMatrix;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.server.lists.Paging;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.NotFoundException;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/internal/analyses/{id}/criticality")
final class CriticalityRoutes {
  /** A fuller cell lists only its first few, so that the matrix keeps its shape. */
  private static final int FULL_CELL = 6;

  private static final int FIRST_FEW = 3;

  /**
   * What the matrix sets against the severity classes: occurrence levels, or criticality numbers.
   */
  enum MatrixForm implements Keyword {
    QUALITATIVE,
    QUANTITATIVE
  }

  /** Rows and classes run worst first. Unplaced modes lack a class, or what the rows go by. */
  record ModeMatrix(MatrixForm form, List<String> classes, List<ModeRow> rows, int unplaced) {}

  record ModeRow(String label, List<ModeCell> cells) {}

  /** How many modes a cell holds, and the first few of them. */
  record ModeCell(@Nullable Verdict zone, int total, List<ModeLine> modes) {}

  record ModeList(Paging paging, List<ModeLine> modes) {
    static ModeList of(List<AssessedMode> all, int offset) {
      Paging paging = Paging.of(all, offset);
      return new ModeList(paging, paging.cut(all).map(ModeLine::of).toList());
    }
  }

  /** Only where some item has a criticality number are there any items. */
  record ItemCriticalities(Paging paging, List<ItemCriticality> items) {}

  private final Analyses analyses;

  CriticalityRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(summary = "The criticality matrix, with the first modes of each cell")
  @GetMapping("/{form}")
  ModeMatrix criticalityMatrix(@PathVariable String id, @PathVariable MatrixForm form) {
    Analysis analysis = analyses.snapshot(id).analysis();
    CriticalityMatrix matrix = matrixOf(analysis, form);
    boolean withheld = analysis.get(Analysis.VERDICTS_WITHHELD) != null;
    return new ModeMatrix(
        form,
        matrix.classes().stream().map(each -> each.id() + " " + each.name()).toList(),
        matrix.rows().stream()
            .map(
                row ->
                    new ModeRow(
                        row.label(),
                        row.cells().stream().map(cell -> cell(cell, withheld)).toList()))
            .toList(),
        matrix.unplaced().size());
  }

  @Operation(summary = "All modes of one cell of the matrix, by row and column from 0")
  @GetMapping("/{form}/{row}/{column}")
  ModeList modesInCell(
      @PathVariable String id,
      @PathVariable MatrixForm form,
      @PathVariable int row,
      @PathVariable int column,
      @RequestParam(defaultValue = "0") int offset) {
    CriticalityMatrix matrix = matrixOf(analyses.snapshot(id).analysis(), form);
    if (row < 0 || row >= matrix.rows().size() || column < 0 || column >= matrix.classes().size()) {
      throw new NotFoundException("The matrix has no such cell.");
    }
    return ModeList.of(matrix.rows().get(row).cells().get(column).modes(), offset);
  }

  @Operation(summary = "The modes that have no place in the matrix")
  @GetMapping("/{form}/unplaced")
  ModeList unplacedModes(
      @PathVariable String id,
      @PathVariable MatrixForm form,
      @RequestParam(defaultValue = "0") int offset) {
    return ModeList.of(matrixOf(analyses.snapshot(id).analysis(), form).unplaced(), offset);
  }

  @Operation(summary = "The modes of the two worst severity classes")
  @GetMapping("/severest")
  ModeList severestModes(@PathVariable String id, @RequestParam(defaultValue = "0") int offset) {
    Analysis analysis = analyses.snapshot(id).analysis();
    return ModeList.of(
        CriticalityMatrix.severestOf(
            analysis.scheme(), AssessedMode.allIn(Assessment.of(analysis))),
        offset);
  }

  @Operation(summary = "Each item's criticality by severity class and mission phase")
  @GetMapping("/items")
  ItemCriticalities itemCriticalities(
      @PathVariable String id, @RequestParam(defaultValue = "0") int offset) {
    List<AssessedItem> all = AssessedItem.allIn(Assessment.of(analyses.snapshot(id).analysis()));
    List<AssessedItem> items =
        all.stream().allMatch(item -> item.criticality().isEmpty()) ? List.of() : all;
    Paging paging = Paging.of(items, offset);
    return new ItemCriticalities(paging, paging.cut(items).map(ItemCriticality::of).toList());
  }

  private static CriticalityMatrix matrixOf(Analysis analysis, MatrixForm form) {
    List<AssessedMode> modes = AssessedMode.allIn(Assessment.of(analysis));
    return form == MatrixForm.QUALITATIVE
        ? CriticalityMatrix.qualitative(analysis.scheme(), modes)
        : CriticalityMatrix.quantitative(analysis.scheme(), modes);
  }

  /** A zone is a verdict, so it is withheld with the others. */
  private static ModeCell cell(CriticalityMatrix.Cell cell, boolean withheld) {
    int listed = cell.modes().size() > FULL_CELL ? FIRST_FEW : FULL_CELL;
    return new ModeCell(
        withheld ? null : cell.zone(),
        cell.modes().size(),
        cell.modes().stream().limit(listed).map(ModeLine::of).toList());
  }
}
