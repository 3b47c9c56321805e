package dev.faultline.internal.formats.report;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.form.Content;
import dev.faultline.internal.formats.form.Figure;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.form.FormCell;
import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Document.Section;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Table.Column;
import dev.faultline.internal.formats.report.content.Table.Role;
import dev.faultline.internal.formats.report.content.Table.Setting;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The worksheet, in the columns and spans of its form. */
record WorksheetSection(Worksheet worksheet, Iterable<FormRow> rows) {
  /** In a form's own measure, a column up to this wide has no room for a word across it. */
  private static final int NARROW = 6;

  private static final int LONGEST_LEVEL_HEADING = 3;
  private static final int LONGEST_TURNED_HEADING = 30;

  private static final String NOTE =
      "Ratings and verdicts here are the initial ones. A new rating is that of its own action, done or only planned.";

  /** Beside the ratings and the actions, what figures and verdicts are worked out from. */
  private static final Set<Meaning> INPUTS =
      Set.of(
          Meaning.RISK_CLASS,
          Meaning.MISSION_PHASE,
          Meaning.ALPHA,
          Meaning.BETA,
          Meaning.FAILURE_RATE,
          Meaning.OPERATING_TIME);

  static Section of(Worksheet worksheet) {
    return new WorksheetSection(worksheet, worksheet.rows()).section(worksheet.columns());
  }

  /** With further columns where the form has none for something that a figure depends on. */
  static Section toReadBack(Worksheet worksheet) {
    // The register's rows serve every form: they have both the actions and the items' sums.
    Worksheet register = Worksheet.of(worksheet.analysis(), Form.ETHICAL_REGISTER);
    Worksheet criticality = Worksheet.of(worksheet.analysis(), Form.CRITICALITY);
    WorksheetSection section = new WorksheetSection(worksheet, register.rows());
    List<FormColumn> columns = new ArrayList<>(worksheet.columns());
    boolean lacksActions = columns.stream().noneMatch(column -> column.meaning().isRerating());
    for (Worksheet other : List.of(criticality, register)) {
      for (FormColumn column : other.columns()) {
        boolean needed =
            INPUTS.contains(column.meaning()) || (lacksActions && column.tier() == Tier.ACTION);
        if (needed
            && columns.stream().noneMatch(each -> each.heading().equals(column.heading()))
            && !section.isBlank(column)) {
          columns.add(column);
        }
      }
    }
    return section.section(columns);
  }

  private Section section(List<FormColumn> columns) {
    Table table =
        new Table(
            Role.WORKSHEET,
            columns.stream().map(this::column).toList(),
            () -> allRows().map(row -> cells(columns, row)).iterator());
    return new Section("Worksheet", List.of(Block.note(NOTE), Wording.key(), table));
  }

  /** A blank column keeps its place in the form, and gives its room to the others. */
  private Column column(FormColumn column) {
    int length = column.heading().length();
    boolean turned =
        length > LONGEST_LEVEL_HEADING
            && length <= LONGEST_TURNED_HEADING
            && (column.width() <= NARROW
                || column.content() == Content.RATING
                || (rows.iterator().hasNext() && isBlank(column)));
    Setting level = column.content().isCentred() ? Setting.FIGURE : Setting.TEXT;
    return new Column(column.band(), column.heading(), turned ? Setting.NARROW : level);
  }

  private boolean isBlank(FormColumn column) {
    return allRows().allMatch(row -> worksheet.cell(column, row).value() == null);
  }

  /** A risk's first row says again what stands above it, for a format that has no spans. */
  private List<Cell> cells(List<FormColumn> columns, FormRow row) {
    boolean startsRisk = row.span(Tier.CAUSE) > 0;
    List<Cell> cells = new ArrayList<>();
    for (FormColumn column : columns) {
      int span = row.span(column.tier());
      cells.add((span > 0 || startsRisk ? cell(column, row) : Cell.EMPTY).spanning(span));
    }
    return cells;
  }

  /** Where the priority is the verdict, a blank one would pass for a low risk. */
  private Cell cell(FormColumn column, FormRow row) {
    FormCell cell = worksheet.cell(column, row);
    AssessedRisk risk = row.risk();
    boolean unrated =
        column.figure() == Figure.PRIORITY
            && risk != null
            && risk.initial().verdict() == Verdict.UNRATED;
    Cell shown = Cell.of(cell.text()).marked(unrated ? Verdict.UNRATED : cell.verdict());
    return column.meaning() == Meaning.NEW_SEVERITY && lowersSeverityUncounted(row)
        ? shown.noted("no design change")
        : shown;
  }

  /** The form shows a re-rating as written, while the rest of the report keeps the old severity. */
  private boolean lowersSeverityUncounted(FormRow row) {
    AssessedRisk risk = row.risk();
    Action action = row.action();
    Scale scale = worksheet.analysis().scheme().severity();
    Integer before = risk == null ? null : risk.initial().severity();
    Integer after =
        action == null || action.changesDesign()
            ? null
            : Ratings.rankOn(scale, action.get(Action.SEVERITY));
    return before != null && after != null && scale.isWorse(before, after);
  }

  private Stream<FormRow> allRows() {
    return StreamSupport.stream(rows.spliterator(), false);
  }
}
