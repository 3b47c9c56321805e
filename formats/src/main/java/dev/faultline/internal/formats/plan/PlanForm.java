package dev.faultline.internal.formats.plan;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.model.ValueType;
import dev.faultline.internal.core.plan.ControlPlan;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.core.plan.PlanLine;
import dev.faultline.internal.core.plan.PlanTable;
import dev.faultline.internal.formats.form.HeaderEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A control plan laid out as its form, for every writer alike. */
public record PlanForm(
    Analysis analysis, List<HeaderEntry> header, List<FormHeading> headings, List<FormLine> lines) {
  /** Says that a cell is blank on purpose, and does not repeat the one above. */
  private static final String STROKE = "–";

  /**
   * One column.
   *
   * @param band the heading that it shares with its neighbours; empty for none
   * @param width in characters
   */
  public record FormHeading(String band, String text, int width, boolean centred, boolean ofStep) {}

  /**
   * One row.
   *
   * @param stepRows on a step's first row, how many it has; else 0
   */
  public record FormLine(List<String> cells, int stepRows) {}

  public static PlanForm of(Analysis analysis) {
    PlanTable table = new ControlPlan(analysis).table();
    List<String> extras = table.extraColumns();
    List<FormHeading> headings =
        Stream.concat(
                Stream.of(PlanColumn.values()).map(PlanForm::headingOf),
                extras.stream().map(name -> new FormHeading("", name, 14, false, false)))
            .toList();
    List<FormLine> lines = new ArrayList<>();
    for (int from = 0, to = 0; from < table.lines().size(); from = to) {
      while (to < table.lines().size()
          && table.lines().get(to).step().equals(table.lines().get(from).step())) {
        to++;
      }
      for (int at = from; at < to; at++) {
        lines.add(
            new FormLine(
                cellsOf(table.lines().get(at), table.lines().get(Math.max(from, at - 1)), extras),
                at == from ? to - from : 0));
      }
    }
    return new PlanForm(analysis, headerOf(analysis), headings, lines);
  }

  private static List<String> cellsOf(PlanLine line, PlanLine above, List<String> extras) {
    List<String> cells = new ArrayList<>();
    for (PlanColumn column : PlanColumn.values()) {
      boolean wouldRepeat =
          switch (column) {
            case STEP_NAME -> line.get(PlanColumn.STEP_NUMBER).isEmpty();
            case PRODUCT -> line.characteristic().isEmpty();
            default -> column.kind() == Kind.PLAN_ROW && !above.get(column).isEmpty();
          };
      cells.add(line.get(column).isEmpty() && wouldRepeat ? STROKE : line.get(column));
    }
    extras.forEach(
        name -> cells.add(requireNonNullElse(line.row().get(Node.EXTRA.field(name)), "")));
    return cells;
  }

  private static List<HeaderEntry> headerOf(Analysis analysis) {
    PlanRow.Phase phase = analysis.get(Analysis.PLAN_PHASE);
    List<HeaderEntry> header = new ArrayList<>();
    header.add(
        new HeaderEntry(
            "Control plan number", Analysis.PLAN_NUMBER, analysis.get(Analysis.PLAN_NUMBER)));
    header.add(
        new HeaderEntry(
            "Phase",
            Analysis.PLAN_PHASE,
            phase == null ? null : phase.name().charAt(0) + phase.keyword().substring(1)));
    for (HeaderEntry entry : HeaderEntry.allOf(analysis)) {
      // Unlabelled, the FMEA's dates and revision level would pass for the plan's.
      boolean ofFmea =
          entry.field().type() == ValueType.DATE || Node.EXTRA.nameOf(entry.field().key()) != null;
      header.add(
          ofFmea ? new HeaderEntry("FMEA: " + entry.label(), entry.field(), entry.value()) : entry);
    }
    return header;
  }

  private static FormHeading headingOf(PlanColumn column) {
    String band =
        switch (column) {
          case STEP_NUMBER, STEP_NAME, EQUIPMENT -> "Process";
          case NUMBER, PRODUCT, PROCESS, SPECIAL_CLASS -> "Characteristics";
          case REACTION_PLAN, OWNER -> "Reaction";
          default -> "Methods";
        };
    int width =
        switch (column) {
          case STEP_NUMBER, NUMBER, SPECIAL_CLASS -> 7;
          case SAMPLE_SIZE -> 9;
          case SAMPLE_FREQUENCY, OWNER -> 12;
          case STEP_NAME, EQUIPMENT -> 14;
          case METHOD, REACTION_PLAN -> 28;
          default -> 20;
        };
    return new FormHeading(
        band,
        column == PlanColumn.NUMBER ? "Char. no." : column.heading(),
        width,
        width < 8,
        column.kind() == Kind.ITEM);
  }
}
