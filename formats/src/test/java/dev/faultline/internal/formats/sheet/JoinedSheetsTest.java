package dev.faultline.internal.formats.sheet;

import static dev.faultline.internal.formats.sheet.Sheets.grid;
import static dev.faultline.internal.formats.sheet.Sheets.notices;
import static dev.faultline.internal.formats.sheet.Sheets.read;
import static dev.faultline.internal.formats.sheet.Sheets.risk;
import static dev.faultline.internal.formats.sheet.Sheets.risks;
import static dev.faultline.internal.formats.sheet.Sheets.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.grid.Grid;
import org.junit.jupiter.api.Test;

class JoinedSheetsTest {
  private static final Grid RATINGS =
      grid("Ratings", "Failure mode | S | O | D\nSeal leaks | 7 | 3 | 4\nRotor jams | 8 | 2 | 5");

  @Test
  void stepsOnSeveralSheetsAreJoinedByModeEvenWhereItIsShortened() {
    SheetReading reading =
        read(
            grid(
                "Failures",
                "Item | Failure mode | Effect | Cause\nRotor | Rotor jams (at start) | No flow | Grit\nSeal | Seal leaks | Stain | Lip worn"),
            RATINGS,
            grid(
                "Actions",
                "Failure mode | Action | Revised O\nSeal leaks | Harder lip | 1\n| Soak test"));

    assertThat(risks(reading))
        .containsExactly("Seal leaks: Lip worn 7 3 4", "Rotor jams: Grit 8 2 5");
    assertThat(texts(risk(reading, 0).actions())).containsExactly("Harder lip", "Soak test");
    assertThat(reading.provenance().cellOf(risk(reading, 0).cause(), Node.TEXT))
        .contains("Failures!D3");
    assertThat(reading.provenance().cellOf(risk(reading, 0).cause(), Cause.OCCURRENCE))
        .contains("Ratings!C2");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .contains("Joined", "\"Failures\"", "\"Actions\"");
  }

  @Test
  void theyAreJoinedByIdWhereOneLacksTheMode() {
    SheetReading reading =
        read(
            grid("Failures", "ID | Failure mode | Cause\nF1 | Leaks | Lip worn\nF2 | Jams | Grit"),
            grid("Ratings", "ID | S | O | D\nF2 | 8 | 2 | 5\nF1 | 7 | 3 | 4"));

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 7 3 4", "Jams: Grit 8 2 5");
  }

  @Test
  void aModeThatIsNotRatedYetIsKeptAndADisagreementIsPointedOut() {
    SheetReading reading =
        read(
            grid(
                "Failures",
                "Failure mode | S | Cause\nSeal leaks | 9 | Lip worn\nRotor jams | 8 | Grit\nCase cracks | 6 | Frost"),
            RATINGS);

    assertThat(risks(reading))
        .containsExactly(
            "Seal leaks: Lip worn 7 3 4", "Rotor jams: Grit 8 2 5", "Case cracks: Frost 6 - -");
    assertThat(notices(reading))
        .contains("Failures!B2: Severity is \"9\" here but \"7\" in Ratings!B2, which is used.");
  }

  @Test
  void anActionForNoKnownModeGetsANotice() {
    SheetReading reading =
        read(
            RATINGS,
            grid("Actions", "Failure mode | Action\nSeal leaks | Harder lip\nFan stops | Oil it"));

    assertThat(risks(reading)).hasSize(2);
    assertThat(notices(reading))
        .anyMatch(notice -> notice.startsWith("Actions!3: This row is left out"));
  }

  @Test
  void anotherFmeaThatNumbersItsRowsAlikeIsNotJoined() {
    SheetReading reading =
        read(
            grid(
                "Pump",
                "No. | Failure mode | S | O | D\n1 | Leaks | 7 | 3 | 4\n2 | Jams | 8 | 2 | 5"),
            grid("Fan", "No. | Failure mode | Cause\n1 | Hums | Play\n2 | Stops | Dust"));

    assertThat(risks(reading)).containsExactly("Leaks: 7 3 4", "Jams: 8 2 5");
  }
}
