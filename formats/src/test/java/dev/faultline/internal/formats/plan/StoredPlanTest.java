package dev.faultline.internal.formats.plan;

import static dev.faultline.internal.formats.plan.Plans.HEADINGS;
import static dev.faultline.internal.formats.plan.Plans.cells;
import static dev.faultline.internal.formats.plan.Plans.findings;
import static dev.faultline.internal.formats.plan.Plans.plan;
import static dev.faultline.internal.formats.plan.Plans.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.compare.Alignment;
import dev.faultline.internal.core.compare.Merge;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.plan.ControlPlan;
import dev.faultline.internal.core.plan.CrossCheck;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.core.plan.PlanIntake;
import dev.faultline.internal.core.plan.PlanKeeping;
import dev.faultline.internal.core.plan.PlanStart;
import dev.faultline.internal.core.plan.PlanTable;
import dev.faultline.internal.core.plan.SpecialClasses;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredPlanTest {
  private final Analysis example = Plans.example();
  private final Editor editor = new Editor(example);

  private static PlanTable tableOf(Analysis analysis) {
    return new ControlPlan(analysis).table();
  }

  private static List<String> rowsOf(Analysis analysis) {
    return cells(tableOf(analysis), PlanColumn.values());
  }

  private <T> void set(String id, Field<T> field, T value) {
    editor.apply(List.of(Change.Set.of(editor.find(new NodeId(id)), field, value)));
  }

  private static Analysis applied(Analysis analysis, List<Change> changes) {
    Editor editor = new Editor(analysis);
    List<Change> made = editor.apply(changes);
    Analysis after = editor.analysis();
    editor.apply(Change.inverseOf(made));
    assertThat(editor.analysis()).isEqualTo(analysis);
    return after;
  }

  private static PlanFile exported(Analysis analysis, OutputFormat format) throws IOException {
    return PlanFile.read(
        written(analysis, format, Form.CONTROL_PLAN), "plan" + format.extension(), null);
  }

  @Test
  void aChangeInTheFmeaShowsInThePlan() {
    assertThat(findings(example)).isEmpty();
    set("item2", Node.TEXT, "Mount");
    set("control7", Node.TEXT, "Scan at each splice");
    set("cause4", Cause.SPECIAL_CLASS, "CC");
    assertThat(
            cells(
                tableOf(editor.analysis()),
                PlanColumn.STEP_NAME,
                PlanColumn.SPECIAL_CLASS,
                PlanColumn.METHOD))
        .contains("Mount|CC|Scan at each splice");
    assertThat(findings(editor.analysis())).isEmpty();
  }

  @Test
  void aClassThatIsSetOnACharacteristicGoesToItsCauses() {
    editor.apply(
        new SpecialClasses(example)
            .change((Characteristic) editor.find(new NodeId("characteristic5")), "CC"));
    assertThat(editor.find(new NodeId("cause4")).get(Cause.SPECIAL_CLASS)).isEqualTo("CC");
  }

  @ParameterizedTest
  @ValueSource(strings = {"XLSX", "HTML", "MARKDOWN"})
  void theExportReadsBackWithTheSameRowsAndFindings(OutputFormat format) throws IOException {
    editor.apply(editor.removalOf(new NodeId("row6")));
    editor.apply(editor.removalOf(new NodeId("characteristic2")));
    set("row3", PlanRow.EQUIPMENT, null);
    set("row3", PlanRow.REACTION_PLAN, null);
    set("row4", PlanRow.SAMPLE_SIZE, null);
    set("row4", Node.WAIVED.field("plan-row-incomplete"), "One fixture");
    set("row1", Node.EXTRA.field("Record"), "=F-12");
    set("characteristic5", Characteristic.SPECIAL_CLASS, "CC");
    Analysis analysis = editor.analysis();
    PlanFile plan = exported(analysis, format);
    assertThat(cells(plan.table(), PlanColumn.values())).isEqualTo(rowsOf(analysis));
    assertThat(findings(analysis, plan)).hasSize(3).isEqualTo(findings(analysis));
    assertThat(new PlanIntake(CrossCheck.of(analysis, plan.table()), true).changes()).isEmpty();
  }

  @Test
  void thePdfIsOnePlanUnderItsHeader() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(written(example, OutputFormat.PDF, Form.CONTROL_PLAN))) {
      PDFTextStripper firstPage = new PDFTextStripper();
      firstPage.setEndPage(1);
      assertThat(firstPage.getText(pdf))
          .contains("Control Plan", "CP-0310", "Production", "Reaction plan", "Paste volume")
          .doesNotContain("Scheme");
    }
  }

  @Test
  void aStartLeavesOnlyRowsToComplete() throws IOException {
    Analysis fmea =
        AnalysisFile.read(written(example, OutputFormat.CSV, null), "pfmea.csv", ReadOptions.NONE)
            .analysis();
    Analysis started = applied(fmea, new PlanStart(fmea).changes());
    assertThat(findings(started))
        .isNotEmpty()
        .allMatch(finding -> finding.startsWith("plan-row-incomplete"));
    assertThat(cells(tableOf(started), PlanColumn.SPECIAL_CLASS, PlanColumn.METHOD))
        .contains("CC|Optical inspection of the polarity mark", "|Weekly nozzle cleaning");
    assertThat(new PlanStart(started).changes()).isEmpty();
    assertThat(findings(started, exported(started, OutputFormat.XLSX)))
        .isEqualTo(findings(started));
  }

  @Test
  void aPlanThatIsTakenInKeepsItsWordsAndItsFindings() {
    Analysis fmea =
        Plans.fmea(
            "|Drill|Bore|Bore too small|CC|Wear|Tool life counter|Plug gauge\n|Wash|Dirt|Dirt left|SC|Nozzle||Visual check");
    PlanFile plan =
        plan(
            HEADINGS
                + "5|Receive|Grade||Paper|1|Lot|Certificate|Return\n10|Drill|Bore|CC|Plug gauge|5|Hourly|tool life counter¶Chart|Sort\n20|Wash|Dirt|CC|Eye|1|Lot|Visual inspection|");
    PlanIntake intake = new PlanIntake(CrossCheck.of(fmea, plan.table()), false);
    Analysis taken = applied(fmea, intake.changes());
    assertThat(rowsOf(taken))
        .isEqualTo(
            cells(plan.table(), PlanColumn.values()).stream()
                .map(row -> row.replace("tool", "Tool"))
                .toList());
    assertThat(findings(taken)).hasSize(3).isEqualTo(findings(fmea, plan));
    assertThat(intake.consequences())
        .extracting(PlanIntake.Consequence::words)
        .contains(
            "The step \"5 Receive\".",
            "The step \"Drill\" gets the number \"10\".",
            "The row \"Bore\" at \"10 Drill\", sharing its control with the FMEA.");
    Item drill = taken.items().get(1);
    assertThat(drill.planRows().get(0).text()).isEqualTo("Chart");
    assertThat(drill.characteristics().get(0).get(Characteristic.SPECIAL_CLASS)).isNull();
    assertThat(new PlanIntake(CrossCheck.of(taken, plan.table()), true).changes()).isEmpty();
  }

  @Test
  void aLaterFileUpdatesRowsAndRemovesOthersOnlyOnRequest() {
    CrossCheck check =
        CrossCheck.of(
            example,
            plan(HEADINGS
                    + "10|Print solder paste|Paste volume||3D paste inspection machine|100%|Every board|3D paste inspection of every board|Scrap")
                .table());
    PlanIntake keeping = new PlanIntake(check, false);
    assertThat(keeping.changes()).hasSize(1);
    assertThat(keeping.consequences().get(0).words())
        .contains("reaction plan \"Wash the board.", "becomes \"Scrap\"");
    assertThat(rowsOf(applied(example, new PlanIntake(check, true).changes()))).hasSize(1);
  }

  @Test
  void thePlanSurvivesExcelAndAPlainSheet() throws IOException {
    assertThat(
            AnalysisFile.read(
                    written(example, OutputFormat.XLSX, null), "back.xlsx", ReadOptions.NONE)
                .analysis())
        .isEqualTo(example);
    // A plain sheet has one cell for the detection controls of a cause.
    editor.apply(editor.removalOf(new NodeId("control12")));
    Analysis ours = editor.analysis();
    Analysis sheet =
        AnalysisFile.read(
                new String(written(ours, OutputFormat.CSV, null), UTF_8)
                    .replace("Set-up photograph", "Pin template")
                    .getBytes(UTF_8),
                "back.csv",
                ReadOptions.NONE)
            .analysis();
    Analysis restored =
        new Editor(PlanKeeping.restore(ours, Alignment.of(ours, sheet, Alignment.Ids.IGNORED)))
            .analysis();
    assertThat(rowsOf(restored))
        .isEqualTo(
            rowsOf(ours).stream()
                .map(row -> row.replace("Set-up photograph", "Pin template"))
                .toList());
  }

  @Test
  void editsOfThePlanAndOfTheFmeaMerge() {
    set("row1", PlanRow.SAMPLE_SIZE, "5");
    Analysis ours = editor.analysis();
    Editor theirs = new Editor(example);
    theirs.apply(theirs.removalOf(new NodeId("control3")));
    theirs.apply(List.of(Change.Set.of(theirs.find(new NodeId("row1")), PlanRow.OWNER, "Lab")));
    Analysis merged = new Merge(example, ours, theirs.analysis()).accepting(proposal -> true);
    assertThat(cells(tableOf(merged), PlanColumn.SAMPLE_SIZE, PlanColumn.OWNER).get(0))
        .isEqualTo("5|Lab");
    assertThat(findings(merged)).singleElement().asString().endsWith("has no control method.");
  }
}
