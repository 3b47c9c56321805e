package dev.faultline.internal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.cli.TextTable.Line;
import dev.faultline.internal.cli.TextTable.Setting;
import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Criticality;
import dev.faultline.internal.core.assessment.CriticalityMatrix;
import dev.faultline.internal.core.assessment.FamilyCriticality;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Treatment;
import dev.faultline.internal.core.scheme.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of an assessment that go by mode, item or family, where the analysis has them. */
final class CriticalityText {
  private static final int MODES_IN_A_CELL = 10;

  private final Scheme scheme;
  private final List<AssessedItem> items;
  private final List<AssessedMode> modes;
  private final Terminal terminal;

  CriticalityText(Assessment assessment, Terminal terminal) {
    this.terminal = terminal;
    scheme = assessment.analysis().scheme();
    items = AssessedItem.allIn(assessment);
    modes = items.stream().flatMap(item -> item.modes().stream()).toList();
  }

  static @Nullable String number(@Nullable Double value) {
    return value == null
        ? null
        : Numbers.exact(BigDecimal.valueOf(value).round(new MathContext(5)).doubleValue());
  }

  void print() {
    boolean quantified = modes.stream().anyMatch(mode -> mode.criticality() != null);
    if (scheme.matrix() != null) {
      matrix(
          "Criticality matrix: severity class by occurrence level",
          "Level",
          CriticalityMatrix.qualitative(scheme, modes));
    }
    if (quantified) {
      matrix(
          "Criticality matrix: severity class by Cm, " + Criticality.UNIT,
          "Cm",
          CriticalityMatrix.quantitative(scheme, modes));
      itemCriticality();
    }
    if (scheme.matrix() != null) {
      severestModes(quantified);
    }
    if (!scheme.riskClasses().isEmpty()) {
      treatments();
    }
    families();
  }

  private void matrix(String title, String rowHeading, CriticalityMatrix matrix) {
    TextTable table = new TextTable().column(rowHeading, Setting.TEXT);
    matrix.classes().forEach(each -> table.column(each.id() + " " + each.name(), Setting.TEXT));
    for (CriticalityMatrix.Row row : matrix.rows()) {
      table.row(
          Stream.concat(
                  Stream.of(TextTable.cell(row.label())),
                  row.cells().stream().map(CriticalityText::cell))
              .toList());
    }
    section(title, table);
    if (!matrix.unplaced().isEmpty()) {
      terminal.say(
          "Not placed, for want of a figure: "
              + AssessmentText.counted(matrix.unplaced().size(), "mode")
              + ".");
    }
  }

  private static List<Line> cell(CriticalityMatrix.Cell cell) {
    Verdict zone = cell.zone();
    List<Line> lines = new ArrayList<>();
    if (zone != null && !cell.modes().isEmpty()) {
      lines.add(new Line("[" + zone.words().replace("action ", "") + "]", Style.of(zone)));
    }
    cell.modes().stream()
        .limit(MODES_IN_A_CELL)
        .forEach(mode -> lines.add(new Line("- " + mode.mode().text(), Style.PLAIN)));
    if (cell.modes().size() > MODES_IN_A_CELL) {
      lines.add(new Line("and " + (cell.modes().size() - MODES_IN_A_CELL) + " more", Style.PLAIN));
    }
    return lines.isEmpty() ? List.of(new Line(".", Style.FAINT)) : lines;
  }

  private void itemCriticality() {
    TextTable table =
        new TextTable()
            .column("Item", Setting.TEXT)
            .column("Mission phase", Setting.TEXT)
            .column("Class", Setting.LEFT)
            .column("Cr", Setting.RIGHT);
    for (AssessedItem item : items) {
      item.criticality()
          .forEach(
              sum ->
                  table.plainRow(
                      item.item().name(),
                      sum.missionPhase(),
                      sum.severityClass().id(),
                      number(sum.criticality())));
    }
    section("Item criticality, " + Criticality.UNIT, table);
    int leftOut = items.stream().mapToInt(AssessedItem::modesLeftOutOfCriticality).sum();
    if (leftOut > 0) {
      terminal.say(
          "Not in these sums, for want of a class, lambda, alpha, beta or time: "
              + AssessmentText.counted(leftOut, "mode")
              + ".");
    }
  }

  private void severestModes(boolean quantified) {
    List<AssessedMode> severest = CriticalityMatrix.severestOf(scheme, modes);
    TextTable table =
        new TextTable()
            .column("Class", Setting.LEFT)
            .column(quantified ? "Cm" : "Level", Setting.RIGHT)
            .column("Item", Setting.TEXT)
            .column("Failure mode", Setting.TEXT);
    for (AssessedMode mode : severest) {
      RankClass level = mode.occurrenceLevel();
      String figure = quantified ? number(mode.criticality()) : level == null ? null : level.id();
      table.plainRow(
          requireNonNull(mode.severityClass()).id(),
          figure,
          mode.item().name(),
          mode.mode().text());
    }
    if (!severest.isEmpty()) {
      section(
          "Modes of class "
              + scheme.severity().classesWorstFirst().stream()
                  .limit(2)
                  .map(RankClass::id)
                  .collect(joining(" and ")),
          table);
    }
  }

  private void treatments() {
    TextTable table =
        new TextTable()
            .column("Item", Setting.TEXT)
            .column("Risk class", Setting.LEFT)
            .column("Global RPN", Setting.RIGHT)
            .column("Calls for", Setting.LEFT)
            .column("Decided", Setting.LEFT);
    for (AssessedItem item : items) {
      table.plainRow(
          item.item().name(),
          requireNonNull(item.riskClass()).name(),
          number(item.globalRpn()),
          words(item.recommendedTreatment()),
          words(item.item().get(Item.DECISION)));
    }
    section("Treatment of each asset", table);
  }

  private static @Nullable String words(@Nullable Treatment treatment) {
    return treatment == null ? null : treatment.words();
  }

  private void families() {
    FamilyCriticality families = FamilyCriticality.of(scheme, items);
    String measure =
        families.measure() == FamilyCriticality.Measure.CRITICALITY ? "Cm" : "RPN x alpha";
    TextTable table =
        new TextTable()
            .column("Family", Setting.TEXT)
            .column("Modes", Setting.RIGHT)
            .column(measure, Setting.RIGHT)
            .column("Share", Setting.RIGHT);
    families
        .families()
        .forEach(
            each ->
                table.plainRow(
                    each.family().name(),
                    each.modes(),
                    each.sum() == null ? "-" : each.caveat() + number(each.sum()),
                    each.share() == null ? "-" : Math.round(each.share() * 100) + "%"));
    if (!families.families().isEmpty()) {
      section("Criticality by family (a mode counts for each of its families)", table);
    }
  }

  private void section(String title, TextTable table) {
    terminal.say("");
    terminal.heading(title);
    table.print(terminal);
  }
}
