package dev.faultline.internal.formats.csv;

import static dev.faultline.internal.core.model.Function.HIGHER_FUNCTION;
import static dev.faultline.internal.core.model.Function.REQUIREMENT;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Criticality;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.assessment.Severity;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The worksheet in the classic form, one row a risk, for a spreadsheet to open. Several effects or
 * controls share a cell, a line each, beside the ratings that govern the risk. A second action gets
 * a row of its own, since it has its own status and re-rating.
 */
public final class WorksheetCsv {
  /** Without it Excel takes UTF-8 for the local code page. */
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private record Row(AssessedRisk assessed, @Nullable Action action, boolean first) {
    static Stream<Row> allOf(AssessedRisk assessed) {
      List<Action> actions = assessed.risk().actions();
      return IntStream.range(0, Math.max(1, actions.size()))
          .mapToObj(at -> new Row(assessed, actions.isEmpty() ? null : actions.get(at), at == 0));
    }
  }

  private final Analysis analysis;
  private final Scheme scheme;
  private final Assessor assessor;
  private final List<Row> rows;
  private final CsvTable<Row> table = new CsvTable<>();

  private WorksheetCsv(Analysis analysis) {
    this.analysis = analysis;
    scheme = analysis.scheme();
    assessor = new Assessor(analysis);
    rows = Assessment.of(assessor).risks().stream().flatMap(Row::allOf).toList();
  }

  public static void write(Analysis analysis, OutputStream out) throws IOException {
    WorksheetCsv worksheet = new WorksheetCsv(analysis);
    worksheet.structure();
    worksheet.failures();
    worksheet.criticality();
    worksheet.results();
    worksheet.actions();
    worksheet.ownColumns();
    out.write(BYTE_ORDER_MARK);
    worksheet.table.write(worksheet.rows, out);
  }

  private void structure() {
    ifUsed(
        "System",
        risk ->
            risk.items().stream()
                .limit(risk.items().size() - 1L)
                .map(Item::name)
                .collect(joining(" / ")));
    ifUsed("Item number", risk -> risk.item().get(Item.NUMBER));
    always("Item", risk -> risk.item().text());
    ifUsed("Risk class", Risk::riskClassId);
    ifUsed("Treatment", risk -> risk.item().get(Item.DECISION));
    ifUsed("Next higher level function", risk -> risk.function().get(HIGHER_FUNCTION));
    always("Function", risk -> risk.function().text());
    ifUsed("Requirement", risk -> risk.function().get(REQUIREMENT));
  }

  private void failures() {
    always("Failure mode", risk -> risk.mode().text());
    ifUsed("Families", risk -> String.join("\n", risk.mode().list(FailureMode.FAMILIES)));
    ifUsed("Drivers", risk -> String.join("\n", risk.mode().list(FailureMode.DRIVERS)));
    figure("Effects", each -> String.join("\n", each.effects()));
    if (scheme.severityRules().satisfaction() == null) {
      figure("Severity", each -> written(each.initial(), Factor.SEVERITY));
    } else {
      always("Severity (system impact)", risk -> assessor.severityOf(risk).impact());
      always("Severity (user satisfaction)", this::governingSatisfaction);
    }
    figureIfUsed(
        "Inherited from", each -> each.inheritance() == null ? null : each.inheritance().words());
    ifUsed("Special characteristic", risk -> risk.ofCause(Cause.SPECIAL_CLASS));
    ifUsed("Work element", risk -> risk.ofCause(Cause.ELEMENT));
    ifUsed("Function of work element", risk -> risk.ofCause(Cause.ELEMENT_FUNCTION));
    always("Cause", risk -> risk.ofCause(Node.TEXT));
    always("Prevention controls", risk -> controls(risk, Purpose.PREVENTION));
    figure("Occurrence", each -> written(each.initial(), Factor.OCCURRENCE));
    ifUsed("Current controls", risk -> controls(risk, null));
    always("Detection controls", risk -> controls(risk, Purpose.DETECTION));
    if (scheme.detection() != null) {
      figure("Detection", each -> written(each.initial(), Factor.DETECTION));
    }
  }

  private void criticality() {
    ifUsed("Mission phase", risk -> risk.mode().get(FailureMode.MISSION_PHASE));
    ifUsed("Failure rate data source", risk -> risk.mode().get(FailureMode.RATE_SOURCE));
    ifUsed("Beta", risk -> risk.mode().get(FailureMode.BETA));
    ifUsed("Alpha", risk -> risk.mode().get(FailureMode.ALPHA));
    ifUsed("Failure rate (per million hours)", risk -> risk.mode().get(FailureMode.FAILURE_RATE));
    ifUsed("Operating time (hours)", risk -> risk.mode().get(FailureMode.OPERATING_HOURS));
    figureIfUsed("Cm (" + Criticality.UNIT + ")", AssessedRisk::criticality);
  }

  private void results() {
    figureIfUsed("RPN", each -> each.initial().rpn());
    figureIfUsed("Action Priority", each -> each.initial().actionPriority());
    figure("Verdict", each -> each.initial().verdict().words());
    ifUsed("Filter code", risk -> risk.ofCause(Cause.FILTER_CODE));
    ifUsed("Justification", risk -> risk.ofCause(Cause.JUSTIFICATION));
  }

  private void actions() {
    table.column("Recommended action", ofAction(Node::text));
    actionField("Owner", Action.OWNER);
    actionField("Due date", Action.DUE);
    table.columnIfUsed(rows, "Status", ofAction(action -> action.status().words()));
    actionField("Action taken", Action.TAKEN);
    actionField("Evidence", Action.EVIDENCE);
    actionField("Completion date", Action.COMPLETED);
    table.columnIfUsed(
        rows, "Design change", ofAction(action -> action.changesDesign() ? "yes" : null));
    for (Factor factor : scheme.factors()) {
      table.columnIfUsed(
          rows,
          "New " + factor.words(),
          ofAction(action -> written(action.get(Action.rerating(factor)), factor)));
    }
    table.columnIfUsed(rows, "New RPN", afterAction(Evaluation::rpn));
    table.columnIfUsed(rows, "New Action Priority", afterAction(Evaluation::actionPriority));
    actionField("Action remarks", Action.REMARKS);
    ifUsed("Remarks", risk -> risk.ofCause(Cause.REMARKS));
  }

  private void ownColumns() {
    for (Column column : analysis.columns()) {
      Field<String> field = column.field();
      if (column.belongsTo() == Kind.ACTION) {
        table.column(column.text(), ofAction(action -> action.get(field)));
      } else {
        always(column.text(), risk -> CsvTable.lines(risk.nodesOf(column.belongsTo()), field));
      }
    }
    always("Scheme", risk -> scheme.id());
  }

  private static String controls(Risk risk, @Nullable Purpose purpose) {
    return CsvTable.lines(
        risk.controls().stream()
            .filter(control -> control.get(Control.PURPOSE) == purpose)
            .toList(),
        Node.TEXT);
  }

  /** The severity, where the second scale raises it; else the one effect's own rating there. */
  private @Nullable Rating governingSatisfaction(Risk risk) {
    Severity severity = assessor.severityOf(risk);
    if (!Objects.equals(severity.rating(), severity.impact())) {
      return severity.rating();
    }
    return risk.effects().size() == 1 ? risk.effects().get(0).get(Effect.SATISFACTION) : null;
  }

  private @Nullable Object written(Evaluation evaluation, Factor factor) {
    return written(evaluation.ratings().get(factor), factor);
  }

  /** A rank as the scheme writes it; a rating that is not on the scale, as the team wrote it. */
  private @Nullable Object written(@Nullable Rating rating, Factor factor) {
    Scale scale = requireNonNull(scheme.scale(factor));
    Integer rank = Ratings.rankOn(scale, rating);
    return rank == null ? rating : scale.rank(rank).written();
  }

  private void actionField(String heading, Field<?> field) {
    table.columnIfUsed(rows, heading, ofAction(action -> action.get(field)));
  }

  private static Function<Row, @Nullable Object> ofAction(Function<Action, @Nullable Object> cell) {
    return row -> row.action() == null ? null : cell.apply(row.action());
  }

  private Function<Row, @Nullable Object> afterAction(
      Function<Evaluation, @Nullable Object> figure) {
    return row ->
        row.action() == null || !row.action().rerates()
            ? null
            : figure.apply(assessor.afterAction(row.assessed().risk(), row.action()));
  }

  private void always(String heading, Function<Risk, @Nullable Object> cell) {
    figure(heading, each -> cell.apply(each.risk()));
  }

  private void ifUsed(String heading, Function<Risk, @Nullable Object> cell) {
    figureIfUsed(heading, each -> cell.apply(each.risk()));
  }

  private void figure(String heading, Function<AssessedRisk, @Nullable Object> cell) {
    table.column(heading, row -> row.first() ? cell.apply(row.assessed()) : null);
  }

  private void figureIfUsed(String heading, Function<AssessedRisk, @Nullable Object> cell) {
    table.columnIfUsed(rows, heading, row -> row.first() ? cell.apply(row.assessed()) : null);
  }
}
