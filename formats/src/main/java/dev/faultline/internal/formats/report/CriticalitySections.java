package dev.faultline.internal.formats.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Criticality;
import dev.faultline.internal.core.assessment.CriticalityMatrix;
import dev.faultline.internal.core.assessment.FamilyCriticality;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Document.Section;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Table.Column;
import dev.faultline.internal.formats.report.content.Table.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The figures that go by mode, item or family, where the analysis has them. */
final class CriticalitySections {
  private static final int MODES_IN_A_CELL = 6;
  private static final int LONGEST_IN_A_CELL = 80;

  private final Scheme scheme;
  private final boolean withheld;
  private final List<AssessedItem> items;
  private final List<AssessedMode> modes;
  private final boolean quantified;

  CriticalitySections(Assessment assessment) {
    scheme = assessment.analysis().scheme();
    withheld = assessment.analysis().get(Analysis.VERDICTS_WITHHELD) != null;
    items = AssessedItem.allIn(assessment);
    modes = items.stream().flatMap(item -> item.modes().stream()).toList();
    quantified = modes.stream().anyMatch(mode -> mode.criticality() != null);
  }

  Section criticality() {
    List<Block> blocks = new ArrayList<>();
    boolean zoned = scheme.matrix() != null && !modes.isEmpty();
    if (zoned) {
      blocks.add(Block.heading("Failure modes by severity class and occurrence level"));
      blocks.addAll(matrix("Level", CriticalityMatrix.qualitative(scheme, modes)));
      blocks.addAll(withheld ? List.of() : List.of(Wording.key()));
    }
    if (quantified) {
      blocks.add(Block.heading("Failure modes by severity class and Cm, " + Criticality.UNIT));
      blocks.addAll(matrix("Cm", CriticalityMatrix.quantitative(scheme, modes)));
      blocks.addAll(itemCriticality());
    }
    if (zoned) {
      blocks.addAll(severest());
    }
    if (!blocks.isEmpty()) {
      blocks.add(0, Block.note("By the initial ratings."));
    }
    return new Section("Criticality", blocks);
  }

  private List<Block> matrix(String rowHeading, CriticalityMatrix matrix) {
    List<Column> columns = new ArrayList<>(List.of(Column.label(rowHeading)));
    matrix.classes().forEach(each -> columns.add(Column.text(Wording.of(each))));
    List<List<Cell>> rows = new ArrayList<>();
    for (CriticalityMatrix.Row row : matrix.rows()) {
      Stream<Cell> cells = row.cells().stream().map(this::cell);
      rows.add(Stream.concat(Stream.of(Cell.of(row.label()).emphasised()), cells).toList());
    }
    return withLeftOut(
        new Table(Role.MATRIX, columns, rows),
        "Not placed, for want of a figure",
        matrix.unplaced().size());
  }

  private Cell cell(CriticalityMatrix.Cell cell) {
    int more = cell.modes().size() - MODES_IN_A_CELL;
    String names =
        cell.modes().stream()
            .limit(MODES_IN_A_CELL)
            .map(mode -> Wording.shortened(Wording.mode(mode.mode()), LONGEST_IN_A_CELL))
            .collect(joining("; "));
    return Cell.of(names)
        .noted(more > 0 ? "and " + more + " more" : "")
        .marked(withheld ? null : cell.zone());
  }

  private List<Block> itemCriticality() {
    List<List<Cell>> rows = new ArrayList<>();
    for (AssessedItem item : items) {
      for (AssessedItem.Sum sum : item.criticality()) {
        rows.add(
            Cell.row(
                Wording.name(item.item().name()),
                Wording.name(sum.missionPhase()),
                Wording.of(sum.severityClass()),
                Wording.number(sum.criticality())));
      }
    }
    List<Column> columns =
        List.of(
            Column.text("Item"),
            Column.text("Mission phase"),
            Column.text("Class"),
            Column.figure("Cr"));
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.heading("Item criticality Cr by class and mission phase, " + Criticality.UNIT));
    blocks.addAll(
        withLeftOut(
            Table.list(columns, rows),
            "Not in these sums, for want of a class, lambda, alpha, beta or time",
            items.stream().mapToInt(AssessedItem::modesLeftOutOfCriticality).sum()));
    return blocks;
  }

  private List<Block> severest() {
    List<List<Cell>> rows = new ArrayList<>();
    List<Column> columns =
        List.of(
            Column.label("Class"),
            Column.text("Item"),
            Column.text("Mode"),
            Column.label("Level"),
            Column.figure("Cm"));
    int shown = quantified ? columns.size() : columns.size() - 1;
    for (AssessedMode mode : CriticalityMatrix.severestOf(scheme, modes)) {
      RankClass level = mode.occurrenceLevel();
      rows.add(
          Cell.row(
                  Wording.of(requireNonNull(mode.severityClass())),
                  Wording.name(mode.item().name()),
                  Wording.mode(mode.mode()),
                  level == null ? Wording.NONE : Wording.of(level),
                  Wording.number(mode.criticality()))
              .subList(0, shown));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.heading(
            scheme.severity().classesWorstFirst().stream()
                .limit(2)
                .map(RankClass::id)
                .collect(joining(" and ", "All modes of class ", ""))));
    blocks.addAll(
        withLeftOut(
            rows.isEmpty() ? Block.plain("None.") : Table.list(columns.subList(0, shown), rows),
            "Not classed yet, and so not listed",
            modes.stream().filter(mode -> mode.severityClass() == null).count()));
    return blocks;
  }

  private static List<Block> withLeftOut(Block block, String why, long modes) {
    return modes == 0
        ? List.of(block)
        : List.of(block, Block.alert(why + ": " + Wording.counted(modes, "mode") + "."));
  }

  Section treatments() {
    List<Block> blocks = new ArrayList<>();
    if (!scheme.riskClasses().isEmpty() && !items.isEmpty()) {
      blocks.add(Block.heading("Treatment of each asset, by the initial ratings"));
      blocks.add(
          Table.list(
              List.of(
                  Column.text("Asset"),
                  Column.label("Risk class"),
                  Column.figure("Global RPN"),
                  Column.label("Calls for"),
                  Column.text("Why"),
                  Column.text("Team's decision")),
              items.stream().map(CriticalitySections::treatment).toList()));
    }
    blocks.addAll(families(FamilyCriticality.of(scheme, items)));
    return new Section("Treatments and families", blocks);
  }

  private static List<Cell> treatment(AssessedItem assessed) {
    Item item = assessed.item();
    return List.of(
        Cell.of(Wording.name(item.name())),
        Cell.of(requireNonNull(assessed.riskClass()).name()),
        Cell.of(Wording.number(assessed.globalRpn())),
        Cell.of(Wording.of(assessed.recommendedTreatment())).emphasised(),
        Cell.of(assessed.treatmentReason()),
        Cell.of(Wording.of(item.get(Item.DECISION)))
            .noted(requireNonNullElse(item.get(Item.DECISION_REASON), "")));
  }

  private List<Block> families(FamilyCriticality criticality) {
    if (criticality.families().isEmpty()) {
      return List.of();
    }
    boolean byCm = criticality.measure() == FamilyCriticality.Measure.CRITICALITY;
    List<List<Cell>> rows = new ArrayList<>();
    for (FamilyCriticality.Share each : criticality.families()) {
      rows.add(
          List.of(
              Cell.of(each.family().name()),
              Cell.of(each.modes()),
              Cell.of(each.caveat() + Wording.number(each.sum())),
              Cell.of(each.share() == null ? Wording.NONE : Wording.percent(each.share())),
              Cell.bar(List.of(new Cell.Stretch(requireNonNullElse(each.share(), 0.0), null)))));
    }
    List<Column> columns =
        List.of(
            Column.text("Family"),
            Column.figure("Modes"),
            Column.figure(byCm ? "Cm, " + Criticality.UNIT : "RPN × α"),
            Column.figure("Share"),
            Column.bar());
    List<Block> blocks = new ArrayList<>();
    blocks.add(Block.heading("Criticality by family"));
    blocks.add(
        Block.note("A mode counts in full for each of its families, so the shares can pass 100%."));
    blocks.addAll(
        withLeftOut(
            Table.list(columns, rows),
            "Not fully rated, so sums may grow and shares shift",
            byCm ? 0 : modes.stream().filter(mode -> mode.highestRpn() == null).count()));
    return blocks;
  }
}
