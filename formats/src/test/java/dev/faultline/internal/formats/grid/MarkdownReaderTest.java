package dev.faultline.internal.formats.grid;

import static dev.faultline.internal.formats.grid.Samples.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.formats.Notice;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownReaderTest {
  private static final String HEADER = "| Mode | S | O |\n|:--|--:|---|\n";

  @Test
  void numbersTablesAndFindsRowsByTheirLines() {
    List<Grid> grids =
        markdown(
                """
        # Pump

        ```
        | Not | a table |
        |---|---|
        ```
        <!--
        | Nor | this |
        |---|---|
        -->
        Key | Value
        --- | ---
        Rev | B

        The **risks**
        ---
        > | Mode | S |
        > |---|---|
        > | Leaks | 8 |
        """)
            .grids();

    assertThat(grids)
        .extracting(grid -> grid.caption().orElseThrow())
        .containsExactly("Pump", "The risks");
    assertThat(rows(grids.get(0))).containsExactly("Key|Value", "Rev|B");
    assertThat(grids.get(1).address(1, 1)).isEqualTo("table 2!B19");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
      **8**                        -> 8
      [Leaks](leaks.md) `a<b`      -> Leaks a<b
      1. Cut<br>2. Worn<br/>- Dry  -> 1. Cut/2. Worn/- Dry
      on \\| off &amp; on          -> on | off & on
      S*O*D                        -> S*O*D
      seal_ring_cut                -> seal_ring_cut
      below <LSL> or < 5           -> below <LSL> or < 5
      10<sup>-6</sup>              -> 10^-6
      """)
  void stripsMarkup(String source, String text) {
    assertThat(markdown(HEADER + "| " + source + " | 8 | 3 |").grids().get(0).text(1, 0))
        .isEqualTo(text.replace('/', '\n'));
  }

  @Test
  void aStruckOutRatingGivesWayToItsCorrection() {
    Workbook workbook = markdown(HEADER + "| ~~Leaks~~ | ~~8~~ 4 | 3 |");

    assertThat(rows(workbook)).endsWith("Leaks|4|3");
    assertThat(workbook.notices())
        .extracting(Notice::location)
        .containsExactly("table 1!A3", "table 1!B3");
  }

  @Test
  void keepsAndNoticesSurplusCellsAndRowsAfterAGap() {
    Workbook workbook = markdown(HEADER + "| On | off | 8 | 3 |\n\n| Hums | 2 | 2 |\n\n" + HEADER);

    assertThat(rows(workbook)).containsExactly("Mode|S|O", "On|off|8|3", "Hums|2|2");
    assertThat(workbook.grids()).hasSize(2);
    assertThat(workbook.notices())
        .extracting(Notice::location)
        .containsExactly("table 1!3", "table 1!5");
  }

  @Test
  void aColourCodeBeforeARowDoesNotShiftItsCells() {
    assertThat(rows(markdown(HEADER + "\033[32m| Leaks | 8 | 3 |\033[0m"))).endsWith("Leaks|8|3");
  }

  @Test
  void readsAnHtmlTableInsideMarkdown() {
    Grid grid =
        markdown(
                "## Risks\n\n<table>\n<tr><td>Mode</td></tr>\n\n<tr><td>Leaks</td></tr>\n</table>\n")
            .grids()
            .get(0);

    assertThat(rows(grid)).containsExactly("Mode", "Leaks");
    assertThat(grid.caption()).contains("Risks");
    assertThat(grid.rowNumber(1)).isEqualTo(6);
  }

  private static Workbook markdown(String text) {
    return Samples.read(text, "fmea.md");
  }
}
