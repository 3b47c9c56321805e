package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.detection;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.node;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.LoopException;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.compare.Alignment;
import dev.faultline.internal.core.compare.Comparison;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class FailureNetTest {
  private static final String EFFECTS = "Failure effects (FE)";
  private static final String S = "Severity";

  private final Node crash = effect("Crash", 9);
  private final Node noBraking =
      mode("No braking", crash, cause("Lever snaps", 2, detection("Rig", 2)));
  private final Node cut = mode("Cut", cause("Burr", 4, detection("Gauge", 5)));
  private final Node braking = node(Kind.EFFECT, "No braking", linkedTo(noBraking));
  private final Node sealCut = cause("Cut", 3, linkedTo(cut), detection("Leak test", 3));
  private final Node leaks = mode("Leaks", braking, sealCut);

  /** A row each. The upper edge is stored on an effect, and the lower on a cause. */
  private final Analysis bike =
      analysis(
          "automotive-design",
          level(
              "Brake",
              "Stop",
              noBraking,
              level("Caliper", "Clamp", leaks, level("Seal", "Seal", cut))));

  private final Editor editor = new Editor(bike);

  private static Node level(String item, String function, Node mode, Node... parts) {
    return node(
        Kind.ITEM,
        item,
        Stream.concat(Stream.of(node(Kind.FUNCTION, function, mode)), Stream.of(parts)).toArray());
  }

  private static Nodes.Value<List<NodeId>> linkedTo(Node mode) {
    return is(Cause.LINKED_MODES, List.of(mode.id()));
  }

  private static List<String> severities(Analysis analysis) {
    return Assessment.of(analysis).risks().stream()
        .map(risk -> Objects.toString(risk.initial().severity(), "-"))
        .toList();
  }

  private Analysis rating(Node effect, @Nullable Integer severity) {
    editor.apply(
        List.of(
            Change.Set.of(
                editor.find(effect.id()),
                Effect.SEVERITY,
                severity == null ? null : Rating.of(severity))));
    return editor.analysis();
  }

  @Test
  void severityFlowsDownAlongLinksMadeFromEitherEndAndNamesItsSource() {
    assertThat(severities(bike)).containsExactly("9", "9", "9");
    assertThat(severities(rating(crash, 6))).containsExactly("6", "6", "6");
    AssessedRisk lowest = Assessment.of(bike).risks().get(2);
    assertThat(lowest.effects()).containsExactly("Leaks");
    assertThat(lowest.initial().reason())
        .startsWith("H: severity 9")
        .endsWith(
            "Severity flows down from \"Crash\", an effect of \"No braking\" (Brake), through \"Leaks\" (Caliper).");
  }

  @Test
  void theWorseOfAnOwnRatingAndAnInheritedOneCounts() {
    Analysis milder = rating(braking, 4);
    assertThat(severities(milder)).containsExactly("9", "9", "9");
    assertThat(new Assessor(milder).inheritanceOf((Effect) editor.find(braking.id())))
        .endsWith("The effect's own rating, 4, is outweighed.");

    Analysis worse = rating(braking, 10);
    assertThat(severities(worse)).containsExactly("9", "10", "10");
    assertThat(Assessment.of(worse).risks().get(1).inheritance()).isNull();
    assertThat(new Assessor(worse).inheritanceOf((Effect) editor.find(braking.id())))
        .startsWith("The effect's own rating counts, as the net gives no worse: 9 from \"Crash\"");
  }

  @Test
  void anUnratedEndEffectLeavesAllBelowUnratedAndNotMilder() {
    rating(braking, 4);
    Analysis unrated = rating(crash, null);
    assertThat(severities(unrated)).containsExactly("-", "-", "-");
    assertThat(Audit.of(unrated, LocalDate.of(2027, 1, 1)).findings())
        .filteredOn(finding -> finding.node().equals(cut.id()))
        .singleElement()
        .satisfies(
            finding ->
                assertThat(finding.message())
                    .contains("\"Crash\"")
                    .endsWith("where it is not rated yet."));
  }

  @Test
  void aLoopIsRefusedByNameWhetherLinkedOrMovedIntoBeing() {
    assertThatThrownBy(
            () ->
                editor.apply(
                    List.of(new Change.Link(crash.id(), Effect.LINKED_MODES, cut.id(), true))))
        .hasMessageContaining(
            "\"No braking\" (Brake) leads to \"Cut\" (Seal), which leads to \"Leaks\" (Caliper), which leads to \"No braking\" (Brake).");
    assertThat(editor.analysis()).isEqualTo(bike);

    Node other = mode("Other", node(Kind.EFFECT, "", linkedTo(cut)));
    editor.apply(List.of(new Change.Add(editor.placeOf(cut.id()), other)));
    assertThatThrownBy(
            () ->
                editor.apply(
                    editor.moveOf(other.children().get(0).id(), new Place(noBraking.id(), null))))
        .isInstanceOf(LoopException.class);
  }

  @Test
  void aFileThatHoldsALoopIsRefusedByName() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    NativeFile.write(bike, out);
    assertThat(NativeFile.read(out.toByteArray())).isEqualTo(bike);
    String looped =
        out.toString(UTF_8)
            .replace("\"Crash\",", "\"Crash\", \"linkedModes\": [\"" + leaks.id() + "\"],");
    assertThatThrownBy(
            () -> AnalysisFile.read(looped.getBytes(UTF_8), "bike.fmea.json", ReadOptions.NONE))
        .hasMessageStartingWith("bike.fmea.json: A failure cannot lead to itself")
        .hasMessageContaining("\"No braking\" (Brake) leads to \"Leaks\" (Caliper)");
  }

  @Test
  void aChainOfAnyLengthFitsTheStack() {
    List<Node> modes = new ArrayList<>(List.of(noBraking));
    for (int i = 0; i < 20_000; i++) {
      modes.add(mode("Step " + i, node(Kind.EFFECT, "", linkedTo(modes.get(i)))));
    }
    Collections.reverse(modes);
    Editor chain = new Editor(ofModes("automotive-design", modes.toArray(Node[]::new)));
    assertThat(severities(chain.analysis())).containsOnly("9");
    assertThatThrownBy(
            () ->
                chain.apply(
                    List.of(
                        new Change.Link(crash.id(), Effect.LINKED_MODES, modes.get(0).id(), true))))
        .hasMessageContaining("19988 more in turn");
  }

  @Test
  void theAiagVdaFormFillsItsThreeLevels() {
    OpenWorkbook sheet = new OpenWorkbook(bike, Form.AIAG_VDA_DESIGN);
    assertThat(
            Stream.of(
                    "Next higher level",
                    "Focus element",
                    "Next lower level",
                    "Next higher level function",
                    "Focus element function",
                    "Next lower level function",
                    EFFECTS,
                    "Failure mode (FM)",
                    "Failure cause (FC)",
                    S)
                .map(heading -> sheet.text(1, heading)))
        .containsExactly(
            "Brake", "Caliper", "Seal", "Stop", "Clamp", "Seal", "No braking", "Leaks", "Cut", "9");
    assertThat(sheet.text(0, "Also arises from")).isEqualTo("\"Leaks\" (Caliper)");
    assertThat(sheet.text(2, EFFECTS)).isEqualTo("Leaks");
    assertThat(sheet.text(2, "Inherited from")).startsWith("\"Crash\"");
  }

  @Test
  void anUntouchedExportComesBackTheSameInEveryForm() {
    for (Form form : Form.ofWorksheet()) {
      AnalysisFile back = new OpenWorkbook(bike, form).read();
      assertThat(back.analysis()).isEqualTo(bike);
      assertThat(back.notices()).isEmpty();
    }
  }

  @Test
  void editsInExcelNeverTurnAnInheritedSeverityIntoAnOwnOne() {
    OpenWorkbook sheet = new OpenWorkbook(bike, Form.AIAG_VDA_DESIGN);
    AnalysisFile back = sheet.type(0, S, 5).type(1, EFFECTS, "Braking lost").read();
    assertThat(severities(back.analysis())).containsExactly("5", "5", "5");
    assertThat(back.notices()).extracting(Notice::location).contains(sheet.address(2, S));
    assertThat(Comparison.of(bike, back.analysis(), Alignment.Ids.TRUSTED).lines())
        .anyMatch(line -> line.startsWith("Cut / Burr: severity 9 to 5 (from \"Crash\""));
  }

  @Test
  void aMilderRatingTypedInExcelIsSaidNotToCount() {
    AnalysisFile back = new OpenWorkbook(bike, Form.AIAG_VDA_DESIGN).type(1, S, 3).read();
    assertThat(severities(back.analysis())).containsExactly("9", "9", "9");
    assertThat(back.notices()).anyMatch(notice -> notice.message().endsWith("make it 9."));
  }

  @Test
  void anImpliedEffectStaysALinkWhenAnotherIsTypedBesideIt() {
    Analysis back =
        new OpenWorkbook(bike, Form.AIAG_VDA_DESIGN)
            .type(2, EFFECTS, "• Leaks\n• Stains (2)")
            .read()
            .analysis();
    assertThat(Risk.allIn(back).get(2).effects()).extracting(Node::text).containsExactly("Stains");
    assertThat(severities(back)).containsExactly("9", "9", "9");
  }

  @Test
  void aLinkToARowDeletedInExcelGoesWithANotice() {
    AnalysisFile back = new OpenWorkbook(bike, Form.AIAG_VDA_DESIGN).deleteRow(0).read();
    assertThat(severities(back.analysis())).containsExactly("-", "-");
    assertThat(back.notices())
        .anyMatch(
            notice ->
                notice.message().startsWith("The link to \"No braking\" (Brake) is taken away"));
  }
}
