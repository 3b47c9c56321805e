package dev.faultline.internal.formats.sheet;

import static dev.faultline.internal.formats.sheet.Sheets.assessed;
import static dev.faultline.internal.formats.sheet.Sheets.grid;
import static dev.faultline.internal.formats.sheet.Sheets.notices;
import static dev.faultline.internal.formats.sheet.Sheets.read;
import static dev.faultline.internal.formats.sheet.Sheets.risk;
import static dev.faultline.internal.formats.sheet.Sheets.risks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.json.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalesTest {
  private static final String HEADER = "Failure mode | S | O | D\n";
  private static final String LOW = "Leaks | 3 | 2 | 1\nJams | 2 | 2 | 3\n";

  private static String schemeOf(SheetReading reading) {
    return reading.analysis().scheme().id();
  }

  @ParameterizedTest
  @CsvSource({
    "3, simple-3",
    "4, generic-5",
    "5, generic-5",
    "6, automotive-design",
    "10, automotive-design",
    "11, simple-3",
    "77, simple-3"
  })
  void theValuesChooseTheSchemeAndOneStrayDoesNot(int highest, String scheme) {
    SheetReading reading = read(HEADER + LOW + "Hums | " + highest + " | 1 | 1");

    assertThat(schemeOf(reading)).isEqualTo(scheme);
    assertThat(reading.notices().get(0).message()).contains(scheme + " is assumed", "--scheme");
  }

  @Test
  void aStatedRangeOutranksTheValues() {
    assertThat(schemeOf(read("Failure mode | Severity (1-10) | O | D\n" + LOW)))
        .isEqualTo("automotive-design");
    assertThat(schemeOf(read("Rate each factor on a scale of 1 to 5.\n" + HEADER + LOW)))
        .isEqualTo("generic-5");
    assertThat(schemeOf(read(HEADER + "| (1-7) | (1-7) | (1-7)\n" + LOW))).isEqualTo("plain-7-7-7");
  }

  @Test
  void aStatedRangeThatTheValuesOverrunIsNotBelieved() {
    assertThat(
            schemeOf(read("Failure mode | S (1-5) | O | D\nLeaks | 8 | 2 | 1\nJams | 9 | 2 | 3")))
        .isEqualTo("automotive-design");
  }

  @Test
  void theSheetsWordsTellAProcessFromADesign() {
    assertThat(schemeOf(read("Process step | " + HEADER + "Press | Skewed | 8 | 2 | 3")))
        .isEqualTo("automotive-process");
    assertThat(schemeOf(read(grid("PFMEA", HEADER + "Skewed | 8 | 2 | 3"))))
        .isEqualTo("automotive-process");
  }

  @Test
  void aNamedSchemeNeedsNoNoticeAndTheUsersOutranksIt() {
    String table = "Scheme: generic-5\n" + HEADER + LOW;

    assertThat(read(table).notices()).isEmpty();
    assertThat(schemeOf(read(table))).isEqualTo("generic-5");
    assertThat(schemeOf(read(table, ReadOptions.NONE.withScheme(Schemes.named("ethical")))))
        .isEqualTo("ethical");
  }

  @Test
  void aRowThatNamesAnotherSchemeGetsANotice() {
    SheetReading reading =
        read(
            "Failure mode | S | O | D | Scheme\nLeaks | 3 | 2 | 1 | generic-5\nJams | 2 | 2 | 3 | simple-3");

    assertThat(schemeOf(reading)).isEqualTo("generic-5");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .startsWith("FMEA!E3: This row names the scheme");
  }

  @Test
  void aLegendGivesAPlainSchemeItsRangeAndWording() {
    Grid legend =
        grid(
            "Scales",
            "Severity\nLevel | Rank | Meaning\nGrave | 4 | Someone is hurt\nCostly | 3 | The pump is lost\nAnnoying | 2 | A call-out\nUnnoticed | 1 | Nothing follows");
    SheetReading reading = read(grid("FMEA", HEADER + LOW), legend);

    assertThat(schemeOf(reading)).isEqualTo("plain-4-4-4");
    assertThat(reading.analysis().scheme().severity().rank(3))
        .isEqualTo(new Rank(3, null, "Costly", "The pump is lost"));
    assertThat(reading.notices().get(0).message())
        .contains("the legend at Scales!B6", "convention");
  }

  @Test
  void aNumberedListOnAnotherSheetIsNoLegend() {
    Grid list = grid("Log", "No. | Severity of complaint\n1 | Low\n2 | High\n3 | Low\n4 | High");

    assertThat(schemeOf(read(grid("FMEA", HEADER + LOW), list))).isEqualTo("simple-3");
  }

  @Test
  void twoFactorsAreEnoughForAVerdict() {
    AssessedRisk risk = assessed(read("Risk | Likelihood | Impact\nSupplier fails | 4 | 5")).get(0);

    assertThat(risk.initial().rpn()).isEqualTo(20);
    assertThat(risk.initial().verdict()).isEqualTo(Verdict.ACTION_REQUIRED);
  }

  @Test
  void aSheetWithNoRatingsIsReadUnrated() {
    SheetReading reading = read("Failure mode | Effect | Cause\nLeaks | Stain | Lip worn");

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn - - -");
    assertThat(reading.notices()).singleElement().asString().contains("No ratings were found");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8",
        "8.0",
        "8,0",
        "08",
        "8 - High",
        "8: very bad",
        "8 (High)",
        "High (8)",
        "High - 8",
        "8 High",
        "S8",
        "８",
        "8*",
        "🔴 8"
      })
  void aRankMayCarryItsLabel(String written) {
    SheetReading reading = read(HEADER + LOW + "Hums | " + written + " | 1 | 1");

    assertThat(risks(reading).get(2)).isEqualTo("Hums: 8 1 1");
    assertThat(notices(reading)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "11", "0", "-3", "7.5", "7-8", "7/8", "7 or 8", "9 → 3", "?", "TBD", "High", "#REF!", "<5"
      })
  void oneBadCellLeavesItsRiskUnratedAndTheRestIsRead(String written) {
    SheetReading reading =
        read(HEADER + "Leaks | 9 | 2 | 1\nJams | 6 | 2 | 3\nHums | " + written + " | 1 | 1");

    assertThat(risks(reading)).containsExactly("Leaks: 9 2 1", "Jams: 6 2 3", "Hums: - 1 1");
    assertThat(risk(reading, 2).effects().get(0).get(Effect.SEVERITY)).hasToString(written);
    assertThat(notices(reading))
        .containsExactly("FMEA!B4: severity is \"" + written + "\"; this scale runs from 1 to 10.");
  }

  @Test
  void aFloodOfBadCellsIsCounted() {
    SheetReading reading =
        read(HEADER + "Leaks | 9 | 2 | 1\n".repeat(100) + "Hums | 9 | 2 | x?\n".repeat(40));

    assertThat(notices(reading))
        .hasSize(11)
        .last()
        .isEqualTo(
            "FMEA!D112: 30 more cells hold no usable detection: D112, D113, D114, D115, D116 and 25 more.");
  }

  @Test
  void aNumberFormatDoesNotRoundARatingInSilence() {
    Grid grid =
        Grid.named("FMEA")
            .row("Failure mode", "S", "O", "D")
            .row("Leaks", Cell.ofNumber(7.5, "8"), 7, 2)
            .build();

    assertThat(notices(read(grid)))
        .containsExactly("FMEA!B2: severity is \"7.5\"; this scale runs from 1 to 10.");
  }

  @Test
  void aFormulaWithNoResultIsMissingWithANotice() {
    Grid grid =
        Grid.named("FMEA")
            .row("Failure mode", "S", "O", "D", "RPN")
            .row("Leaks", 7, Cell.UNCOMPUTED, 2, Cell.UNCOMPUTED)
            .build();

    assertThat(risks(read(grid))).containsExactly("Leaks: 7 - 2");
    assertThat(notices(read(grid)))
        .singleElement()
        .asString()
        .startsWith("FMEA!C2: occurrence is a formula");
  }

  @Test
  void wordsAreRankedAndTheNoticeSaysHow() {
    SheetReading reading = read(HEADER + "Leaks | High | Low | High\nJams | Medium | High | Low");

    assertThat(risks(reading)).containsExactly("Leaks: 3 1 1", "Jams: 2 3 3");
    assertThat(notices(reading))
        .hasSize(3)
        .last()
        .asString()
        .contains("\"High\" as 1, \"Low\" as 3");
    assertThat(risks(read(HEADER + "Leaks | H | L | H\nJams | M | H | L")))
        .isEqualTo(risks(reading));
  }

  @Test
  void aLegendRanksTheTeamsOwnWords() {
    Grid legend =
        grid(
            "Key",
            "Rank | Severity | Occurrence\n1 | Meh | Blue moon\n2 | Ouch | Yearly\n3 | Yikes | Monthly\n4 | Doom | Daily");

    assertThat(
            risks(
                read(
                    grid("FMEA", "Failure mode | Severity | Occurrence\nLeaks | Yikes | Blue moon"),
                    legend)))
        .containsExactly("Leaks: 3 1 -");
  }

  @Test
  void lettersRunTheWayTheirLegendSays() {
    String table = "Failure mode | Severity | Probability\nLeaks | 5 | A\nJams | 4 | C";
    SheetReading told =
        read(
            grid("FMEA", table),
            grid("Key", "Probability\nA | Rare\nB | Occasional\nC | Frequent"));

    assertThat(risks(told)).containsExactly("Leaks: 5 1 -", "Jams: 4 3 -");
    assertThat(told.analysis().get(Analysis.VERDICTS_WITHHELD)).isNull();
    assertThat(read(table).analysis().get(Analysis.VERDICTS_WITHHELD))
        .contains("whether occurrence A is the worst");
  }

  @Test
  void aStatedLikelihoodIsRankedByTheSchemesTable() {
    SheetReading reading = read(HEADER + "Leaks | 8 | 1 in 400 | 3\nJams | 7 | 15% | 3");

    assertThat(risks(reading)).containsExactly("Leaks: 8 7 3", "Jams: 7 10 3");
    assertThat(risk(reading, 0).cause().get(Cause.OCCURRENCE_BASIS)).isEqualTo("1 in 400");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Failure mode | Severity (1 = worst) | O | D\nLeaks | 2 | 2 | 3",
        "Failure mode | S | O | D\nLeaks | 2 | 2 | 3\nJams | 1 - Catastrophic | 2 | 3",
        "Failure mode | S | O | D\nLeaks | 2 | 2 | 3\n\nScale\n1 | Very high\n2 | Medium\n3 | Very low",
        "Failure mode | S | O | Detection (1 = undetectable)\nLeaks | 2 | 2 | 3"
      })
  void anInvertedScaleGetsItsRpnButNoVerdict(String table) {
    SheetReading reading = read(table);

    assertThat(assessed(reading).get(0).initial().rpn()).isEqualTo(12);
    assertThat(assessed(reading).get(0).initial().verdict()).isEqualTo(Verdict.UNRATED);
    assertThat(notices(reading)).anyMatch(notice -> notice.contains("looks inverted"));
  }

  @Test
  void theUsualDetectionLegendIsNotInverted() {
    SheetReading reading =
        read(
            grid("FMEA", HEADER + LOW),
            grid("Detection", "1 | Very high\n2 | Moderate\n3 | Very low"));

    assertThat(reading.analysis().get(Analysis.VERDICTS_WITHHELD)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "%"})
  void percentagesGetNoVerdict(String sign) {
    SheetReading reading =
        read(HEADER + "Leaks | 80# | 20# | 50#\nJams | 100# | 5# | 90#".replace("#", sign));

    assertThat(risks(reading).get(0)).isEqualTo("Leaks: 80 20 50");
    assertThat(reading.analysis().get(Analysis.VERDICTS_WITHHELD)).contains("percentages");
  }

  @Test
  void aChosenSchemeThatFitsLiftsTheDoubt() {
    String table = "Failure mode | Severity (1 = worst) | Probability\nLeaks | 1 | B";

    assertThat(
            assessed(read(table, ReadOptions.NONE.withScheme(Schemes.named("mil-std-1629a"))))
                .get(0)
                .initial()
                .verdict())
        .isEqualTo(Verdict.ACTION_REQUIRED);
  }

  private static final String WORDED =
      """
      Failure mode | Severity | Probability | Hazard score
      Wrong drug | Catastrophic | Occasional | %d
      Late dose | Moderate | Frequent | 8
      Wrong label | Major | Uncommon | 6
      No record | Minor | Remote | 1
      Wrong route | Major | Occasional | 9
      """;

  @Test
  void theSheetsOwnScoresShowWhatItsWordsCountAs() {
    SheetReading reading = read(WORDED.formatted(12));

    assertThat(schemeOf(reading)).isEqualTo("plain-4-4");
    assertThat(assessed(reading))
        .extracting(each -> each.initial().rpn())
        .containsExactly(12, 8, 6, 1, 9);
    assertThat(reading.notices().get(0).message()).contains("the scores at FMEA!D1");
    assertThat(notices(reading))
        .anyMatch(notice -> notice.contains("\"Remote\" as 1, \"Uncommon\" as 2"));
  }

  @Test
  void scoresThatNoRanksExplainAreNotGoneBy() {
    assertThat(schemeOf(read(WORDED.formatted(13)))).isEqualTo("plain-5-5");
  }

  @Test
  void aRatingWordMayHaveACommentThatNamesNoOtherLevel() {
    SheetReading reading =
        read(
            """
            Failure mode | Severity | Occurrence
            Leaks | High (floor gets wet) | Low
            Burns | Catastrophic - fire | Medium: each winter
            Hums | Low - medium | Low
            """);

    assertThat(risks(reading)).containsExactly("Leaks: 4 2 -", "Burns: 5 3 -", "Hums: - 2 -");
  }
}
