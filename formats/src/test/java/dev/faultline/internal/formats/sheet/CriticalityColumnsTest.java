package dev.faultline.internal.formats.sheet;

import static dev.faultline.internal.formats.sheet.Sheets.assessed;
import static dev.faultline.internal.formats.sheet.Sheets.notices;
import static dev.faultline.internal.formats.sheet.Sheets.read;
import static dev.faultline.internal.formats.sheet.Sheets.risk;
import static dev.faultline.internal.formats.sheet.Sheets.risks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Treatment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CriticalityColumnsTest {
  private static SheetReading withRate(String heading, String rate) {
    return read(
        "Failure mode | Severity class | β | α | "
            + heading
            + " | t\nOpen | II | 0.5 | 0.3 | "
            + rate
            + " | 1");
  }

  @Test
  void theWorkedExampleReadsWithTheRateOnTheItemsFirstRowOnly() {
    SheetReading reading =
        read(
            """
            Item  | Failure mode | Mission phase | Severity class | Beta | Alpha | Lambda (per million hours) | Operating time
            Relay | Open         | Dive          | II             | 0.5  | 30%   | 7.2                        | 1
                  | Short        |               | Class II       | 0.5  | 20%
            """);

    assertThat(reading.analysis().scheme().id()).isEqualTo("mil-std-1629a");
    assertThat(assessed(reading)).extracting(AssessedRisk::criticality).containsExactly(1.08, 0.72);
    assertThat(risk(reading, 1).mode().get(FailureMode.MISSION_PHASE)).isEqualTo("Dive");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .contains("taken from the same item's row above");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "λ (per million hours); 7.2",
        "Failure rate (x10^-6/h); 7,2",
        "λp (FPMH); 7.2",
        "Failure rate (/10⁶ h); 7.2",
        "Failure rate (1/h); 7.2E-06",
        "Failure rate per hour; 7.2 x 10^-6",
        "Lambda [FIT]; 7200",
        "Failure rate; 7200 FIT",
        "Failure rate; 7.2e-6/h"
      })
  void ratesAreBroughtToOneUnit(String heading, String rate) {
    SheetReading reading = withRate(heading, rate);

    assertThat(risk(reading, 0).mode().get(FailureMode.FAILURE_RATE)).isEqualTo(7.2);
    assertThat(notices(reading)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"7.2, per million hours", "0.0000072, per hour"})
  void aRateWithNoUnitGetsANotice(String rate, String unit) {
    SheetReading reading = withRate("λ", rate);

    assertThat(assessed(reading).get(0).criticality()).isEqualTo(1.08);
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .startsWith("FMEA!E1: The failure rate has no unit; it is read as failures " + unit);
  }

  @Test
  void impossibleFiguresGetANoticeAtTheirCellAndAreKeptAsText() {
    SheetReading reading =
        read(
            "Failure mode | Severity | β | α | λ (FIT) | t\nOpen | I | -0.1 | 1.3 | -5 | 1\nShort | I | 0 | 0.2 | 5 | 1");

    assertThat(notices(reading))
        .containsExactly(
            "FMEA!C2: beta is \"-0.1\"; it must be from 0 to 1, or a percentage.",
            "FMEA!D2: alpha is \"1.3\"; it must be from 0 to 1, or a percentage.",
            "FMEA!E2: failure rate is \"-5\"; it must be a number, 0 or more.");
    assertThat(assessed(reading)).extracting(AssessedRisk::criticality).containsExactly(null, 0.0);
    assertThat(risk(reading, 0).mode().get(Node.EXTRA.field("α (as written)"))).isEqualTo("1.3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Alpha (%)", "Alpha"})
  void alphaMayBeInPercent(String heading) {
    SheetReading reading =
        read(
            "Failure mode | Severity | "
                + heading
                + "\nOpen | I | 70\nShort | II | 29\nDrift | IV | 1");

    assertThat(Risk.allIn(reading.analysis()))
        .extracting(risk -> risk.mode().get(FailureMode.ALPHA))
        .containsExactly(0.7, 0.29, 0.01);
  }

  @Test
  void unitsMayStandInARowUnderTheHeadings() {
    SheetReading reading =
        read(
            "Failure mode | Failure rate | Mode ratio | Severity class | Time\n| per 10^9 h | % | | h\nOpen | 7200 | 30 | 2 | 10");

    assertThat(risk(reading, 0).mode().get(FailureMode.FAILURE_RATE)).isEqualTo(7.2);
    assertThat(risk(reading, 0).mode().get(FailureMode.ALPHA)).isEqualTo(0.3);
    assertThat(notices(reading)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0.5; 1,500; 1500; 0",
        "0,5; 1.500; 1500; 0",
        "0,5; 1,500; 1.5; 0",
        "0.5; 1 500; 1500; 0",
        "1; 1,500; 1500; 1",
        "1; 1.500; 1.5; 1"
      })
  void theOtherFiguresShowWhatGroupsThousands(String beta, String time, double hours, int doubts) {
    SheetReading reading =
        read("Failure mode | β | λ (FIT) | t\nOpen | " + beta + " | 5 | " + time);

    assertThat(risk(reading, 0).mode().get(FailureMode.OPERATING_HOURS)).isEqualTo(hours);
    assertThat(notices(reading)).hasSize(doubts);
  }

  @Test
  void operatingTimeIsBroughtToHours() {
    SheetReading reading =
        read(
            "Failure mode | λ (FIT) | Mission time (min)\nOpen | 5 | 90\nShort | 5 | 2 days\nDrift | 5 | 6,000");

    assertThat(Risk.allIn(reading.analysis()))
        .extracting(risk -> risk.mode().get(FailureMode.OPERATING_HOURS))
        .containsExactly(1.5, 48.0, 100.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"II", "ii", "Cat. II", "II - Critical", "Critical (II)", "B", "Critical"})
  void classesMayBeRomanLetteredOrNamed(String written) {
    assertThat(
            risks(read("Failure mode | Severity | Probability level\nOpen | " + written + " | C")))
        .containsExactly("Open: 2 3 -");
  }

  @Test
  void effectsHaveThreeLevels() {
    SheetReading reading =
        read(
            """
            Failure mode | Failure effects | <                 | <         | Severity
            ^            | Local           | Next higher level | End       | ^
            Open         | No current      | Motor stops       | Dive ends | III
            """);

    assertThat(risk(reading, 0).effects())
        .extracting(effect -> effect.get(Effect.LEVEL))
        .containsExactly(Effect.Level.values());
  }

  @Test
  void oneModeInTwoPhasesKeepsBothSetsOfFigures() {
    SheetReading reading =
        read(
            "Failure mode | Mission phase | Severity | β | α | λ (FPMH) | t\nOpen | Dive | I | 1 | 0.5 | 2 | 3\n| Tow | IV | 1 | 0.5 | 2 | 10");

    assertThat(assessed(reading)).extracting(AssessedRisk::criticality).containsExactly(3.0, 10.0);
  }

  @Test
  void anEthicalRegisterIsKnownByItsColumns() {
    SheetReading reading =
        read(
            """
            Asset  | Risk class   | Failure mode | Families          | Drivers | System impact | User satisfaction | Severity | O | D | Treatment
            Ranker | Limited risk | Skews        | Fairness; privacy | Data    | 4             | 7                 | 7        | 3 | 4 | Transfer
                   |              | Stalls       | Robustness, vibes |         | B             | 10                | 9        | 2 | 2
            """);

    assertThat(reading.analysis().scheme().id()).isEqualTo("ethical");
    assertThat(risks(reading)).containsExactly("Skews: 7 3 4", "Stalls: 9 2 2");
    assertThat(assessed(reading))
        .extracting(risk -> risk.initial().beyondAppetite())
        .containsExactly(false, true);
    assertThat(risk(reading, 0).mode().list(FailureMode.FAMILIES))
        .containsExactly("bias-and-fairness", "privacy");
    assertThat(risk(reading, 0).mode().list(FailureMode.DRIVERS)).containsExactly("data");
    assertThat(risk(reading, 0).item().get(Item.RISK_CLASS)).isEqualTo("limited");
    assertThat(risk(reading, 0).item().get(Item.DECISION)).isEqualTo(Treatment.TRANSFER);
    assertThat(notices(reading))
        .hasSize(2)
        .anyMatch(notice -> notice.contains("\"vibes\" is not known"));
  }

  @Test
  void theWorstCriterionGoverns() {
    SheetReading reading =
        read(
            """
            Failure mode | System impact | <      | <      | <           | O | D
            ^            | People        | System | Rights | Environment | ^ | ^
            Skews        | 2             | 3      | 8      | n/a         | 3 | 4
            """);

    assertThat(risks(reading)).containsExactly("Skews: 8 3 4");
    assertThat(risk(reading, 0).effects().get(0).fields().get(Effect.CRITERIA))
        .containsOnlyKeys("people", "system", "rights");
  }

  @Test
  void aProductFamilyIsNoEthicalFamily() {
    assertThat(
            read("Family | Failure mode | S | O | D\nSump pumps | Leaks | 7 | 3 | 4")
                .analysis()
                .scheme()
                .id())
        .isEqualTo("automotive-design");
  }
}
