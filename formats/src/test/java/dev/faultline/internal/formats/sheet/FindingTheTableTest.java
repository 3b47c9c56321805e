package dev.faultline.internal.formats.sheet;

import static dev.faultline.internal.formats.sheet.Sheets.grid;
import static dev.faultline.internal.formats.sheet.Sheets.meanings;
import static dev.faultline.internal.formats.sheet.Sheets.notices;
import static dev.faultline.internal.formats.sheet.Sheets.places;
import static dev.faultline.internal.formats.sheet.Sheets.read;
import static dev.faultline.internal.formats.sheet.Sheets.risk;
import static dev.faultline.internal.formats.sheet.Sheets.risks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.layout.ColumnMap;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.layout.Rows;
import dev.faultline.internal.formats.sheet.layout.SheetColumn;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.layout.TableFinder;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindingTheTableTest {
  private static final String HEADER = "Item | Failure mode | Effect | S | Cause | O | D | RPN\n";
  private static final String LEAK = "Seal | Leaks | Floor wet | 7 | Lip worn | 3 | 4 | 84\n";
  private static final String JAM = "Rotor | Jams | No flow | 8 | Grit | 2 | 5 | 80\n";
  private static final List<String> BOTH = List.of("Leaks: Lip worn 7 3 4", "Jams: Grit 8 2 5");

  @Test
  void aPlainTableNeedsNoNotice() {
    SheetReading reading = read(HEADER + LEAK + JAM);

    assertThat(risks(reading)).isEqualTo(BOTH);
    assertThat(notices(reading)).isEmpty();
    assertThat(reading.analysis().title()).isEqualTo("pump");
  }

  @Test
  void theTableNeedNotStartInTheCornerOfTheFirstSheet() {
    SheetReading reading =
        read(
            grid("Read me", "Fill in the next sheet."),
            grid("Work", "\n\n||" + HEADER + "||" + LEAK + "||" + JAM));

    assertThat(risks(reading)).isEqualTo(BOTH);
    assertThat(risk(reading, 0).source()).isEqualTo("Work!4");
    assertThat(reading.layout().header()).isEqualTo(new Rows(2, 2));
    assertThat(reading.layout().body()).isEqualTo(new Rows(3, 4));
  }

  @Test
  void aTitleBlockFillsTheHeader() {
    Analysis analysis =
        read("""
            Potential Failure Mode and Effects Analysis | < | < | <
            Project: | Sump pump | | FMEA number (A) | D-17 | Prepared by: Design lead
            Core team: ____ Design, test____ | | | FMEA date (orig.) | 14 March 2026 | Drawing: | P-88
            Customer: | | Revised: 2026-05-02
            """
                + HEADER
                + LEAK)
            .analysis();

    assertThat(analysis.title()).isEqualTo("Sump pump");
    assertThat(analysis.get(Analysis.NUMBER)).isEqualTo("D-17");
    assertThat(analysis.get(Analysis.RESPONSIBLE)).isEqualTo("Design lead");
    assertThat(analysis.get(Analysis.TEAM)).isEqualTo("Design, test");
    assertThat(analysis.get(Analysis.STARTED)).isEqualTo("2026-03-14");
    assertThat(analysis.get(Analysis.REVISED)).isEqualTo("2026-05-02");
    assertThat(analysis.get(Analysis.CUSTOMER)).isNull();
    assertThat(analysis.fields().get(Node.EXTRA))
        .isEqualTo(Map.of("Drawing", "P-88", "Prepared by", "Design lead"));
  }

  @Test
  void labelsMayStandOverTheirValues() {
    Analysis analysis =
        read("Company | Customer | Team\nPump works | Water board | Design, test\n\n"
                + HEADER
                + LEAK)
            .analysis();

    assertThat(analysis.get(Analysis.COMPANY)).isEqualTo("Pump works");
    assertThat(analysis.get(Analysis.TEAM)).isEqualTo("Design, test");
  }

  @ParameterizedTest
  @CsvSource({
    "Sump pump review, Sump pump review",
    "Design FMEA: Sump pump, Sump pump",
    "DFMEA worksheet, pump"
  })
  void aLineOverTheTableIsItsTitleUnlessItOnlyNamesTheForm(String line, String title) {
    assertThat(read(line + "\n" + HEADER + LEAK).analysis().title()).isEqualTo(title);
  }

  @Test
  void aCoverSheetFillsWhatTheTableLeavesOpen() {
    SheetReading reading =
        read(
            grid("Cover", "Product name | Sump pump\nTeam | Design, test"),
            grid("Work", HEADER + LEAK));

    assertThat(reading.analysis().title()).isEqualTo("Sump pump");
    assertThat(reading.provenance().cellOf(reading.analysis(), Analysis.TEAM)).contains("Cover!B2");
  }

  @Test
  void aHeaderOfThreeMergedRowsIsReadAsOne() {
    SheetReading reading =
        read(
            """
            Failure mode | Cause | Current state | <          | < | < | < | Action | Action results | < | <
            ^            | ^     | Controls      | <          | S | O | D | ^      | S | O | D
            ^            | ^     | Prevention    | Detection  | ^ | ^ | ^ | ^      | ^ | ^ | ^
            Leaks | Lip worn | Harder lip | Soak test | 7 | 3 | 4 | Add a second lip | 7 | 2 | 4
            """);

    assertThat(reading.layout().header()).isEqualTo(new Rows(0, 2));
    assertThat(meanings(reading))
        .extracting(Meaning::keyword)
        .containsExactly(
            "mode",
            "cause",
            "prevention-control",
            "detection-control",
            "severity",
            "occurrence",
            "detection",
            "action",
            "new-severity",
            "new-occurrence",
            "new-detection");
  }

  @Test
  void bandsStillCountWhereACsvHasLostTheirMerges() {
    SheetReading reading =
        read(
            """
            Failure analysis (step 4) | | | Risk analysis (step 5) | | Optimization (step 6) | |
            Failure effects | Failure mode | Failure cause | S | O | Prevention action | S | O
            Floor wet | Leaks | Lip worn | 7 | 3 | Add a second lip | 7 | 2
            """);

    assertThat(meanings(reading))
        .extracting(Meaning::keyword)
        .containsExactly(
            "effect",
            "mode",
            "cause",
            "severity",
            "occurrence",
            "prevention-action",
            "new-severity",
            "new-occurrence");
    assertThat(reading.layout().header()).isEqualTo(new Rows(0, 1));
  }

  @Test
  void headingsMayRunDownSeveralRowsAWordOrALetterAtATime() {
    SheetReading reading =
        read(
            """
            Potential | Potential    | S | Potential  | O | D | R
            Failure   | Effect(s) of | e | Cause(s)   | c | e | P
            Mode      | Failure      | v | of Failure | c | t | N
            Leaks | Floor wet | 7 | Lip worn | 3 | 4 | 84
            """);

    assertThat(risks(reading)).containsExactly("Leaks: Lip worn 7 3 4");
    assertThat(notices(reading)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Which part? | How can it fail? | What follows? | 10 | Why? | 10 | 10 | 1000",
        "Name the part | Describe the failure | List the effects | 1-10 | List the causes | 1-10 | 1-10 |",
        "[part] | [failure] | [effect] | 5 | [cause] | 5 | 5 | 125",
        "Example: tyre | Goes flat | Car stops | 9 | Nail | 2 | 2 | 36",
        "1 | 2 | 3 | 4 | 5 | 6 | 7 | 8"
      })
  void guidanceUnderTheHeaderIsNoRiskEvenWithSampleRatings(String guidance) {
    SheetReading reading = read(HEADER + guidance + "\n" + LEAK + JAM);

    assertThat(risks(reading)).isEqualTo(BOTH);
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .startsWith("FMEA!2: This row is left out as guidance");
  }

  @Test
  void sectionRowsBecomeTheItemsAbove() {
    SheetReading reading =
        read(
            HEADER
                + "Subsystem: Housing | < | < | < | <\n"
                + LEAK
                + "Drive | < | < | < | <\n"
                + JAM);

    assertThat(places(reading)).containsExactly("Housing > Seal > ", "Drive > Rotor > ");
    assertThat(notices(reading)).isEmpty();
  }

  @Test
  void sectionRowsAreKnownWithoutMergesToo() {
    assertThat(places(read(HEADER + "Housing\n" + LEAK + "Drive\n" + JAM)))
        .containsExactly("Housing > Seal > ", "Drive > Rotor > ");
    assertThat(
            places(
                read(
                    """
            No. | Failure mode | Cause | S | O | D
            1.0 | Housing
            1.1 | Leaks | Lip worn | 7 | 3 | 4
            2.0 | Drive
            2.1 | Jams | Grit | 8 | 2 | 5
            """)))
        .containsExactly("Housing > ", "Drive > ");
  }

  @Test
  void aModeOnItsOwnIsAnUnratedRiskAndNoSection() {
    assertThat(risks(read(HEADER + "| Rusts\n" + LEAK + "\n| Hums\n")))
        .containsExactly("Rusts: - - -", "Leaks: Lip worn 7 3 4", "Hums: - - -");
  }

  @Test
  void pageBreaksDoNotBreakTheTable() {
    SheetReading reading =
        read(
            HEADER
                + LEAK
                + "\nPage 1 of 2\nProject: Sump pump | | Team: Design\n"
                + HEADER
                + "\n"
                + JAM);

    assertThat(risks(reading)).isEqualTo(BOTH);
    assertThat(places(reading)).containsExactly("Seal > ", "Rotor > ");
    assertThat(notices(reading))
        .hasSize(2)
        .anyMatch(notice -> notice.contains("a repeat of the headings"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total | | | | | | | 164",
        "| Average | | 7.5 | | 2.5 | 4.5 | 82",
        "Approved by: | Chief engineer | Date: | 2026-01-05",
        "Uncontrolled when printed",
        "\nRank | Severity | Occurrence\n10 | Hazardous | Daily\n5 | Annoying | Monthly\n1 | Unnoticed | Never",
        "\n| High | Act within a week | 200 - 1000\n| Low | Review each year | 1 - 199",
        "\n| | | 1 | 2 | 3 | 4 | 5\n| | Rare | 1 | 2 | 3 | 4 | 5"
      })
  void footersAndLegendsBelowAreLeftOutWithANotice(String below) {
    SheetReading reading = read(HEADER + LEAK + JAM + below);

    assertThat(risks(reading)).isEqualTo(BOTH);
    assertThat(reading.analysis().items()).hasSize(2);
    assertThat(notices(reading)).singleElement().asString().contains("left out");
  }

  @Test
  void aLegendBesideTheTableIsNoPartOfIt() {
    SheetReading reading =
        read(
            """
            Failure mode | Cause    | S | O | D | | Rank | Severity
            Leaks        | Lip worn | 4 | 3 | 2 | | 1    | Unnoticed
            Jams         | Grit     | 2 | 2 | 1 | | 2    | Annoying
            Hums         | Play     | 1 | 2 | 1 | | 3    | Costly
                         |          |   |   |   | | 4    | Harmful
            """);

    assertThat(risks(reading)).hasSize(3);
    assertThat(reading.analysis().columns()).isEmpty();
    assertThat(reading.analysis().scheme().severity().rank(4).label()).isEqualTo("Harmful");
    assertThat(notices(reading))
        .containsExactly("FMEA!G1: Columns G to H stand apart from the table and are left out.");
  }

  @Test
  void unusedTemplateRowsAreNoRisks() {
    SheetReading reading =
        read(HEADER + LEAK + "||||||| 0\n||||||| #VALUE!\n" + JAM + "||| 0 || 0 | 0 | 0\n");

    assertThat(risks(reading)).isEqualTo(BOTH);
    assertThat(notices(reading)).isEmpty();
  }

  @Test
  void aSecondTableWithOtherColumnsIsNotReadByTheFirstOnesHeadings() {
    SheetReading reading =
        read(
            HEADER
                + LEAK
                + JAM
                + "\nFunction | Failure mode | Cause | O | Effect | S | D\nCool | Boils | Fan off | 2 | Trips | 9 | 3");

    assertThat(risks(reading)).isEqualTo(BOTH);
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .contains("Rows 5 to 6", "a second table");
  }

  @Test
  void aSummaryAboveTheTableIsNotTakenForIt() {
    SheetReading reading =
        read(
            "Top risk\nFailure mode | S | O | D | RPN | Action | Owner\nLeaks | 7 | 3 | 4 | 84 | Reseal | Design\n\n"
                + HEADER
                + LEAK
                + JAM);

    assertThat(risks(reading)).isEqualTo(BOTH);
    assertThat(reading.analysis().fields().get(Node.EXTRA)).isEmpty();
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .startsWith("FMEA!2: Rows 2 to 3 are left out");
  }

  @Test
  void anItemMayHaveTheNameOfAFooter() {
    assertThat(
            risks(
                read(
                    "Item | Failure mode | S | O | D\nSeal | Leaks | 7 | 3 | 4\nKey | Shears | 8 | 2 | 5")))
        .hasSize(2);
  }

  @Test
  void ofSeveralSheetsTheOneWithMostRatedRowsIsReadAndTheOthersAreNamed() {
    Workbook workbook =
        Workbook.of(grid("Draft", HEADER + LEAK), grid("Final", HEADER + LEAK + JAM));
    SheetReading reading = SheetReader.read(workbook, ReadOptions.NONE, "pump.xlsx");

    assertThat(risks(reading)).isEqualTo(BOTH);
    assertThat(reading.layout().otherSheets()).containsExactly("Draft");
    assertThat(notices(reading))
        .singleElement()
        .asString()
        .contains("Not read: \"Draft\"", "--sheet");
    assertThat(risks(SheetReader.read(workbook, ReadOptions.NONE.withSheet("draft"), "pump.xlsx")))
        .hasSize(1);
  }

  @Test
  void hiddenRowsAreReadWithANotice() {
    Grid grid =
        Grid.named("FMEA")
            .row("Failure mode", "S", "O", "D")
            .row("Leaks", 7, 3, 4)
            .row("Jams", 8, 2, 5)
            .hideRow(2)
            .build();

    assertThat(risks(read(grid))).hasSize(2);
    assertThat(notices(read(grid)))
        .containsExactly("FMEA!3: This row is hidden or filtered out, and is read all the same.");
  }

  @Test
  void anEmptyFormIsAnAnalysisWithNoRisks() {
    SheetReading reading = read(HEADER);

    assertThat(risks(reading)).isEmpty();
    assertThat(notices(reading)).singleElement().asString().contains("The form is empty");
  }

  @Test
  void aSheetThatIsNoFmeaIsRefusedYetStillHasALayoutToCorrect() {
    Workbook workbook =
        Workbook.of(grid("Orders", "Customer | Article | Price\nMill | Flour | 12"));

    assertThatThrownBy(() -> SheetReader.read(workbook, ReadOptions.NONE, "orders.csv"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "No FMEA was found", "failure mode", "row 1 of \"Orders\"", "--sheet", "--map");
    Layout layout = SheetReader.layout(workbook, ReadOptions.NONE);
    assertThat(layout.isFmea()).isFalse();
    assertThat(layout.columns())
        .extracting(SheetColumn::heading)
        .containsExactly("Customer", "Article", "Price");
  }

  @Test
  void aTableOfMoreThanThreeHundredColumnsIsRefused() {
    assertThat(
            risks(read("Failure mode" + "| Severity".repeat(299) + "\nLeaks" + "| 7".repeat(299))))
        .hasSize(1);
    assertThatThrownBy(() -> read("Failure mode" + "| Severity".repeat(300)))
        .hasMessageContaining("more than 300 columns");
  }

  @Test
  void aBlankSheetIsRefused() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("\"FMEA\" is empty");
  }

  private static final String FILLING =
      """
      Failure mode | Effect | S | Cause | O | Controls | D | RPN
      Overfill | Spill | 5 | Valve sticks | 3 | Scale | 4 | 60
      Loose cap | Leak | 8 | Torque low | 2 | Audit | 5 | 80
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| | | | | | Total RPN (before actions): | 140",
        "| | | | | | Total RPN | 140",
        "| | | | | Sum of all RPN | | 140",
        "| | | Highest RPN | | | | 80"
      })
  void aRowThatSumsUpIsNoRiskWhereverItsLabelStands(String row) {
    SheetReading reading = read(FILLING + row);

    assertThat(risks(reading)).hasSize(2);
    assertThat(notices(reading)).anyMatch(notice -> notice.contains("left out as a footer"));
  }

  @Test
  void aCauseThatStartsLikeATotalIsStillACause() {
    assertThat(risks(read(FILLING + "| | | Total loss of air | 2 | | 3 | 48"))).hasSize(3);
  }

  @Test
  void aTitleOverRepeatedHeadingsIsASection() {
    SheetReading reading = read(FILLING + "|\nPacking line\n" + FILLING);

    assertThat(risks(reading)).hasSize(4);
    assertThat(reading.analysis().items().get(1).text()).isEqualTo("Packing line");
  }

  @Test
  void aTableThatTheHeapCannotHoldIsRefusedBeforeItIsRead() {
    Table table =
        new TableFinder(Workbook.of(grid("FMEA", FILLING)), null, null, ColumnMap.NONE)
            .table(false);

    assertThatThrownBy(() -> SheetReader.checkRoomFor(table, 2_000))
        .hasMessageContainingAll("2 rows", "-Xmx1g");
    SheetReader.checkRoomFor(table, 10_000);
  }

  @Test
  void aHiddenColumnThatCountsGetsANotice() {
    Grid grid =
        Grid.named("FMEA")
            .row("Failure mode", "S", "O", "D", "Scratch")
            .row("Leaks", 7, 3, 4, "x")
            .hideColumn(1)
            .hideColumn(4)
            .build();

    assertThat(risks(read(grid))).containsExactly("Leaks: 7 3 4");
    assertThat(notices(read(grid)))
        .containsExactly("FMEA!B1: This column is hidden, and is read all the same.");
  }

  @Test
  void struckOutRowsAreReadWithANotice() {
    Grid grid =
        Grid.named("FMEA")
            .row("Failure mode", "S", "O", "D")
            .row("Leaks", 7, 3, 4)
            .row("Jams", 8, 2, 5)
            .strikeOut(0, 1)
            .strikeOut(2, 0)
            .build();

    assertThat(risks(read(grid))).hasSize(2);
    assertThat(notices(read(grid)))
        .containsExactly(
            "FMEA!3: This row has struck-out text, which is read all the same. Delete what no longer counts.");
  }

  @Test
  void revBesideADateIsTheRevisionDate() {
    SheetReading reading =
        read(
"""
FMEA Date (Orig.): | 2018-03-12 | (Rev.): | 2024-09-03
Failure mode | S | O | D
Leaks | 7 | 3 | 4
""");

    assertThat(reading.analysis().get(Analysis.REVISED)).isEqualTo("2024-09-03");
  }
}
