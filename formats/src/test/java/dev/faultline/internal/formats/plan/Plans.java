package dev.faultline.internal.formats.plan;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.plan.ControlPlan;
import dev.faultline.internal.core.plan.CrossCheck;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.core.plan.PlanTable;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.GridBuilder;
import dev.faultline.internal.formats.grid.Progress;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.sheet.SheetReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Short ways to write a plan and an FMEA in a test: a line a row, with bars between the cells. */
final class Plans {
  static final String HEADINGS =
      "Step no.|Process step|Product characteristic|Class|Measurement technique|Sample size|Frequency|Control method|Reaction plan\n";

  private Plans() {}

  static GridBuilder grid(String name, String rows) {
    GridBuilder grid = Grid.named(name);
    rows.lines()
        .forEach(
            line ->
                grid.row(
                    Stream.of(line.split("\\|", -1))
                        .map(cell -> cell.replace('¶', '\n'))
                        .toArray()));
    return grid;
  }

  static PlanFile plan(String rows) {
    return PlanReader.read(Workbook.of(grid("Plan", rows).build()), null);
  }

  static Analysis fmea(String rows) {
    Grid grid =
        grid(
                "FMEA",
                "Step no.|Process step|Requirement|Failure mode|Class|Cause|Prevention control|Detection control\n"
                    + rows)
            .build();
    return SheetReader.read(Workbook.of(grid), ReadOptions.NONE, "pfmea.csv").analysis();
  }

  static Analysis example() {
    return AnalysisFile.read(
            Path.of("../examples/board-assembly-process.fmea.json"),
            ReadOptions.NONE,
            Progress.NONE)
        .analysis();
  }

  static List<String> cells(PlanTable table, PlanColumn... columns) {
    return table.lines().stream()
        .map(line -> Stream.of(columns).map(line::get).collect(joining("|")))
        .toList();
  }

  static List<String> notices(PlanFile plan) {
    return plan.notices().stream().map(Notice::toString).toList();
  }

  static List<Finding> findings(CrossCheck check, Analysis analysis) {
    return Audit.of(analysis, LocalDate.of(2026, 6, 1)).findingsOnPlan(check);
  }

  /** The open findings on the stored plan. */
  static List<String> findings(Analysis analysis) {
    return worded(findings(CrossCheck.of(new ControlPlan(analysis)), analysis));
  }

  static List<String> findings(Analysis analysis, PlanFile plan) {
    return worded(findings(CrossCheck.of(analysis, plan.table()), analysis));
  }

  private static List<String> worded(List<Finding> findings) {
    return findings.stream()
        .filter(Finding::isOpen)
        .map(each -> each.rule().id() + ": " + each.message())
        .toList();
  }

  static byte[] written(Analysis analysis, OutputFormat format, Form form) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(analysis, WriteOptions.NONE.withForm(form), out);
    return out.toByteArray();
  }
}
