package dev.faultline.internal.formats.grid;

import static dev.faultline.internal.formats.grid.Samples.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.formats.Notice;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
  private static final String HEADER = "Mode,Cause,S,O\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mode,S,O\nLeaks,8,3\n",
        "Mode;S;O\r\nLeaks;8;3",
        "Mode\tS\tO\t\rLeaks\t8\t3\t\r",
        "Mode|S|O\nLeaks|8|3\n\n\n",
        "\uFEFF\"Mode\", \"S\", \"O\"\n\"Leaks\" , 8, 3\n\032",
        "sep=:\r\nMode:S:O\r\nLeaks:8:3",
        "\"sep=;\"\nMode;S;O\nLeaks;=\"8\";3"
      })
  void readsEachDialectAlike(String text) {
    assertThat(rows(csv(text))).containsExactly("Mode|S|O", "Leaks|8|3");
    assertThat(csv(text).notices()).isEmpty();
  }

  @Test
  void commasInTitlesProseAndDecimalsDoNotHideTheSemicolons() {
    Workbook workbook =
        csv(
            "Pump, rev. 2, draft, 2025\n\nMode;Rate;S\nWorn, cut, bent, or lost;0,5;8\nHot, dry;1,25;3\n");

    assertThat(rows(workbook))
        .containsExactly(
            "Pump, rev. 2, draft, 2025",
            "",
            "Mode|Rate|S",
            "Worn, cut, bent, or lost|0,5|8",
            "Hot, dry|1,25|3");
  }

  @Test
  void raggedRowsAndListsInCellsDoNotHideTheCommas() {
    assertThat(
            rows(
                csv(
                    "Mode,Cause,S,O,Note\nLeaks,Cut; worn; dry,8,3\nStalls,Hot; cold\nHums,Loose,2,2,new\n")))
        .contains("Leaks|Cut; worn; dry|8|3");
  }

  @Test
  void aRecordOfManyLinesIsOneRow() {
    Grid grid =
        csv(HEADER + "\"Leaks\r\nbadly\",\"Cut, \"\"worn\"\"\",8,3\n\nHums,Loose,2,2")
            .grids()
            .get(0);

    assertThat(rows(grid))
        .containsExactly("Mode|Cause|S|O", "Leaks\nbadly|Cut, \"worn\"|8|3", "", "Hums|Loose|2|2");
    assertThat(grid.address(3, 2)).isEqualTo("pump!C4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
      Leaks,5" pipe,8,3                 -> Leaks|5" pipe|8|3
      "Slow" leak,"Cut, worn",8,3       -> "Slow" leak|Cut, worn|8|3
      Leaks,"5" pipe, bent",8,3         -> Leaks|5" pipe, bent|8|3
      Leaks,"Says "open"",8,3           -> Leaks|Says "open"|8|3
      """)
  void strayQuotesAreText(String line, String row) {
    assertThat(rows(csv(HEADER + line + "\nHums,\"Loose\",2,2\n")))
        .containsExactly("Mode|Cause|S|O", row, "Hums|Loose|2|2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Hums,Loose,2,2", "Hums,\"Loose\",2,2", "Hums,Pipe 5\",2,2", "\"Hums\",\"\",2,2"})
  void anUnclosedQuoteSwallowsNoRow(String laterLine) {
    Workbook workbook = csv(HEADER + "Leaks,\"Cut,8,3\nStalls,Hot,7,4\n" + laterLine + "\n");

    assertThat(rows(workbook)).hasSize(4).contains("Leaks|\"Cut|8|3", "Stalls|Hot|7|4");
    assertThat(workbook.notices()).singleElement().asString().contains("pump!B2", "never closed");
  }

  @Test
  void dittoMarksSwallowNoRow() {
    assertThat(rows(csv(HEADER + "Leaks,Cut,8,3\n\",Worn,8,4\n\",Dry,8,5\n")))
        .endsWith("\"|Worn|8|4", "\"|Dry|8|5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Leaks,\"Cut, worn,8,3\nHums,Loose,2,2\n", "Leaks,\"Cut at assem"})
  void refusesAnUnclosedQuoteThatLeavesTheColumnsInDoubt(String lines) {
    assertThatThrownBy(() -> csv(HEADER + "Stalls,Hot,7,4\n" + lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cell B3 is never closed");
  }

  @Test
  void noticesARowWithTooManyCellsAndALastRowThatIsCutShort() {
    Workbook workbook =
        csv(HEADER + "Stalls,Hot,7,4\n".repeat(3) + "Leaks,Cut, worn,8,3\nHums,Loose,1");

    assertThat(workbook.notices()).extracting(Notice::location).containsExactly("pump!5", "pump!6");
  }

  @Test
  void readsFieldsAcrossTheEndsOfItsBuffer() {
    assertThat(rows(csv("\"Leaks,\nbadly\",Cut,8,3\r\n".repeat(60_000))))
        .hasSize(60_000)
        .containsOnly("Leaks,\nbadly|Cut|8|3");
  }

  @Property(seed = "11", tries = 300)
  void readsWhatAStrictWriterWrote(
      @ForAll("texts") List<String> texts, @ForAll("separators") char separator)
      throws IOException {
    StringWriter text = new StringWriter();
    GridBuilder expected = Grid.named("pump").row("Mode", "Cause", "S", "O", "Note");
    try (CsvWriter writer = CsvWriter.builder().fieldSeparator(separator).build(text)) {
      writer.writeRecord("Mode", "Cause", "S", "O", "Note");
      for (int i = 0; i < texts.size(); i += 3) {
        writer.writeRecord(texts.get(i), texts.get(i + 1), "8", "3", texts.get(i + 2));
        expected.row(texts.get(i), texts.get(i + 1), "8", "3", texts.get(i + 2));
      }
    }

    assertThat(rows(csv(text.toString()))).isEqualTo(rows(expected.build()));
  }

  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.strings()
        .withChars("abcé漏 ,;|\"\n")
        .ofMaxLength(12)
        .filter(text -> text.replaceAll("[^,;|]", "").length() < 4)
        .list()
        .ofSize(12);
  }

  @Provide
  Arbitrary<Character> separators() {
    return Arbitraries.of(',', ';', '\t', '|');
  }

  private static Workbook csv(String text) {
    return Samples.read(text, "pump.csv");
  }
}
