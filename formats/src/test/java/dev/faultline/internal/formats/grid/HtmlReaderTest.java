package dev.faultline.internal.formats.grid;

import static dev.faultline.internal.formats.grid.Samples.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class HtmlReaderTest {
  @Test
  void placesCellsAroundSpansInAPageNamedXls() {
    Grid grid =
        Samples.read(
                """
        <html xmlns:x="urn:schemas-microsoft-com:office:excel"><h2>Pump</h2><table>
        <thead><tr><th rowspan=9>Mode<th colspan=2>Rating</thead>
        <tr><td rowspan=2>Leaks<br>  at   <b>night</b><td>8<td>3
        <tr><td>&nbsp;<td><ul><li>Cut<li>Worn</ul></table>""",
                "export.xls")
            .grids()
            .get(0);

    assertThat(rows(grid)).containsExactly("Mode|Rating", "Leaks\nat night|8|3", "||Cut\nWorn");
    assertThat(grid.merges()).containsExactly(Merge.parse("B1:C1"), Merge.parse("A2:A3"));
    assertThat(grid.caption()).contains("Pump");
  }

  @Test
  void aTableInsideACellIsThatCellsTextAndAGridOfItsOwn() {
    List<Grid> grids =
        Samples.read(
                "<table><caption>Risks</caption><tr><td>Leaks<td><table><tr><td>Cut<tr><td>Worn</table><td>8</table><h3>Later</h3>",
                "a.html")
            .grids();

    assertThat(rows(grids.get(0))).containsExactly("Leaks|Cut\nWorn|8");
    assertThat(grids.get(0).caption()).contains("Risks");
    assertThat(rows(grids.get(1))).containsExactly("Cut", "Worn");
  }

  @Test
  void readsALongTableInsideALayoutTable() {
    Workbook workbook =
        Samples.read(
            "<table><tr><td><table>\n"
                + "<tr><td>The seal leaks</td><td>8</td></tr>\n".repeat(10_000)
                + "</table></table>",
            "a.html");

    assertThat(rows(workbook.grids().get(1))).hasSize(10_000).containsOnly("The seal leaks|8");
    assertThat(workbook.notices()).isEmpty();
  }

  @Test
  void believesTheEncodingThatThePageDeclares() {
    Workbook workbook =
        Workbook.read(
            "<meta charset=windows-1250><table><tr><td>ł</table>"
                .getBytes(Charset.forName("windows-1250")),
            "a.htm");

    assertThat(rows(workbook)).containsExactly("ł");
    assertThat(workbook.notices()).isEmpty();
  }

  @Test
  void noticesAPageThatEndsInsideATable() {
    assertThat(Samples.read("<table><tr><td>Leaks<td>1", "a.html").notices())
        .singleElement()
        .asString()
        .contains("cut short");
  }
}
