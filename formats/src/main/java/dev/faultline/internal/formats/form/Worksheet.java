package dev.faultline.internal.formats.form;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An analysis laid out in a form. Rows are made as they are asked for, an item at a time. */
public final class Worksheet {
  /** Starts each entry of a cell that lists several effects or controls. */
  public static final String BULLET = "• ";

  /** Stands between the names of the items above an item. */
  public static final String PATH_SEPARATOR = " / ";

  private final Analysis analysis;
  private final Form form;
  private final Assessor assessor;
  private final CellValues values;
  private final List<FormColumn> columns;
  private final List<FormColumn> unusedColumns;
  private final List<FormColumn> blankColumns;
  private final boolean showsActions;
  private final boolean showsTotals;

  private Worksheet(Analysis analysis, Form form) {
    this.analysis = analysis;
    this.form = form;
    assessor = new Assessor(analysis);
    values = new CellValues(assessor, form);
    FormPlan plan = new FormPlan(form, assessor.net());
    showsActions = plan.columns().stream().anyMatch(column -> column.tier() == Tier.ACTION);
    showsTotals = form == Form.CRITICALITY || form == Form.ETHICAL_REGISTER;
    List<FormColumn> blank = new ArrayList<>(plan.columns());
    blank.removeIf(column -> column.figure() != null && !plan.optional().contains(column));
    for (FormRow row : new RowWalk(analysis, assessor, showsActions, false)) {
      blank.removeIf(column -> row.span(column.tier()) > 0 && values.of(column, row) != null);
    }
    blankColumns = blank;
    unusedColumns = plan.optional().stream().filter(blank::contains).toList();
    columns = plan.columns().stream().filter(column -> !unusedColumns.contains(column)).toList();
  }

  public static Worksheet of(Analysis analysis, Form form) {
    return new Worksheet(analysis, form);
  }

  /** A choice as it stands in a cell: {@code Action required}. */
  public static String label(Keyword choice) {
    String words = choice.words();
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  public Analysis analysis() {
    return analysis;
  }

  public Assessor assessor() {
    return assessor;
  }

  public Form form() {
    return form;
  }

  public List<HeaderEntry> header() {
    return HeaderEntry.allOf(analysis);
  }

  /** From left to right, the team's own last. */
  public List<FormColumn> columns() {
    return columns;
  }

  /** The columns that are left out because this analysis has nothing to put in them. */
  public List<FormColumn> unusedColumns() {
    return unusedColumns;
  }

  /** Whether nobody has written anything in a column. */
  public boolean isBlank(FormColumn column) {
    return blankColumns.contains(column);
  }

  /** From top to bottom. They can be gone through any number of times. */
  public Iterable<FormRow> rows() {
    return new RowWalk(analysis, assessor, showsActions, showsTotals);
  }

  /** One for each column, the covered ones included. */
  public List<FormCell> cells(FormRow row) {
    List<FormCell> cells = new ArrayList<>(columns.size());
    for (FormColumn column : columns) {
      int span = row.span(column.tier());
      cells.add(span == 0 ? new FormCell(column, null, 0, null) : cell(column, row, span));
    }
    return cells;
  }

  /** What stands in a column beside this row, even if the cell starts further up. */
  public FormCell cell(FormColumn column, FormRow row) {
    return cell(column, row, 1);
  }

  private FormCell cell(FormColumn column, FormRow row, int span) {
    return new FormCell(column, values.of(column, row), span, values.verdictOf(column, row));
  }

  /**
   * By node, in order, the entries of a cell that lists effects or controls, without bullets. An
   * effect that the failure net implies goes by the id of the mode above.
   */
  public Map<NodeId, String> entries(FormColumn column, FormRow row) {
    return values.entries(column, row);
  }
}
