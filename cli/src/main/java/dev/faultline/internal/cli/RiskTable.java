package dev.faultline.internal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.cli.TextTable.Line;
import dev.faultline.internal.cli.TextTable.Setting;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ranked risks. A re-rated one has further lines: "now" and "plan". */
final class RiskTable {
  static final String BEYOND_APPETITE = "!";
  static final String DISAGREE = "*";
  static final String INHERITED = "^";

  /** Below this width item, mode and cause share one column. */
  private static final int WIDE = 120;

  private record Stage(String label, Evaluation evaluation) {}

  private record Entry(AssessedRisk assessed, List<Stage> stages) {}

  private final TextTable table = new TextTable();
  private final List<Function<Entry, List<Line>>> cells = new ArrayList<>();
  private final Assessment assessment;
  private final boolean reasons;
  private final int width;

  RiskTable(Assessment assessment, boolean reasons, int width) {
    this.assessment = assessment;
    this.reasons = reasons;
    this.width = width;
  }

  TextTable table() {
    figureColumns(assessment.analysis().scheme());
    wordingColumns();
    int position = 0;
    for (AssessedRisk risk : assessment.worstFirst()) {
      Entry entry = new Entry(risk, stagesOf(risk, ++position));
      table.row(cells.stream().map(cell -> cell.apply(entry)).toList());
    }
    return table;
  }

  private static List<Stage> stagesOf(AssessedRisk risk, int position) {
    List<Stage> stages =
        new ArrayList<>(List.of(new Stage(String.valueOf(position), risk.initial())));
    if (!risk.current().equals(risk.initial())) {
      stages.add(new Stage("now", risk.current()));
    }
    if (!risk.forecast().equals(risk.current())) {
      stages.add(new Stage("plan", risk.forecast()));
    }
    return stages;
  }

  private void figureColumns(Scheme scheme) {
    staged("#", Setting.RIGHT, stage -> new Line(stage.label(), Style.FAINT));
    staged(
        "Verdict",
        Setting.LEFT,
        stage -> new Line(verdict(stage.evaluation()), Style.of(stage.evaluation().verdict())));
    if (scheme.priorityTable() != null) {
      figure(
          "AP",
          Setting.LEFT,
          each ->
              each.rpnAndPriorityDisagree()
                  ? each.actionPriority() + DISAGREE
                  : each.actionPriority());
    }
    if (scheme.hasRpn()) {
      figure("RPN", Setting.RIGHT, Evaluation::rpn);
    }
    for (Factor factor : scheme.factors()) {
      column(
          factor.name().substring(0, 1),
          Setting.RIGHT,
          entry ->
              entry.stages().stream()
                  .map(
                      stage ->
                          mark(entry.assessed(), stage, factor)
                              + written(scheme, stage.evaluation(), factor))
                  .map(text -> new Line(text, Style.PLAIN))
                  .toList());
    }
    if (assessment.risks().stream().anyMatch(risk -> risk.criticality() != null)) {
      column(
          "Cm",
          Setting.RIGHT,
          entry -> TextTable.cell(CriticalityText.number(entry.assessed().criticality())));
    }
  }

  private static String mark(AssessedRisk risk, Stage stage, Factor factor) {
    boolean inherited =
        factor == Factor.SEVERITY
            && risk.inheritance() != null
            && Objects.equals(stage.evaluation().severity(), risk.initial().severity());
    return inherited ? INHERITED : "";
  }

  private String verdict(Evaluation evaluation) {
    String words =
        width < WIDE
            ? evaluation.verdict().words().replace("action ", "")
            : evaluation.verdict().words();
    return evaluation.beyondAppetite() ? words + " " + BEYOND_APPETITE : words;
  }

  private static String written(Scheme scheme, Evaluation evaluation, Factor factor) {
    Integer rank = evaluation.rank(factor);
    if (rank == null) {
      return evaluation.ratings().get(factor) == null ? "-" : "?";
    }
    return requireNonNull(scheme.scale(factor)).rank(rank).written();
  }

  private void wordingColumns() {
    if (width < WIDE) {
      column(
          "Item, failure mode and cause",
          Setting.TEXT,
          entry -> withReason(entry, oneLine(entry.assessed().risk())));
    } else {
      if (assessment.risks().stream().anyMatch(risk -> !itemOf(risk.risk()).isEmpty())) {
        column(
            "Item", Setting.TEXT, entry -> TextTable.cell(flat(itemOf(entry.assessed().risk()))));
      }
      column(
          "Failure mode",
          Setting.TEXT,
          entry -> TextTable.cell(flat(entry.assessed().risk().mode().text())));
      column("Cause", Setting.TEXT, entry -> withReason(entry, causeOf(entry.assessed().risk())));
    }
    if (width >= 70 && assessment.risks().stream().anyMatch(risk -> risk.risk().source() != null)) {
      column("Row", Setting.RIGHT, entry -> TextTable.cell(rowOf(entry.assessed().risk())));
    }
  }

  private static String oneLine(Risk risk) {
    String item = itemOf(risk);
    String cause = causeOf(risk);
    return (item.isEmpty() ? "" : item + ": ")
        + risk.mode().text()
        + (cause.isEmpty() ? "" : " - cause: " + cause);
  }

  /** Some sheets name only the function. */
  private static String itemOf(Risk risk) {
    return risk.item().name().isEmpty() ? risk.function().text() : risk.item().name();
  }

  private static String causeOf(Risk risk) {
    return requireNonNullElse(risk.ofCause(Node.TEXT), "");
  }

  private static @Nullable String rowOf(Risk risk) {
    String source = risk.source();
    return source == null ? null : source.substring(source.lastIndexOf('!') + 1);
  }

  private static String flat(String text) {
    return text.lines().map(String::strip).collect(joining(" "));
  }

  private List<Line> withReason(Entry entry, String text) {
    Line wording = new Line(flat(text), Style.PLAIN);
    return reasons
        ? List.of(wording, new Line(entry.assessed().initial().reason(), Style.FAINT))
        : List.of(wording);
  }

  private void figure(
      String heading, Setting setting, Function<Evaluation, @Nullable Object> figure) {
    staged(heading, setting, stage -> TextTable.cell(figure.apply(stage.evaluation())).get(0));
  }

  private void staged(String heading, Setting setting, Function<Stage, Line> line) {
    column(heading, setting, entry -> entry.stages().stream().map(line).toList());
  }

  private void column(String heading, Setting setting, Function<Entry, List<Line>> cell) {
    table.column(heading, setting);
    cells.add(cell);
  }
}
