package dev.faultline.internal.formats.sheet;

import static dev.faultline.internal.formats.sheet.Sheets.notices;
import static dev.faultline.internal.formats.sheet.Sheets.places;
import static dev.faultline.internal.formats.sheet.Sheets.read;
import static dev.faultline.internal.formats.sheet.Sheets.risk;
import static dev.faultline.internal.formats.sheet.Sheets.risks;
import static dev.faultline.internal.formats.sheet.Sheets.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowsTest {
  private static final String HEADER = "Failure mode | Effect | S | Cause | O | D | RPN\n";
  private static final String NO_RPN = "Failure mode | Effect | S | Cause | O | D\n";

  @Test
  void blanksMeanAsAboveUntilSomethingToTheirLeftChanges() {
    SheetReading reading =
        read(
            """
            Item  | Function | Failure mode | Effect    | S | Cause    | O | D
            Seal  | Hold     | Leaks        | Floor wet | 7 | Lip worn | 3 | 4
                  |          |              |           |   | Lip cut  | 2 | 6
                  |          | Swells       | Drag      | 4 | Oil      | 2 | 2
            Rotor |          | Jams         | No flow   | 8 | Grit     | 2 | 5
            """);

    assertThat(risks(reading))
        .containsExactly(
            "Leaks: Lip worn 7 3 4",
            "Leaks: Lip cut 7 2 6",
            "Swells: Oil 4 2 2",
            "Jams: Grit 8 2 5");
    assertThat(places(reading))
        .containsExactly("Seal > Hold", "Seal > Hold", "Seal > Hold", "Rotor > ");
    assertThat(risk(reading, 1).cause().get(Cause.LEADS_TO)).isNull();
  }

  @Test
  void aRatingNeverPassesToAnotherMode() {
    SheetReading reading =
        read(
            HEADER
                + "Leaks | Floor wet | 7 | Lip worn | 3 | 4 | 84\nSwells | | | Oil | 2 | 2 | 28");

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 7 3 4", "Swells: Oil - 2 2");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .startsWith("FMEA!C3: severity is blank");
  }

  @Test
  void anEffectLeftOfTheModesHeadsThemButItsBlankSeverityDoesNot() {
    SheetReading reading =
        read(
            "Effect | S | Failure mode | Cause | O | D\nFloor wet | 7 | Leaks | Lip worn | 3 | 4\n| | Cracks | Frost | 2 | 2");

    assertThat(texts(risk(reading, 1).effects())).containsExactly("Floor wet");
    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 7 3 4", "Cracks: Frost - 2 2");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .startsWith("FMEA!B3: severity is blank");
  }

  @Test
  void aCauseThatIsRatedAgainOnTheNextRowKeepsBothRatingsWithANotice() {
    SheetReading reading =
        read(HEADER + "Leaks | Stain | 7 | Lip worn | 5 | 4 | 140\n| | | | 2 | 4 | 56");

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 7 5 4", "Leaks: Lip worn 7 2 4");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .startsWith("FMEA!3: This row rates the cause above it again");
  }

  @Test
  void aMergeOrADittoMarkCarriesARatingAnywhere() {
    assertThat(
            risks(
                read(
                    NO_RPN
                        + "Leaks | Floor wet | 7 | Lip worn | 3 | 4\nWeeps | ^ | ^ | Porous | 2 | \"\nDrips | same as above | ^ | Loose | 1 | 2")))
        .containsExactly("Leaks: Lip worn 7 3 4", "Weeps: Porous 7 2 4", "Drips: Loose 7 1 2");
  }

  @Test
  void anotherCauseGetsABlankRatingOnlyWhereTheRpnShowsItWasMeant() {
    assertThat(
            risks(
                read(
                    HEADER
                        + "Leaks | Floor wet | 7 | Lip worn | 3 | 4 | 84\n| | | Lip cut | 2 | | 56\n| | | Porous | 5 | | 0")))
        .containsExactly("Leaks: Lip worn 7 3 4", "Leaks: Lip cut 7 2 4", "Leaks: Porous 7 5 -");
  }

  @Test
  void effectsPairedWithCausesKeepTheirOwnSeverities() {
    SheetReading reading =
        read(
            HEADER
                + "Leaks | Shock | 9 | Lip worn | 3 | 4 | 108\n^ | Stain | 3 | Porous | 2 | 5 | 30");

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 9 3 4", "Leaks: Porous 3 2 5");
    assertThat(texts(risk(reading, 1).effects())).containsExactly("Stain");
  }

  @Test
  void theSheetsOwnRpnCanShowThatTheWorstEffectGoverns() {
    SheetReading reading =
        read(
            HEADER
                + "Leaks | Shock | 9 | Lip worn | 3 | 4 | 108\n^ | Stain | 3 | Porous | 2 | 5 | 90");

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 9 3 4", "Leaks: Porous 9 2 5");
    assertThat(texts(risk(reading, 1).effects())).containsExactly("Shock", "Stain");
    assertThat(notices(reading)).isEmpty();
  }

  @Test
  void staggeredMergesAreTwoListsUnderTheWorstEffect() {
    SheetReading reading =
        read(
            NO_RPN
                + """
            Leaks | Stain | 3 | Lip worn | 3 | 4
            ^     | ^     | ^ | Porous   | 2 | 5
            ^     | Shock | 9 | ^        | ^ | ^
            ^     | ^     | ^ | Loose    | 4 | 2
            """);

    assertThat(risks(reading))
        .containsExactly("Leaks: Lip worn 9 3 4", "Leaks: Porous 9 2 5", "Leaks: Loose 9 4 2");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .contains("rated against the worst effect");
  }

  @Test
  void oneSeverityBesideAListOfEffectsGoesToEach() {
    SheetReading reading =
        read(HEADER + "Leaks | Stain | | Lip worn | 3 | 4 | 84\n| Slip | 7\n| Rust");

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 7 3 4");
    assertThat(risk(reading, 0).effects())
        .extracting(effect -> effect.get(Effect.SEVERITY))
        .containsOnly(Rating.of(7))
        .hasSize(3);
  }

  @Test
  void oneCauseWithAnRpnForEachEffectIsARiskForEach() {
    assertThat(
            risks(
                read(
                    HEADER + "Leaks | Shock | 9 | Lip worn | 3 | 4 | 108\n| Stain | 3 | | | | 36")))
        .containsExactly("Leaks: Lip worn 9 3 4", "Leaks: Lip worn 3 3 4");
  }

  @Test
  void furtherControlsOfOneCauseAreOneRiskWithTheBestDetection() {
    SheetReading reading =
        read(
            "Failure mode | S | Cause | O | Detection controls | D\nLeaks | 7 | Lip worn | 3 | Look | 7\n| | | | Soak test | 3");

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 7 3 3");
    assertThat(texts(risk(reading, 0).controls())).containsExactly("Look", "Soak test");
  }

  @Test
  void anOutlineWithEachLevelOnItsOwnRowIsRead() {
    SheetReading reading =
        read(
            """
            Item | Function | Failure mode | Effect | S | Cause | O | D
            Seal
                 | Hold
                 |          | Leaks
                 |          |              | Stain  | 3
                 |          |              | Shock  | 9
                 |          |              |        |   | Lip worn | 3 | 4
                 |          |              |        |   | Porous   | 2 | 5
            """);

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 9 3 4", "Leaks: Porous 9 2 5");
    assertThat(places(reading)).containsOnly("Seal > Hold");
  }

  @Test
  void listsStackedInOneRowAreTakenApart() {
    SheetReading reading =
        read(HEADER + "Leaks | Stain/nShock | 3/n9 | Lip worn/nPorous | 3/n2 | 4/n5 | 108/n90");

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 9 3 4", "Leaks: Porous 9 2 5");
    assertThat(texts(risk(reading, 0).effects())).containsExactly("Stain", "Shock");
  }

  @Test
  void aSheetSortedByRpnHasEachModeOnceAndKeepsItsNumbers() {
    SheetReading reading =
        read(
            HEADER
                + "Leaks | Shock | 9 | Lip worn | 3 | 4 | 108\nJams | No flow | 8 | Grit | 2 | 5 | 80\nLeaks | Stain | 3 | Porous | 2 | 5 | 30\nJams | | | Ice | 1 | 1");

    assertThat(risks(reading))
        .containsExactly(
            "Leaks: Lip worn 9 3 4", "Leaks: Porous 3 2 5", "Jams: Grit 8 2 5", "Jams: Ice - 1 1");
    assertThat(risk(reading, 0).function().modes()).hasSize(2);
  }

  @Test
  void functionsListedBesideOneMergedModeDoNotMultiplyItsRisks() {
    SheetReading reading =
        read(
            "Function | "
                + NO_RPN
                + "Hold water | Leaks | Stain | 3 | Lip worn | 3 | 4\nKeep out grit | ^ | ^ | ^ | ^ | ^ | ^");

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 3 3 4");
    assertThat(risk(reading, 0).function().text()).isEqualTo("Hold water\nKeep out grit");
  }

  @Test
  void aFunctionWithNoModeYetIsKept() {
    SheetReading reading =
        read(
            "Item | Function | "
                + NO_RPN
                + "Seal | Hold | Leaks | Stain | 3 | Lip worn | 3 | 4\nRotor | Spin");

    assertThat(texts(reading.analysis().items().get(1).functions())).containsExactly("Spin");
    assertThat(risks(reading)).hasSize(1);
  }

  @Test
  void aLevelThatTheSheetLacksIsABlankNode() {
    Risk risk = risk(read("Failure mode | S | O | D\nLeaks | 7 | 3 | 4"), 0);

    assertThat(risk.effects())
        .singleElement()
        .extracting(Node::text, effect -> effect.get(Effect.SEVERITY))
        .containsExactly("", Rating.of(7));
    assertThat(risk.controls())
        .singleElement()
        .extracting(Node::text, control -> control.get(Control.PURPOSE))
        .containsExactly("", Purpose.DETECTION);
  }

  @Test
  void stepNumbersStayAsShown() {
    Grid grid =
        Grid.named("FMEA")
            .row("Op. no.", "Operation", "Failure mode", "S")
            .row(Cell.ofNumber(10, "0010"), "Press", "Skewed", 6)
            .build();

    assertThat(risk(read(grid), 0).item().get(Item.NUMBER)).isEqualTo("0010");
  }

  @Test
  void anItemNumberThatCountsTheRowsSplitsNoMode() {
    assertThat(
            risks(
                read(
                    "Item no. | "
                        + NO_RPN
                        + "1 | Leaks | Stain | 3 | Lip worn | 3 | 4\n2 | | | | Porous | 2 | 5")))
        .containsExactly("Leaks: Lip worn 3 3 4", "Leaks: Porous 3 2 5");
  }

  @Test
  void anItemTypedInAnotherWayIsTheSameItem() {
    SheetReading reading =
        read(
            "Item | Failure mode | S\nLip seal | Leaks | 7\nLIP  SEAL. | Swells | 4\nＬｉｐ seal | Cracks | 5");

    assertThat(texts(reading.analysis().items())).containsExactly("Lip seal");
  }

  @Test
  void idsDoNotDependOnHowAnAccentIsStored() {
    assertThat(risk(read("Failure mode | S\nUs\u00e9 | 7"), 0).id())
        .isEqualTo(risk(read("Failure mode | S\nUse\u0301 | 7"), 0).id());
  }

  @Test
  void idsDoNotDependOnWhereTheRowsStand() {
    String leak = "Leaks | Stain | 3 | Lip worn | 3 | 4\n";
    String jam = "Jams | No flow | 8 | Grit | 2 | 5\n";

    assertThat(risk(read(NO_RPN + leak + jam), 0).id())
        .isEqualTo(risk(read("Title\n\n" + NO_RPN + jam + leak), 1).id());
  }

  @Test
  void theSheetsOwnFiguresAreKeptWithTheirCells() {
    SheetReading reading =
        read(
            "Failure mode | S | Cause | O | D | RPN | AP\nLeaks | 7 | Lip worn | 3 | 4 | 48 | H\n^ | ^ | Porous | | 2");
    Risk second = risk(reading, 1);

    assertThat(risk(reading, 0).cause().get(Cause.STATED_RPN)).isEqualTo("48");
    assertThat(risk(reading, 0).cause().get(Cause.STATED_PRIORITY)).isEqualTo("H");
    assertThat(reading.provenance().cellOf(second.cause(), Cause.OCCURRENCE)).contains("FMEA!D3");
    assertThat(reading.provenance().cellOf(second.effects().get(0), Effect.SEVERITY))
        .contains("FMEA!B2");
    assertThat(reading.provenance().cellOf(second.cause(), Meaning.MODE)).contains("FMEA!A2");
    assertThat(reading.provenance().cellOf(second.cause(), Cause.REMARKS)).isEmpty();
    assertThat(reading.provenance().meanings()).contains(Meaning.RPN).doesNotContain(Meaning.OWNER);
  }

  @Test
  void aControlThatSaysNoneIsNoControl() {
    SheetReading reading =
        read(
            "Failure mode | S | O | Controls | D\nLeaks | 7 | 3 | None | 9\nJams | 7 | 3 | N/A | 9\nHums | 2 | 2 | - | 9");

    assertThat(Risk.allIn(reading.analysis()))
        .allMatch(risk -> texts(risk.controls()).equals(List.of("")));
    assertThat(notices(reading))
        .containsExactly("FMEA!D2: \"None\" is read as an empty cell. Likewise D3.");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"'=A1 is wrong, =A1 is wrong", "''-5 bar, '-5 bar", "'Quoted', 'Quoted'"})
  void exactlyOneGuardingApostropheIsTakenOff(String written, String meant) {
    assertThat(risk(read("Failure mode | S\n" + written + " | 7"), 0).mode().text())
        .isEqualTo(meant);
  }

  @Test
  void aBlankItemRightOfTheModeStaysBlankWithANotice() {
    SheetReading reading =
        read(
"""
Failure mode | Effect | Item
Drags | Heat | Caliper
Leaks | Stain |
""");

    assertThat(places(reading)).containsExactly("Caliper > ", " > ");
    assertThat(notices(reading)).anyMatch(notice -> notice.contains("C3: The item is left blank"));
  }

  @Test
  void aSystemThatStartsWithAKnownItemIsAPath() {
    SheetReading reading =
        read(
            """
            System | Item | Failure mode
            Brake | Caliper | Drags
            Brake / Caliper | Piston | Sticks
            Pump / motor | Shaft | Snaps
            """);

    assertThat(places(reading))
        .containsExactly(
            "Brake > Caliper > ", "Brake > Caliper > Piston > ", "Pump / motor > Shaft > ");
  }
}
