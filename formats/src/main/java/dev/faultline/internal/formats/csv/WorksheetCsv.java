package dev.faultline.internal.formats.csv;

import static dev.faultline.internal.core.model.Function.HIGHER_FUNCTION;
import static dev.faultline.internal.core.model.Function.REQUIREMENT;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Criticality;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scheme;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The worksheet in the classic form, one row a risk, for a spreadsheet to open. Several effects,
 * controls or actions share a cell, a line each, and the ratings are those that govern the risk.
 */
public final class WorksheetCsv {
  /** Without it Excel takes UTF-8 for the local code page. */
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final Analysis analysis;
  private final Scheme scheme;
  private final List<AssessedRisk> risks;
  private final CsvTable table = new CsvTable();

  private WorksheetCsv(Analysis analysis) {
    this.analysis = analysis;
    scheme = analysis.scheme();
    risks = Assessment.of(analysis).risks();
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
    worksheet.table.write(worksheet.risks, out);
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
    always("Effects", risk -> CsvTable.lines(risk.effects(), Node.TEXT));
    table.column("Severity", each -> written(each.initial(), Factor.SEVERITY));
    ifUsed("Special characteristic", risk -> risk.ofCause(Cause.SPECIAL_CLASS));
    ifUsed("Work element", risk -> risk.ofCause(Cause.ELEMENT));
    ifUsed("Function of work element", risk -> risk.ofCause(Cause.ELEMENT_FUNCTION));
    always("Cause", risk -> risk.ofCause(Node.TEXT));
    always("Prevention controls", risk -> controls(risk, Purpose.PREVENTION));
    table.column("Occurrence", each -> written(each.initial(), Factor.OCCURRENCE));
    ifUsed("Current controls", risk -> controls(risk, null));
    always("Detection controls", risk -> controls(risk, Purpose.DETECTION));
    if (scheme.detection() != null) {
      table.column("Detection", each -> written(each.initial(), Factor.DETECTION));
    }
  }

  private void criticality() {
    ifUsed("Mission phase", risk -> risk.mode().get(FailureMode.MISSION_PHASE));
    ifUsed("Failure rate data source", risk -> risk.mode().get(FailureMode.RATE_SOURCE));
    ifUsed("Beta", risk -> risk.mode().get(FailureMode.BETA));
    ifUsed("Alpha", risk -> risk.mode().get(FailureMode.ALPHA));
    ifUsed("Failure rate (per million hours)", risk -> risk.mode().get(FailureMode.FAILURE_RATE));
    ifUsed("Operating time (hours)", risk -> risk.mode().get(FailureMode.OPERATING_HOURS));
    table.columnIfUsed(risks, "Cm (" + Criticality.UNIT + ")", AssessedRisk::criticality);
  }

  private void results() {
    table.columnIfUsed(risks, "RPN", each -> each.initial().rpn());
    table.columnIfUsed(risks, "Action Priority", each -> each.initial().actionPriority());
    table.column("Verdict", each -> each.initial().verdict().words());
    ifUsed("Filter code", risk -> risk.ofCause(Cause.FILTER_CODE));
    ifUsed("Justification", risk -> risk.ofCause(Cause.JUSTIFICATION));
  }

  private void actions() {
    always("Recommended action", risk -> CsvTable.lines(risk.actions(), Node.TEXT));
    ofActions("Owner", Action.OWNER);
    ofActions("Due date", Action.DUE);
    ifUsed(
        "Status",
        risk ->
            risk.actions().stream().map(action -> action.status().words()).collect(joining("\n")));
    ofActions("Action taken", Action.TAKEN);
    ofActions("Evidence", Action.EVIDENCE);
    ofActions("Completion date", Action.COMPLETED);
    ifUsed(
        "Design change",
        risk -> risk.actions().stream().anyMatch(Action::changesDesign) ? "yes" : null);
    for (Factor factor : scheme.factors()) {
      table.columnIfUsed(
          risks,
          "New " + factor.words(),
          AssessmentCsv.revised(revised -> written(revised, factor)));
    }
    table.columnIfUsed(risks, "New RPN", AssessmentCsv.revised(Evaluation::rpn));
    table.columnIfUsed(
        risks, "New Action Priority", AssessmentCsv.revised(Evaluation::actionPriority));
    ofActions("Action remarks", Action.REMARKS);
    ifUsed("Remarks", risk -> risk.ofCause(Cause.REMARKS));
  }

  private void ownColumns() {
    for (Column column : analysis.columns()) {
      Field<String> field = column.field();
      always(column.text(), risk -> CsvTable.lines(risk.nodesOf(column.belongsTo()), field));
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

  /** A rank as the scheme writes it; a rating that is not on the scale, as the team wrote it. */
  private @Nullable Object written(Evaluation evaluation, Factor factor) {
    Integer rank = evaluation.rank(factor);
    return rank == null
        ? evaluation.ratings().get(factor)
        : requireNonNull(scheme.scale(factor)).rank(rank).written();
  }

  private void ofActions(String heading, Field<?> field) {
    ifUsed(heading, risk -> CsvTable.lines(risk.actions(), field));
  }

  private void always(String heading, Function<Risk, @Nullable Object> cell) {
    table.column(heading, each -> cell.apply(each.risk()));
  }

  private void ifUsed(String heading, Function<Risk, @Nullable Object> cell) {
    table.columnIfUsed(risks, heading, each -> cell.apply(each.risk()));
  }
}
