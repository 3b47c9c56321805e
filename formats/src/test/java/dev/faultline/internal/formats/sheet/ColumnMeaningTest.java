package dev.faultline.internal.formats.sheet;

import static dev.faultline.internal.formats.sheet.Sheets.grid;
import static dev.faultline.internal.formats.sheet.Sheets.mapped;
import static dev.faultline.internal.formats.sheet.Sheets.meanings;
import static dev.faultline.internal.formats.sheet.Sheets.notices;
import static dev.faultline.internal.formats.sheet.Sheets.read;
import static dev.faultline.internal.formats.sheet.Sheets.risk;
import static dev.faultline.internal.formats.sheet.Sheets.risks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.layout.ColumnMap;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.layout.Rows;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnMeaningTest {
  private static final String UNKNOWN =
      """
      Wat | Hoezo | Erg | Vaak | Zicht
      Leaks | Lip worn | 7 | 3 | 4
      """;

  @Test
  void aRatingIsToldFromAControlOfTheSameNameByItsValues() {
    assertThat(
            meanings(
                read(
                    "Failure mode | Detection | Impact | Impact | O | Detection\nLeaks | 4 | Floor wet | 7 | 3 | Soak test")))
        .extracting(Meaning::keyword)
        .containsExactly(
            "mode", "detection", "effect", "severity", "occurrence", "detection-control");
  }

  @Test
  void revisedRatingsMayStandFirst() {
    assertThat(
            risks(
                read(
                    "Failure mode | New S | New O | New D | S | O | D\nLeaks | 7 | 1 | 2 | 7 | 3 | 4")))
        .containsExactly("Leaks: 7 3 4");
  }

  @Test
  void anEmptyInitialColumnDoesNotPromoteTheRevisedOne() {
    assertThat(
            risks(
                read(
                    "Failure mode | S | O | D | Action | S | O | D\nLeaks | | | | Reseal | 7 | 2 | 2")))
        .containsExactly("Leaks: - - -");
  }

  @Test
  void aNumberWinsOverTheWordBesideItUnderOneHeading() {
    SheetReading reading =
        read(
            "Failure mode | Severity | < | Occurrence | < | Detection | <\nLeaks | High | 7 | Low | 3 | Medium | 4");

    assertThat(risks(reading)).containsExactly("Leaks: 7 3 4");
    assertThat(notices(reading)).isEmpty();
  }

  @Test
  void threeColumnsThatMultiplyToAFourthAreTheRatings() {
    SheetReading reading =
        read(
            "Failure mode | Sev | Hours | Wk | Det | RPN\nLeaks | 7 | 2 | 3 | 4 | 84\nJams | 8 | 6 | 2 | 5 | 80");

    assertThat(risks(reading)).containsExactly("Leaks: 7 3 4", "Jams: 8 2 5");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .startsWith("FMEA!D1: Column D (\"Wk\") is taken for occurrence");
  }

  @Test
  void theProductChoosesBetweenTwoColumnsThatCouldBeSeverity() {
    String rows =
        "Failure mode | Safety severity | Cost severity score | Severity | O | D | RPN\nLeaks | 2 | 7 | 7 | 3 | 4 | 84\nJams | 8 | 3 | 8 | 2 | 5 | 80";

    assertThat(risks(read(rows))).containsExactly("Leaks: 7 3 4", "Jams: 8 2 5");
  }

  @Test
  void withNoProductASecondSeverityIsPointedOut() {
    assertThat(
            notices(
                read(
                    "Failure mode | Patient severity | Staff severity | O | D\nLeaks | 2 | 7 | 3 | 4")))
        .singleElement()
        .asString()
        .contains("could also be severity", "Column C (\"Staff severity\") is used", "severity=B");
  }

  @Test
  void anRpnByAnotherFormulaIsNotTheSheetsOwnRpn() {
    SheetReading reading =
        read(
            "Failure mode | S | O | D | RPN\nLeaks | 7 | 3 | 4 | 14\nJams | 8 | 2 | 5 | 15\nHums | 2 | 2 | 5 | 9\nRusts | 3 | 6 | 5 | 14");

    assertThat(risk(reading, 0).cause().get(Cause.STATED_RPN)).isNull();
    assertThat(notices(reading)).singleElement().asString().contains("is not the product");
  }

  @Test
  void theModeIsGuessedWithANoticeWhereAllElseIsThere() {
    SheetReading reading = read("Tag | Gremlin | S | O | D\nG1 | Leaks at the seal | 7 | 3 | 4");

    assertThat(risks(reading)).containsExactly("Leaks at the seal: 7 3 4");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .contains("No heading names the failure mode");
  }

  @Test
  void aSheetOfEffectsAndCausesAloneIsReadWithANotice() {
    SheetReading reading = read("Effect | Cause | S | O | D\nFloor wet | Lip worn | 7 | 3 | 4");

    assertThat(risks(reading)).containsExactly("Floor wet: Lip worn 7 3 4");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .contains("No heading names the failure mode");
  }

  @Test
  void aBareRatingRatesWhatStandsBeforeIt() {
    assertThat(
            risks(
                read(
                    "Failure mode | Cause | Score | Effect | Score | Control | Score\nLeaks | Lip worn | 3 | Stain | 7 | Soak test | 4")))
        .containsExactly("Leaks: Lip worn 7 3 4");
  }

  @ParameterizedTest
  @CsvSource({"S/O/D, 7/3/4", "O x S x D, 3 x 7 x 4 = 84", "Sev / Occ / Det, 7 / 3 / 4"})
  void oneCellMayHoldAllThreeRatings(String heading, String cell) {
    SheetReading reading = read("Failure mode | " + heading + "\nLeaks | " + cell);

    assertThat(risks(reading)).containsExactly("Leaks: 7 3 4");
    assertThat(reading.provenance().cellOf(risk(reading, 0).cause(), Cause.OCCURRENCE))
        .contains("FMEA!B2");
  }

  @Test
  void aMissingRatingColumnIsPointedOut() {
    assertThat(notices(read("Failure mode | Severity | Detection\nLeaks | 7 | 4")))
        .singleElement()
        .asString()
        .contains("No column was found for occurrence", "--map");
  }

  @Test
  void unknownColumnsAreKeptUnderUniqueNames() {
    SheetReading reading =
        read("Failure mode | Shift | Shift | | S\nLeaks | Early | Late | Ask stores | 7");

    assertThat(Sheets.texts(reading.analysis().columns()))
        .containsExactly("Shift", "Shift (2)", "Column D");
    assertThat(risk(reading, 0).cause().fields().get(Node.EXTRA))
        .isEqualTo(Map.of("Shift", "Early", "Shift (2)", "Late", "Column D", "Ask stores"));
  }

  @Test
  void aMapNamesColumnsByLetterOrHeading() {
    assertThat(
            risks(
                read(UNKNOWN, mapped("mode=A, cause=hoezo,severity=Erg,occurrence=d,detection=E"))))
        .containsExactly("Leaks: Lip worn 7 3 4");
  }

  @Test
  void aMapOverridesOnlyWhatItNames() {
    SheetReading reading =
        read(
            "Failure mode | S | O | D | Field rate\nLeaks | 7 | 3 | 4 | 6", mapped("occurrence=E"));

    assertThat(risks(reading)).containsExactly("Leaks: 7 6 4");
    assertThat(meanings(reading).get(2)).isEqualTo(Meaning.EXTRA);
  }

  @Test
  void aTableWithNoHeadingsLosesNoRowToThem() {
    assertThat(
            risks(
                read(
                    "Leaks | 7 | 3 | 4\nJams | 8 | 2 | 5",
                    mapped("mode=A,severity=B,occurrence=C,detection=D"))))
        .containsExactly("Leaks: 7 3 4", "Jams: 8 2 5");
  }

  @Test
  void whereALetterIsAlsoAHeadingTheValuesDecide() {
    SheetReading reading =
        read(
            "Failure mode | S | O | Cause | D\nLeaks | 7 | 3 | Lip worn | 4",
            mapped("detection=D"));

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 7 3 4");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .contains("both a column letter and a heading", "detection=$D");
  }

  @Test
  void aCorrectedLayoutCanBeRememberedByItsSignature() {
    Workbook first = Workbook.of(grid("March", UNKNOWN));
    Workbook next = Workbook.of(grid("April", UNKNOWN.replace("Leaks", "Jams")));
    Layout layout = SheetReader.layout(first, ReadOptions.NONE);
    String remembered =
        ColumnMap.of(layout)
            .with(1, Meaning.MODE)
            .with(0, Meaning.MODE)
            .with(2, Meaning.SEVERITY)
            .toString();

    assertThat(SheetReader.layout(next, ReadOptions.NONE).signature())
        .isEqualTo(layout.signature());
    assertThat(risks(SheetReader.read(next, mapped(remembered), "april.csv")))
        .containsExactly("Jams: 7 - -");
  }

  @Test
  void theHeaderRowsCanBeGiven() {
    String table = "Failure mode | S | O | D\nWat | Erg | Vaak | Zicht\nLeaks | 7 | 3 | 4";

    assertThat(risks(read(table, ReadOptions.NONE.withHeader(new Rows(0, 1)))))
        .containsExactly("Leaks: 7 3 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mode; does not give a column its meaning",
        "gravity=B; is not one of",
        "mode=A,mode=B; names mode twice",
        "mode=Q; has no such column",
        "mode=A,cause=A; mapped twice"
      })
  void aBadMapIsRefusedWithItsCause(String map, String message) {
    assertThatThrownBy(() -> read(UNKNOWN, mapped(map)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSheetThatIsNotThereIsRefusedWithThoseThatAre() {
    assertThatThrownBy(() -> read(UNKNOWN, ReadOptions.NONE.withSheet("Old")))
        .hasMessage("There is no sheet \"Old\". The sheets are: \"FMEA\".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Failure mode|Safety mechanism|Failure mechanism;     Leaks|Drip tray|Creep;         mode control cause
      Failure mode|Effect|Effect (DE)|Action_en|Action_fr; Leaks|Stain|Fleck|Wipe|Essuyer; mode effect extra action extra
      Item PL|Item|Failure mode;                           Pompa|Pump|Leaks;              extra item mode
      S. No.|d_id|Failure mode|Effect;                     1|D7|Leaks|Stain;              extra extra mode effect
      Failure mode|Severity|Occurrence|Detection;          Leaks|7|3|[TODO: ask the lab]; mode severity occurrence detection
      Défaillance|Effet local|Effet système;               Fuite|Tache|Arrêt;             mode local-effect end-effect
      Risiko|W|A|RPZ;                                      Leck|2|4|8;                    mode occurrence severity rpn
      Risiko|E|S|Maßnahme|E|S;                             Leck|2|4|Wanne|1|3;            mode occurrence severity action new-occurrence new-severity
      Wada|Z|R|W;                                          Wyciek|7|3|2;                  mode severity occurrence detection
      Failure mode|Inherited from|Also arises from|Verdict; Leaks|Pump|Seal|Acceptable;   mode derived derived derived
      Failure mode|Effect|Inherited from;                  Leaks|Stain|Old design;        mode effect extra
      """)
  void aWordOrLetterIsReadByTheCompanyItKeeps(String headings, String row, String expected) {
    assertThat(meanings(read(headings + "\n" + row)))
        .extracting(Meaning::keyword)
        .containsExactly(expected.split(" ", -1));
  }
}
