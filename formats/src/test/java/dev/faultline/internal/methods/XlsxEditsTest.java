package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.detection;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.firstRisk;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.item;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.node;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.scheme;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.xlsx.Marks;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What people do to an export, and what is made of it. */
class XlsxEditsTest {
  private static final String MODE = "Potential failure mode";
  private static final String EFFECTS = "Potential effects of failure";
  private static final String CAUSE = "Potential cause of failure";
  private static final String S = "Severity";
  private static final String O = "Occurrence";
  private static final String D = "Detection";
  private static final String WORN = "Leaks / Lip worn: 8 6 4";
  private static final String SCORED = "Leaks / Shaft scored: 8 3 5";
  private static final String SWOLLEN = "Sticks / Swollen: 7 2 2";
  private static final String PITTED = "Seizes / Pitted: 9 4 3";

  /** Rows: Lip worn, Shaft scored, Swollen (two actions, so two rows), Pitted. */
  private final Analysis pump =
      analysis(
          "automotive-design",
          item(
              "Seal",
              mode(
                  "Leaks",
                  effect("Oil on the floor", 8),
                  cause(
                      "Lip worn",
                      6,
                      detection("Leak test", 4),
                      is(Cause.OCCURRENCE_BASIS, "1 in 500")),
                  cause("Shaft scored", 3, detection("Gauge", 5))),
              mode(
                  "Sticks",
                  effect("Noise", 3),
                  effect("Stall", 7),
                  cause(
                      "Swollen",
                      2,
                      detection("Soak test", 2),
                      detection("Audit", 6),
                      node(Kind.ACTION, "Change the rubber"),
                      node(Kind.ACTION, "Widen the groove")))),
          item(
              "Bearing",
              mode("Seizes", effect("Fire", 9), cause("Pitted", 4, detection("Rig", 3)))));

  private final OpenWorkbook sheet = new OpenWorkbook(pump, Form.CLASSIC);

  private static List<String> ratings(OpenWorkbook edited) {
    return Examples.ratingsIn(edited.read().analysis());
  }

  private static Risk risk(OpenWorkbook edited, int place) {
    return Risk.allIn(edited.read().analysis()).get(place);
  }

  private static List<String> noticed(OpenWorkbook edited) {
    return edited.read().notices().stream()
        .map(notice -> String.valueOf(notice.location()))
        .toList();
  }

  private static List<String> texts(List<? extends Node> nodes) {
    return nodes.stream().map(Node::text).toList();
  }

  private NodeId idOf(int place) {
    return Risk.allIn(pump).get(place).id();
  }

  @Test
  void aChangedCellKeepsItsNodeAndWhatNoColumnShows() {
    sheet.type(0, CAUSE, "Lip abraded", O, 2, S, 5, D, 1);
    assertThat(ratings(sheet))
        .containsExactly(
            "Leaks / Lip abraded: 5 2 1", "Leaks / Shaft scored: 5 3 5", SWOLLEN, PITTED);
    assertThat(risk(sheet, 0).id()).isEqualTo(idOf(0));
    assertThat(risk(sheet, 0).ofCause(Cause.OCCURRENCE_BASIS)).isEqualTo("1 in 500");
    assertThat(noticed(sheet)).isEmpty();
  }

  @Test
  void aClearedRatingIsMissing() {
    sheet.type(0, S, "", O, "").type(2, S, "", D, "");
    assertThat(ratings(sheet))
        .containsExactly(
            "Leaks / Lip worn: - - 4",
            "Leaks / Shaft scored: - 3 5",
            "Sticks / Swollen: - 2 -",
            PITTED);
  }

  @Test
  void aBadRatingIsKeptAsWrittenWithANoticeAtItsCell() {
    sheet.type(0, S, 11, O, 6.5).type(4, D, "tbd");
    assertThat(ratings(sheet)).contains("Leaks / Lip worn: 11 6.5 4", "Seizes / Pitted: 9 4 tbd");
    assertThat(noticed(sheet))
        .containsExactlyInAnyOrder(sheet.address(0, S), sheet.address(0, O), sheet.address(4, D));
  }

  @Test
  void noHiddenRatingOverridesTheOneThatIsTyped() {
    sheet.type(2, S, 2, D, 8);
    assertThat(ratings(sheet)).contains("Sticks / Swollen: 2 2 8");
    assertThat(noticed(sheet)).containsExactlyInAnyOrder(sheet.address(2, S), sheet.address(2, D));
  }

  @Test
  void aListOfEffectsIsEditedLineByLine() {
    assertThat(sheet.text(2, EFFECTS)).isEqualTo("• Noise (3)\n• Stall (7)");
    sheet.type(2, EFFECTS, "• Stall (7)\n• Loud noise (4)\nSmoke (10)");
    assertThat(texts(risk(sheet, 2).effects())).containsExactly("Stall", "Loud noise", "Smoke");
    assertThat(ratings(sheet)).contains("Sticks / Swollen: 10 2 2");
    assertThat(noticed(sheet)).containsExactly(sheet.address(2, S));
  }

  @Test
  void aRowInsertedInsideABlockJoinsIt() {
    sheet.insertRow(1).type(1, CAUSE, "Spring lost", O, 2, D, 7);
    assertThat(ratings(sheet))
        .containsExactly(WORN, "Leaks / Spring lost: 8 2 7", SCORED, SWOLLEN, PITTED);
    assertThat(noticed(sheet)).isEmpty();
  }

  @Test
  void rowsAddedOutsideABlockTakeWhatTheyLeaveBlankFromAbove() {
    sheet.type(5, CAUSE, "Dry", O, 2, D, 2).type(6, MODE, "Rattles", CAUSE, "Play", O, 5, D, 5);
    assertThat(ratings(sheet)).endsWith(PITTED, "Seizes / Dry: 9 2 2", "Rattles / Play: - 5 5");
    assertThat(risk(sheet, 5).item().text()).isEqualTo("Bearing");
  }

  @Test
  void aNewCauseWithItsOwnEffectLeavesTheOtherCausesAsTheyWere() {
    sheet.insertRow(2).type(2, EFFECTS, "Drip", S, 2, CAUSE, "Dust", O, 1, D, 1);
    assertThat(ratings(sheet)).startsWith(WORN, SCORED, "Leaks / Dust: 2 1 1");
  }

  @Test
  void aRowWithOnlyAnEffectAControlOrAnActionAddsToTheRowAbove() {
    sheet
        .type(5, "Recommended action", "Harden")
        .type(6, "Detection controls", "Oil analysis", D, 2)
        .type(7, EFFECTS, "Blast", S, 10);
    assertThat(ratings(sheet)).hasSize(4).endsWith("Seizes / Pitted: 10 4 2");
    assertThat(texts(risk(sheet, 3).actions())).containsExactly("Harden");
  }

  @Test
  void deletedRowsAreGoneAndSoIsAnItemWithNoneLeft() {
    sheet.deleteRow(4).deleteRow(3).deleteRow(1);
    assertThat(ratings(sheet)).containsExactly(WORN, SWOLLEN);
    assertThat(texts(risk(sheet, 1).actions())).containsExactly("Change the rubber");
    assertThat(texts(sheet.read().analysis().items())).containsExactly("Seal");
    assertThat(noticed(sheet)).isEmpty();
  }

  @Test
  void deletingTheFirstRowOfABlockDoesNotTakeItsParents() {
    sheet.deleteRow(0);
    assertThat(ratings(sheet)).containsExactly(SCORED, SWOLLEN, PITTED);
    assertThat(risk(sheet, 0).item().text()).isEqualTo("Seal");
    assertThat(noticed(sheet)).contains(sheet.address(0, S), sheet.address(0, MODE));
  }

  @Test
  void aRowWhoseCellsAreClearedIsDeleted() {
    sheet.type(1, CAUSE, "", O, "", "Detection controls", "", D, "");
    assertThat(ratings(sheet)).containsExactly(WORN, SWOLLEN, PITTED);
  }

  @Test
  void aMovedRowKeepsItsId() {
    sheet.moveRow(4, 0);
    assertThat(ratings(sheet)).containsExactly(PITTED, WORN, SCORED, SWOLLEN);
    assertThat(risk(sheet, 0).id()).isEqualTo(idOf(3));
  }

  @Test
  void aCauseMovesToTheModeThatIsTypedBesideIt() {
    sheet.moveRow(1, 5).type(4, "Item", "Bearing", "Function", "Hold pressure", MODE, "Seizes");
    assertThat(ratings(sheet))
        .containsExactly(WORN, SWOLLEN, PITTED, "Seizes / Shaft scored: 9 3 5");
    assertThat(risk(sheet, 3).id()).isEqualTo(idOf(1));
  }

  @Test
  void aMovedRowThatNamesNoModeStaysWithItsOwnAndGetsANotice() {
    sheet.moveRow(1, 5);
    assertThat(ratings(sheet)).containsExactly(WORN, SCORED, SWOLLEN, PITTED);
    assertThat(noticed(sheet)).hasSize(1);
  }

  @Test
  void aCopyIsNewAndTheOriginalKeepsItsIdEvenBelowIt() {
    sheet.copyRow(4, 4).type(4, CAUSE, "Brinelled", O, 1);
    assertThat(ratings(sheet)).endsWith("Seizes / Brinelled: 9 1 3", PITTED);
    assertThat(risk(sheet, 4).id()).isEqualTo(idOf(3));
    assertThat(risk(sheet, 3).mode()).isEqualTo(risk(sheet, 4).mode());
  }

  @Test
  void aCopyUnderAnotherItemSharesNoIds() {
    sheet.copyRow(4, 5).type(5, "Item", "Rear bearing", S, 6);
    assertThat(ratings(sheet)).endsWith(PITTED, "Seizes / Pitted: 6 4 3");
    assertThat(risk(sheet, 3)).isEqualTo(Risk.allIn(pump).get(3));
  }

  @Test
  void causesSwappedWithoutTheirHiddenCellsAreKnownByTheirWording() {
    sheet
        .type(0, CAUSE, "Shaft scored", O, 3, "Detection controls", "Gauge", D, 5)
        .type(1, CAUSE, "Lip worn", O, 6, "Detection controls", "Leak test", D, 4);
    assertThat(risk(sheet, 1).cause()).isEqualTo(Risk.allIn(pump).get(0).cause());
  }

  @Test
  void manyCausesWithOneWordingCanAllBeReworded() {
    Node[] modes =
        Stream.of("A", "B", "C").map(text -> mode(text, cause("Wear", 2))).toArray(Node[]::new);
    OpenWorkbook same = new OpenWorkbook(ofModes("generic-5", modes), Form.CLASSIC);
    IntStream.range(0, 3).forEach(row -> same.type(row, CAUSE, "Wear " + row));
    assertThat(ratings(same))
        .containsExactly("A / Wear 0: - 2 -", "B / Wear 1: - 2 -", "C / Wear 2: - 2 -");
  }

  @Test
  void aSeverityChangedInOneUnmergedRowHoldsForThatRowAlone() {
    sheet.unmerge(true).type(1, S, 10);
    assertThat(ratings(sheet))
        .containsExactly(WORN, "Leaks / Shaft scored: 10 3 5", SWOLLEN, PITTED);
  }

  @Property(seed = "6", tries = 25)
  void sortingAfterUnmergingChangesNothingButTheOrder(
      @ForAll long seed,
      @ForAll boolean fillDown,
      @ForAll(supplier = WorksheetForms.class) Form form) {
    List<Analysis> examples = Examples.all();
    Analysis example = examples.get(Math.floorMod(seed, examples.size()));
    Analysis sorted =
        new OpenWorkbook(example, form).unmerge(fillDown).shuffle(seed).read().analysis();
    assertThat(fieldsById(sorted)).isEqualTo(fieldsById(example));
    assertThat(Examples.ratingsIn(sorted))
        .containsExactlyInAnyOrderElementsOf(Examples.ratingsIn(example));
  }

  private static Map<NodeId, Fields> fieldsById(Analysis analysis) {
    Map<NodeId, Fields> fields = new HashMap<>();
    analysis.walk(node -> fields.put(node.id(), node.fields()));
    return fields;
  }

  @Property(seed = "6", tries = 100)
  void anyRunOfRowEditsGivesASoundAnalysisWithTheRatingsLastTyped(
      @ForAll long seed, @ForAll(supplier = WorksheetForms.class) Form form) {
    Random random = new Random(seed);
    Analysis analysis =
        new RandomAnalyses(seed).analysis().with(Analysis.SCHEME, scheme("automotive-design"));
    OpenWorkbook open = new OpenWorkbook(analysis, form).type(30, O, "");
    String cause =
        Worksheet.of(analysis, form).columns().stream()
            .filter(column -> column.meaning() == Meaning.CAUSE)
            .findFirst()
            .orElseThrow()
            .heading();
    for (int edit = 0; edit < 6; edit++) {
      int row = random.nextInt(8);
      switch (random.nextInt(5)) {
        case 0 -> open.deleteRow(row);
        case 1 -> open.copyRow(row, random.nextInt(8));
        case 2 -> open.moveRow(row, random.nextInt(8));
        case 3 -> open.insertRow(row).type(row, cause, "Inserted");
        default -> open.type(row, D, 1 + random.nextInt(10));
      }
    }
    String severity = form == Form.CRITICALITY ? "Severity class" : S;
    open.unmerge(random.nextBoolean())
        .type(random.nextInt(8), cause, "Typed last", severity, 7, O, 6, D, 5);
    AnalysisFile back = open.read();
    boolean gainsControl = back.notices().toString().contains("added to the cause above");
    AssessedRisk typed =
        Assessment.of(back.analysis()).risks().stream()
            .filter(risk -> "Typed last".equals(risk.risk().ofCause(Node.TEXT)))
            .findFirst()
            .orElseThrow();
    boolean outweighed =
        typed.inheritance() != null && back.notices().toString().contains("is \"7\" here");
    assertThat(ratings(open))
        .filteredOn(risk -> risk.contains("Typed last"))
        .singleElement()
        .asString()
        .contains((outweighed ? "" : ": 7") + (gainsControl ? " 6" : " 6 5"));
  }

  @Test
  void anAddedColumnIsKeptAndADeletedOneLosesNothing() {
    sheet.addColumn("Cost").type(1, "Cost", "12 EUR").deleteColumn(O);
    assertThat(ratings(sheet)).containsExactly(WORN, SCORED, SWOLLEN, PITTED);
    assertThat(risk(sheet, 1).ofCause(Node.EXTRA.field("Cost"))).isEqualTo("12 EUR");
    assertThat(sheet.read().notices())
        .map(Notice::message)
        .anyMatch(message -> message.contains("\"Occurrence\" is gone"))
        .anyMatch(message -> message.contains("\"Cost\""));
  }

  @Test
  void aColumnUnderANewHeadingKeepsItsMeaning() {
    sheet.type(0, O, 1).type(-1, O, "Auftreten");
    assertThat(ratings(sheet)).startsWith("Leaks / Lip worn: 8 1 4");
    assertThat(noticed(sheet)).containsExactly(sheet.address(-1, "Auftreten"));
  }

  @Test
  void theHeaderIsRead() {
    LocalDate day = LocalDate.of(2025, 3, 31);
    Analysis read =
        sheet
            .typeInHeader("Title", "Oil pump")
            .typeInHeader("Revision date", day)
            .read()
            .analysis();
    assertThat(read).isEqualTo(pump.with(Analysis.TITLE, "Oil pump").with(Analysis.REVISED, day));
  }

  @Test
  void anRpnThatIsTypedOverIsKeptForTheAuditAndNotUsed() {
    sheet.type(0, "RPN", 50);
    AnalysisFile read = sheet.read();
    assertThat(firstRisk(read.analysis()).initial().rpn()).isEqualTo(192);
    assertThat(risk(sheet, 0).ofCause(Cause.STATED_RPN)).isEqualTo("50");
    assertThat(noticed(sheet)).containsExactly(sheet.address(0, "RPN"));
    assertThat(requireNonNull(read.provenance()).cellOf(risk(sheet, 0).node(), Cause.STATED_RPN))
        .contains(sheet.address(0, "RPN"));
  }

  @Test
  void anActionIsFollowedUpAndAValueThatCannotBeUsedGetsANotice() {
    sheet.type(2, "Status", "completed", "New occurrence", 1, "Completion date", "next week");
    assertThat(Assessment.of(sheet.read().analysis()).risks().get(2).current().rpn()).isEqualTo(14);
    assertThat(noticed(sheet)).containsExactly(sheet.address(2, "Completion date"));
  }

  @Test
  void aRowOfTheAiagVdaFormCanTakeBothKindsOfActionAndAnotherAssembly() {
    OpenWorkbook vda = new OpenWorkbook(pump, Form.AIAG_VDA_DESIGN);
    vda.type(
        4,
        "Prevention or other action",
        "Harden",
        "Detection action",
        "Listen",
        "Next higher level",
        "Pump / Drive");
    assertThat(risk(vda, 3).actions())
        .map(action -> action.text() + " " + action.get(Action.PURPOSE))
        .containsExactly("Harden PREVENTION", "Listen DETECTION");
    assertThat(texts(risk(vda, 3).items())).containsExactly("Pump", "Drive", "Bearing");
  }

  @Test
  void aLowerSystemImpactOverridesTheCriteriaThatNoColumnShows() {
    Node harm =
        node(
            Kind.EFFECT,
            "Harm",
            is(Effect.CRITERIA.field("people"), 9),
            is(Effect.SATISFACTION, 4));
    OpenWorkbook register =
        new OpenWorkbook(
            ofModes("ethical", mode("Bias", harm, cause("Skew", 5, detection("Audit", 5)))),
            Form.ETHICAL_REGISTER);
    register.type(0, "System impact", 2);
    assertThat(ratings(register)).containsExactly("Bias / Skew: 4 5 5");
    assertThat(noticed(register)).containsExactly(register.address(0, "System impact"));
  }

  @Test
  void aTemplateReadsBackOnceFilledIn() {
    OpenWorkbook template =
        new OpenWorkbook(Analysis.blank("", scheme("mil-std-1629a")), Form.CRITICALITY);
    template
        .type(
            0,
            "Item",
            "Valve",
            "Failure mode",
            "Sticks",
            "Failure cause",
            "Grit",
            "Local effect",
            "No flow",
            "End effect",
            "Abort",
            "Severity class",
            "II",
            O,
            "C")
        .type(1, "Failure cause", "Ice", O, "e");
    Scale levels = scheme("mil-std-1629a").occurrence();
    assertThat(Assessment.of(template.read().analysis()).risks())
        .map(
            each ->
                scheme("mil-std-1629a")
                        .severity()
                        .rank(requireNonNull(each.initial().severity()))
                        .written()
                    + levels.rank(requireNonNull(each.initial().occurrence())).written())
        .containsExactly("IIC", "IIE");
    assertThat(noticed(template)).isEmpty();
    assertThat(template.read().hasLastingIds()).isFalse();
  }

  @Test
  void withoutItsHiddenPartsItIsReadLikeAnyOtherSheet() {
    AnalysisFile read = sheet.deleteColumn(Marks.ROW_ID).read();
    assertThat(read.hasLastingIds()).isFalse();
    assertThat(read.notices().get(0).message()).contains("hidden id columns are gone");
    assertThat(Examples.ratingsIn(read.analysis())).containsExactly(WORN, SCORED, SWOLLEN, PITTED);
  }

  @Test
  void anOccurrenceTypedAsARatioIsRankedWithANotice() {
    sheet.type(0, O, "1 in 50");

    assertThat(firstRisk(sheet.read().analysis()).initial().occurrence()).isEqualTo(8);
    assertThat(noticed(sheet)).contains(sheet.address(0, O));
  }
}
