package dev.faultline.internal.formats.report;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Table.Column;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns and cells of one evaluation: those of its figures that the scheme has. */
record Figures(Scheme scheme) {

  List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    scheme.factors().forEach(factor -> columns.add(Column.figure(factor.name().substring(0, 1))));
    if (scheme.hasRpn()) {
      columns.add(Column.figure("RPN"));
    }
    if (scheme.priorityTable() != null) {
      columns.add(Column.figure("AP"));
    }
    columns.add(Column.label("Verdict"));
    return columns;
  }

  List<Cell> cells(Evaluation evaluation) {
    List<Cell> cells = new ArrayList<>();
    scheme.factors().forEach(factor -> cells.add(Cell.of(written(evaluation, factor))));
    if (scheme.hasRpn()) {
      cells.add(orNone(evaluation.rpn()));
    }
    if (scheme.priorityTable() != null) {
      cells.add(orNone(evaluation.actionPriority()));
    }
    cells.add(Wording.verdict(evaluation.verdict()));
    return cells;
  }

  private String written(Evaluation evaluation, Factor factor) {
    Integer rank = evaluation.rank(factor);
    if (rank == null) {
      return evaluation.ratings().get(factor) == null ? Wording.NONE : "?";
    }
    return requireNonNull(scheme.scale(factor)).rank(rank).written();
  }

  private static Cell orNone(@Nullable Object figure) {
    return Cell.of(figure == null ? Wording.NONE : figure);
  }
}
