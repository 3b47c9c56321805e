package dev.faultline.internal.formats.plan;

import static dev.faultline.internal.formats.plan.Plans.HEADINGS;
import static dev.faultline.internal.formats.plan.Plans.findings;
import static dev.faultline.internal.formats.plan.Plans.fmea;
import static dev.faultline.internal.formats.plan.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.audit.Rules;
import dev.faultline.internal.core.plan.CrossCheck;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.sheet.SheetReader;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossCheckTest {
  private static final String FMEA =
      """
      10|Drill|Bore diameter|Bore too small|CC|Drill is worn||Plug gauge
      ||Bore depth|Bore too shallow|SC|Stop slips||Depth pin
      20|Wash|No chips|Chips left||Nozzle is blocked||Visual check
      """;
  private static final String PLAN =
      """
      10|Drill|Bore diameter|CC|Plug gauge|5|Hourly|Chart|Sort
      ||Bore depth|SC|Depth pin|1|Daily|Sheet|Reset
      20|Wash|Cleanliness||Visual check|100%||Limit sample|Wash again
      """;

  private static List<String> findingsWith(String text, String instead) {
    assertThat(PLAN).contains(text);
    return findings(fmea(FMEA), plan(HEADINGS + PLAN.replace(text, instead)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Bore diameter|CC     ; Bore diameter|SC ; special-characteristic-missing: "Bore diameter" has the class "SC" in the control plan, but "CC" in the FMEA, at FMEA!2.
          Bore diameter|CC     ; Bore diameter|   ; special-characteristic-missing: "Bore diameter" has no special class
          Bore diameter|CC     ; Burr|            ; special-characteristic-missing: "Bore too small" has the special class "CC", but the control plan has no row
          Plug gauge           ; Thread gauge     ; control-not-in-plan: The control "Plug gauge" has no row
          Visual check         ; Weight check     ; control-not-in-plan: The control "Visual check"
          Wash again           ; Wash again~30|Pack|Count||Scale|1|Box|Label|Count ; step-mismatch: The step "30 Pack" is in the control plan, but not
          Chart|Sort           ; |Sort            ; plan-row-incomplete: The row for "Bore diameter" has no control method.
          5|Hourly|Chart|Sort  ; 5||Chart|tbd     ; plan-row-incomplete: The row for "Bore diameter" has no sample frequency or reaction plan.
          1|Daily              ; |                ; plan-row-incomplete: The row for "Bore depth" has no sample size or sample frequency.
          """)
  void aRuleFiresOnceOnItsFault(String text, String instead, String finding) {
    assertThat(findingsWith(text, instead.replace('~', '\n')))
        .singleElement()
        .asString()
        .startsWith(finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Bore diameter|CC ; Dia. of bore|critical
          Bore diameter|CC ; Hole size|CC
          Bore diameter|CC ; Bore diameter|▽
          Plug gauge       ; Go/no-go plug gage
          Visual check     ; 100% visual inspection
          Visual check     ; Visaul
          10|Drill         ; OP10|Drilling
          10|Drill         ; 0010|Machining centre
          10|Drill         ; |Op. 10 - Drill
          10|Drill         ; 10.1|Make the bore
          20|Wash          ; |Washing
          20|Wash          ; 25|Wash
          1|Daily          ; n/a|Daily
          """)
  void aPlanThatOnlyWordsThingsOtherwiseHasNoFinding(String text, String instead) {
    assertThat(findingsWith(text, instead)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Statistical process control ; SPC              ; true
          Set-up verification         ; Setup check      ; true
          X-ray of one board an hour  ; Xray             ; true
          Drehmomentprüfung           ; Drehmoment prüfen; true
          首件检验                     ; 首件检验记录       ; true
          Leak test                   ; Torque test      ; false
          Operator training           ; Operator check   ; false
          Torque wrench calibration   ; Torque audit     ; false
          """)
  void aControlIsKnownByItsSense(String control, String method, boolean same) {
    assertThat(
            findings(
                fmea("10|Fit||Loose||Slip||" + control),
                plan(HEADINGS + "10|Fit|Seat|||1|Lot|" + method + "|Sort")))
        .hasSize(same ? 0 : 1);
  }

  @Test
  void swappedClassesAreNotHiddenByEachOther() {
    assertThat(
            findings(
                fmea(FMEA),
                plan(
                    HEADINGS
                        + PLAN.replace("diameter|CC", "diameter|SC")
                            .replace("depth|SC", "depth|CC"))))
        .hasSize(2);
  }

  @Test
  void aStepThatOnlyTheFmeaHasIsReportedWithItsControls() {
    assertThat(findings(fmea(FMEA + "30|Pack||Short count||Haste||Scale"), plan(HEADINGS + PLAN)))
        .containsExactly(
            "control-not-in-plan: The control \"Scale\" has no row in the control plan.",
            "step-mismatch: The step \"30 Pack\" is in the FMEA, but not in the control plan.");
  }

  @Test
  void aLaterStepCanCarryOutADetectionButNotLendItsOwnStockPhrase() {
    PlanFile plan = plan(HEADINGS + PLAN + "30|Test|Tightness||Rig|100%||Helium leak test|Scrap");
    String test = "30|Test||Leak missed||Rig drifts||Helium leak test\n";
    assertThat(findings(fmea(FMEA.replace("Depth pin", "Helium leak test") + test), plan))
        .isEmpty();
    assertThat(findings(fmea(FMEA.replace("Depth pin", "Visual check") + test), plan))
        .singleElement()
        .asString()
        .contains("Visual check");
  }

  @Test
  void stepsAreFoundWhereASheetListsThemAsFunctions() {
    Grid sheet =
        Plans.grid(
                "FMEA",
                "Item|Function|Failure mode|Cause|Detection control\nHousing|OP10 Drill|Small|Wear|Plug gauge\n|OP20 Wash|Chips|Nozzle|Visual check")
            .build();
    assertThat(
            findings(
                SheetReader.read(Workbook.of(sheet), ReadOptions.NONE, "f.csv").analysis(),
                plan(HEADINGS + PLAN)))
        .isEmpty();
  }

  @Test
  void whatIsAssumedIsSaidAtItsCell() {
    PlanFile plan =
        plan(
            HEADINGS
                + PLAN.replace("diameter|CC", "diameter|▽")
                    .replace("20|Wash", "25|Wash")
                    .replace("Bore depth|SC|Depth pin", "Hole length|SC|Probe"));
    assertThat(plan.noticesWith(CrossCheck.of(fmea(FMEA), plan.table())))
        .extracting(Notice::location)
        .containsExactlyInAnyOrder("Plan!B4", "Plan!C3", "Plan!D2");
  }

  @Test
  void aColumnThatThePlanLacksIsReportedOnce() {
    assertThat(findings(fmea(FMEA), plan((HEADINGS + PLAN).replaceAll("(?m)\\|[^|\n]*$", ""))))
        .containsExactly(
            "plan-row-incomplete: The control plan has no column for the reaction plan; this concerns 3 rows.");
  }

  @Test
  void anAnalysisWithNoPlanGetsNoneOfTheRules() {
    assertThat(Audit.of(fmea(FMEA), LocalDate.of(2026, 6, 1)).findings())
        .isNotEmpty()
        .noneMatch(finding -> Rules.isOfPlan(finding.rule()));
  }
}
