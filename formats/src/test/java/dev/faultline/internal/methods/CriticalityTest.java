package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.changed;
import static dev.faultline.internal.methods.Nodes.detection;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.firstRisk;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.item;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.node;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.rated;
import static dev.faultline.internal.methods.Nodes.scheme;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.CriticalityMatrix;
import dev.faultline.internal.core.assessment.FamilyCriticality;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.scheme.Treatment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriticalityTest {
  private static final String MIL = "mil-std-1629a";

  private static Node quantified(String text, int severityClass, double alpha) {
    return mode(
        text,
        effect("End effect", severityClass),
        is(FailureMode.FAILURE_RATE, 7.2),
        is(FailureMode.OPERATING_HOURS, 1.0),
        is(FailureMode.BETA, 0.5),
        is(FailureMode.ALPHA, alpha));
  }

  private static AssessedItem firstItem(Analysis analysis) {
    return AssessedItem.allIn(Assessment.of(analysis)).get(0);
  }

  private static List<String> sums(AssessedItem item) {
    return item.criticality().stream()
        .map(sum -> sum.severityClass().id() + " " + sum.missionPhase() + " " + sum.criticality())
        .toList();
  }

  @Test
  void theWorkedExample() {
    AssessedItem item =
        firstItem(ofModes(MIL, quantified("Open", 2, 0.3), quantified("Short", 2, 0.2)));
    assertThat(item.modes()).extracting(AssessedMode::criticality).containsExactly(1.08, 0.72);
    assertThat(sums(item)).containsExactly("II null 1.8");
  }

  @Test
  void nothingIsSummedAcrossClassesOrPhases() {
    Node atLaunch = changed(quantified("Drift", 2, 0.1), is(FailureMode.MISSION_PHASE, "Launch"));
    AssessedItem item =
        firstItem(
            ofModes(
                MIL,
                quantified("Open", 2, 0.3),
                quantified("Short", 3, 0.2),
                atLaunch,
                mode("Noise")));
    assertThat(sums(item)).containsExactly("II null 1.08", "III null 0.72", "II Launch 0.36");
    assertThat(item.modesLeftOutOfCriticality()).isEqualTo(1);
  }

  @Test
  void aModeWithTwoCausesCountsOnce() {
    Node mode = quantified("Open", 2, 0.3);
    Node withCauses =
        Kind.MODE.node(
            mode.id(),
            mode.fields(),
            List.of(effect("End", 2), cause("Wear", 1), cause("Heat", 1)));
    assertThat(sums(firstItem(ofModes(MIL, withCauses)))).containsExactly("II null 1.08");
  }

  @Test
  void aFailureRateGivesTheOccurrenceLevelWhereTheTeamGaveNone() {
    Node mode = changed(quantified("Open", 1, 0.5), is(FailureMode.OPERATING_HOURS, 10_000.0));
    assertThat(firstRisk(ofModes(MIL, mode)).initial().reason())
        .contains("class I", "level C", "action required");
  }

  @Test
  void classOneSortsAboveClassTwo() {
    Analysis analysis =
        ofModes(
            MIL,
            mode("II", effect("End", 2), cause("Wear", 5)),
            mode("I", effect("End", 1), cause("Wear", 4)));
    assertThat(Assessment.of(analysis).worstFirst())
        .extracting(risk -> risk.risk().mode().text())
        .containsExactly("I", "II");
  }

  @Test
  void ratesAndSharesOutOfRangeAreRefused() {
    assertThatThrownBy(() -> Fields.of(FailureMode.FAILURE_RATE, -1.0))
        .hasMessage("failure rate is -1; it must be 0 or more.");
    assertThatThrownBy(() -> Fields.of(FailureMode.BETA, 1.5))
        .hasMessage("beta is 1.5; it must be from 0 to 1.");
  }

  @Test
  void bothMatricesListTheirModesAndWhatCannotBePlaced() {
    Analysis analysis =
        ofModes(
            MIL,
            quantified("Short", 2, 0.2),
            quantified("Open", 2, 0.3),
            quantified("Noise", 4, 0.5),
            mode("Drift"));
    List<AssessedMode> modes = AssessedMode.allIn(Assessment.of(analysis));
    CriticalityMatrix byLevel = CriticalityMatrix.qualitative(scheme(MIL), modes);
    CriticalityMatrix byNumber = CriticalityMatrix.quantitative(scheme(MIL), modes);
    assertThat(names(byLevel.rows().get(4).cells().get(1).modes()))
        .containsExactly("Open", "Short");
    assertThat(byNumber.rows())
        .extracting(CriticalityMatrix.Row::label)
        .containsExactly("1 to under 10", "0.1 to under 1");
    assertThat(names(byNumber.rows().get(1).cells().get(1).modes())).containsExactly("Short");
    assertThat(names(byNumber.unplaced())).containsExactly("Drift");
    assertThat(names(CriticalityMatrix.severestOf(scheme(MIL), modes)))
        .containsExactly("Open", "Short");
  }

  private static List<String> names(List<AssessedMode> modes) {
    return modes.stream().map(mode -> mode.mode().text()).toList();
  }

  @Test
  void globalRpnWeighsEachModesHighestRpnAndSharesOutTheRest() {
    Node twoCauses =
        mode(
            "Bias",
            is(FailureMode.ALPHA, 0.5),
            effect("Harm", 10),
            cause("A", 2, detection("T", 2)),
            cause("B", 4, detection("T", 5)));
    assertThat(
            firstItem(
                    ofModes("ethical", twoCauses, rated("Drift", 4, 5, 5), rated("Leak", 2, 2, 5)))
                .globalRpn())
        .isEqualTo(130.0);
  }

  @Test
  void anUnratedModeLeavesGlobalRpnAndTreatmentOpen() {
    AssessedItem item = firstItem(ofModes("ethical", rated("Drift", 1, 1, 1), mode("Bias")));
    assertThat(item)
        .extracting(AssessedItem::globalRpn, AssessedItem::treatment)
        .containsOnlyNulls();
  }

  @ParameterizedTest
  @CsvSource({
    "high,200,TOLERATE",
    "high,200.1,TREAT",
    "high,800,TREAT",
    "high,800.1,TERMINATE",
    "limited,400,TOLERATE",
    "limited,400.1,TREAT",
    "limited,1000,TREAT",
    "low,800,TOLERATE",
    "low,800.1,TREAT",
    "unacceptable,1,TERMINATE"
  })
  void treatmentLimitsAreInclusive(String riskClass, double globalRpn, Treatment treatment) {
    assertThat(scheme("ethical").riskClass(riskClass).treatmentFor(globalRpn)).isEqualTo(treatment);
  }

  @Test
  void equalThirdsLandExactlyOnALimit() {
    AssessedItem item =
        firstItem(
            ofModes("ethical", rated("A", 10, 4, 5), rated("B", 10, 4, 5), rated("C", 10, 4, 5)));
    assertThat(item)
        .extracting(AssessedItem::globalRpn, AssessedItem::treatment)
        .containsExactly(200.0, Treatment.TOLERATE);
  }

  @Test
  void theTeamsDecisionStandsBesideWhatTheSchemeCallsFor() {
    Node asset =
        changed(item("Model", rated("Bias", 10, 9, 10)), is(Item.DECISION, Treatment.TRANSFER));
    assertThat(firstItem(analysis("ethical", asset)))
        .extracting(AssessedItem::recommendedTreatment, AssessedItem::treatment)
        .containsExactly(Treatment.TERMINATE, Treatment.TRANSFER);
  }

  @Test
  void familiesAreRankedByTheirShareOfTheTotal() {
    Analysis analysis =
        ofModes(
            "ethical",
            changed(
                quantified("Leak", 8, 0.2), is(FailureMode.FAMILIES, List.of("privacy", "safety"))),
            changed(quantified("Crash", 8, 0.6), is(FailureMode.FAMILIES, List.of("safety"))));
    FamilyCriticality families =
        FamilyCriticality.of(analysis.scheme(), AssessedItem.allIn(Assessment.of(analysis)));
    assertThat(families.families())
        .extracting(each -> each.family().id() + " " + each.sum() + " " + each.share())
        .containsExactly("safety 2.88 1.0", "privacy 0.72 0.25");
  }

  @Test
  void aFamilyWithAnUnratedRiskIsAtLeastItsRatedOnesAndNeverZero() {
    Node partly =
        mode(
            "Unfair",
            effect("Rejected", 9),
            cause("Proxy", 4, detection("Audit", 5)),
            node(Kind.CAUSE, "New"),
            is(FailureMode.FAMILIES, List.of("privacy")));
    Analysis analysis =
        ofModes("ethical", partly, mode("Opaque", is(FailureMode.FAMILIES, List.of("safety"))));

    assertThat(
            FamilyCriticality.of(analysis.scheme(), AssessedItem.allIn(Assessment.of(analysis)))
                .families())
        .extracting(
            each -> each.family().id() + " " + each.caveat() + each.sum() + " " + each.share())
        .containsExactly("privacy at least 90.0 1.0", "safety null null");
  }
}
