package dev.faultline.internal.formats.form;

import dev.faultline.internal.core.assessment.Criticality;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.VerdictBasis;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The columns of each form, in order. A scheme's figures are in every form, and a column that the
 * scheme has no use for is in none.
 */
final class FormPlan {
  private final Scheme scheme;
  private final boolean linked;
  private final List<FormColumn> columns = new ArrayList<>();
  private final List<FormColumn> optional = new ArrayList<>();
  private String band = "";

  FormPlan(Form form, FailureNet net) {
    Analysis analysis = net.analysis();
    linked = !net.isEmpty();
    scheme = analysis.scheme();
    switch (form) {
      case CLASSIC -> classic();
      case AIAG_VDA_DESIGN -> aiagVda(analysis, false);
      case AIAG_VDA_PROCESS -> aiagVda(analysis, true);
      case CRITICALITY -> criticality();
      case ETHICAL_REGISTER -> ethicalRegister();
      case CONTROL_PLAN ->
          throw new IllegalArgumentException("A control plan has no risks in rows.");
    }
    band = "Further columns";
    Set<String> seen = new HashSet<>();
    for (Column own : analysis.columns()) {
      if (seen.add(own.belongsTo() + own.text())) {
        columns.add(
            new FormColumn(
                own.text(),
                band,
                16,
                Content.TEXT,
                Meaning.EXTRA,
                own.belongsTo(),
                own.field(),
                null));
      }
    }
  }

  List<FormColumn> columns() {
    return columns;
  }

  /** Those of the columns that are shown only where the analysis has something for them. */
  List<FormColumn> optional() {
    return optional;
  }

  private void classic() {
    itemAndFunction();
    band = "Failure";
    add(Meaning.MODE, "Potential failure mode");
    add(Meaning.EFFECT, "Potential effects of failure");
    add(Meaning.SEVERITY, "Severity");
    inheritance();
    add(Meaning.SPECIAL_CLASS, "Classification");
    add(Meaning.CAUSE, "Potential cause of failure");
    impliedCauses();
    controls();
    results();
    classicActions();
  }

  private void itemAndFunction() {
    band = "Item and function";
    ifUsed(Meaning.PARENT_ITEM, "System");
    ifUsed(Meaning.ITEM_NUMBER, "Item number");
    add(Meaning.ITEM, "Item");
    add(Meaning.FUNCTION, "Function");
    add(Meaning.REQUIREMENT, "Requirement");
  }

  private void controls() {
    band = "Controls and risk";
    add(Meaning.PREVENTION_CONTROL, "Prevention controls");
    add(Meaning.OCCURRENCE, "Occurrence");
    ifUsed(Meaning.CONTROL, "Current controls");
    add(Meaning.DETECTION_CONTROL, "Detection controls");
    add(Meaning.DETECTION, "Detection");
  }

  private void inheritance() {
    ifLinked(Figure.INHERITANCE, "Inherited from");
  }

  private void impliedCauses() {
    ifLinked(Figure.IMPLIED_CAUSES, "Also arises from");
  }

  private void ifLinked(Figure figure, String heading) {
    if (linked) {
      ifUsed(new ColumnKinds(heading, band).of(figure));
    }
  }

  private void results() {
    add(Figure.RPN, "RPN");
    add(Figure.PRIORITY, "AP");
    if (scheme.verdictBy() != VerdictBasis.ACTION_PRIORITY || !scheme.riskClasses().isEmpty()) {
      add(Figure.VERDICT, "Verdict");
    }
  }

  private void classicActions() {
    band = "Actions";
    add(Meaning.ACTION, "Recommended action");
    followUp();
  }

  private void followUp() {
    add(Meaning.OWNER, "Responsible person");
    add(Meaning.DUE, "Target completion date");
    add(Meaning.STATUS, "Status");
    band = "Action results";
    add(Meaning.ACTION_TAKEN, "Action taken");
    ifUsed(Meaning.EVIDENCE, "Evidence");
    add(Meaning.COMPLETED, "Completion date");
    ifUsed(Meaning.DESIGN_CHANGE, "Design change");
    add(Meaning.NEW_SEVERITY, "New severity");
    add(Meaning.NEW_OCCURRENCE, "New occurrence");
    add(Meaning.NEW_DETECTION, "New detection");
    add(Figure.NEW_RPN, "New RPN");
    add(Figure.NEW_PRIORITY, "New AP");
    band = "Notes";
    ifUsed(text("Action remarks", Kind.ACTION, Action.REMARKS));
    remarks();
  }

  private void remarks() {
    ifUsed(Meaning.JUSTIFICATION, "Justification for no action");
    add(Meaning.REMARKS, "Remarks");
  }

  private void aiagVda(Analysis analysis, boolean process) {
    band = "Structure analysis (step 2)";
    add(Meaning.PARENT_ITEM, process ? "Process item" : "Next higher level");
    ifUsed(Meaning.ITEM_NUMBER, process ? "Step number" : "Item number");
    add(Meaning.ITEM, process ? "Process step" : "Focus element");
    add(Meaning.ELEMENT, process ? "Process work element" : "Next lower level");
    band = "Function analysis (step 3)";
    add(
        Meaning.HIGHER_FUNCTION,
        process ? "Function of the process item" : "Next higher level function");
    add(Meaning.FUNCTION, process ? "Function of the process step" : "Focus element function");
    ifUsed(Meaning.REQUIREMENT, "Requirement");
    add(
        Meaning.ELEMENT_FUNCTION,
        process ? "Function of the work element" : "Next lower level function");
    band = "Failure analysis (step 4)";
    add(Meaning.EFFECT, "Failure effects (FE)");
    add(Meaning.SEVERITY, "Severity");
    inheritance();
    add(Meaning.MODE, "Failure mode (FM)");
    add(Meaning.CAUSE, "Failure cause (FC)");
    impliedCauses();
    band = "Risk analysis (step 5)";
    add(Meaning.PREVENTION_CONTROL, "Current prevention control (PC)");
    add(Meaning.OCCURRENCE, "Occurrence");
    ifUsed(Meaning.CONTROL, "Current controls");
    add(Meaning.DETECTION_CONTROL, "Current detection controls (DC)");
    add(Meaning.DETECTION, "Detection");
    results();
    if (process) {
      add(Meaning.SPECIAL_CLASS, "Special characteristic");
    } else {
      ifUsed(Meaning.SPECIAL_CLASS, "Special characteristic");
    }
    add(Meaning.FILTER_CODE, "Filter code");
    band = "Optimization (step 6)";
    add(
        Meaning.PREVENTION_ACTION,
        hasUnclassedAction(analysis) ? "Prevention or other action" : "Prevention action");
    add(Meaning.DETECTION_ACTION, "Detection action");
    followUp();
  }

  private static boolean hasUnclassedAction(Analysis analysis) {
    return Risk.allIn(analysis).stream()
        .flatMap(risk -> risk.actions().stream())
        .anyMatch(action -> action.get(Action.PURPOSE) == null && !action.text().isEmpty());
  }

  private void criticality() {
    band = "Item and function";
    add(Figure.SERIAL, "ID");
    ifUsed(Meaning.PARENT_ITEM, "System");
    ifUsed(Meaning.ITEM_NUMBER, "Item number");
    add(Meaning.ITEM, "Item");
    add(Meaning.FUNCTION, "Function");
    band = "Failure";
    add(Meaning.MODE, "Failure mode");
    add(Meaning.CAUSE, "Failure cause");
    impliedCauses();
    add(Meaning.MISSION_PHASE, "Mission phase");
    band = "Failure effects";
    add(Meaning.LOCAL_EFFECT, "Local effect");
    add(Meaning.NEXT_EFFECT, "Next higher level effect");
    add(Meaning.END_EFFECT, "End effect");
    band = "Controls and risk";
    add(Meaning.DETECTION_CONTROL, "Failure detection method");
    add(Meaning.PREVENTION_CONTROL, "Compensating provisions");
    ifUsed(Meaning.CONTROL, "Current controls");
    add(Meaning.SEVERITY, "Severity class");
    inheritance();
    add(Meaning.OCCURRENCE, "Occurrence");
    add(Meaning.DETECTION, "Detection");
    results();
    band = "Criticality (" + Criticality.UNIT + ")";
    add(Meaning.RATE_SOURCE, "Failure rate data source");
    add(Meaning.BETA, "Failure effect probability (β)");
    add(Meaning.ALPHA, "Failure mode ratio (α)");
    add(Meaning.FAILURE_RATE, "Failure rate (λ, per million hours)");
    add(Meaning.OPERATING_TIME, "Operating time (t, hours)");
    add(Figure.MODE_CRITICALITY, "Mode criticality (Cm)");
    add(Figure.ITEM_CRITICALITY, "Item criticality (Cr)");
    band = "Notes";
    remarks();
  }

  private void ethicalRegister() {
    itemAndFunction();
    band = "Failure";
    add(Meaning.MODE, "Potential failure mode");
    add(Meaning.FAMILIES, "Families");
    add(Meaning.DRIVERS, "Drivers");
    ifUsed(Meaning.ALPHA, "Failure mode ratio (α)");
    add(Meaning.EFFECT, "Potential effects of failure");
    if (scheme.severityRules().satisfaction() == null) {
      add(Meaning.SEVERITY, "Severity");
    } else {
      add(Meaning.CRITERION, "System impact");
      add(Meaning.SATISFACTION, "User satisfaction");
      add(Figure.SEVERITY, "Severity");
    }
    inheritance();
    ifUsed(Meaning.SPECIAL_CLASS, "Classification");
    add(Meaning.CAUSE, "Potential cause of failure");
    impliedCauses();
    controls();
    results();
    if (!scheme.riskClasses().isEmpty()) {
      band = "Treatment of the item";
      add(Meaning.RISK_CLASS, "Risk class");
      add(Figure.GLOBAL_RPN, "Global RPN");
      add(Figure.TREATMENT, "Treatment called for");
      add(Meaning.DECISION, "Treatment decision");
      columns.add(text("Reason for the decision", Kind.ITEM, Item.DECISION_REASON));
    }
    classicActions();
  }

  private void add(Meaning meaning, String heading) {
    if (scheme.detection() != null
        || (meaning != Meaning.DETECTION && meaning != Meaning.NEW_DETECTION)) {
      columns.add(new ColumnKinds(heading, band).of(meaning));
    }
  }

  private void add(Figure figure, String heading) {
    boolean applies =
        switch (figure) {
          case RPN, NEW_RPN -> scheme.hasRpn();
          case PRIORITY, NEW_PRIORITY -> scheme.priorityTable() != null;
          default -> true;
        };
    if (applies) {
      columns.add(new ColumnKinds(heading, band).of(figure));
    }
  }

  private FormColumn text(String heading, Kind kind, Field<String> field) {
    return new FormColumn(heading, band, 22, Content.TEXT, Meaning.EXTRA, kind, field, null);
  }

  private void ifUsed(Meaning meaning, String heading) {
    ifUsed(new ColumnKinds(heading, band).of(meaning));
  }

  private void ifUsed(FormColumn column) {
    columns.add(column);
    optional.add(column);
  }
}
