package dev.faultline.internal.formats.grid;

import static dev.faultline.internal.formats.grid.Samples.rows;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DocxReaderTest {
  @Test
  void readsSpansAndTheHeadingAbove() {
    Grid grid =
        Samples.first(
            Samples.docx(
                "<p><pPr><pStyle val='Titre1'/></pPr><r><t>Risques</t></r></p><p><r><t>Prose</t></r></p><tbl>"
                    + row(
                        cell("<gridSpan val='2'/><vMerge val='restart'/>", "Pump"),
                        cell("", "Leaks"))
                    + row(cell("<gridSpan val='2'/><vMerge/>", ""), cell("", "Stalls"))
                    + row(
                        "<trPr><gridBefore val='1'/></trPr>",
                        cell("<hMerge val='restart'/>", "End"),
                        cell("<hMerge/>", ""))
                    + "</tbl>"));

    assertThat(rows(grid)).containsExactly("Pump||Leaks", "||Stalls", "|End");
    assertThat(grid.merges()).containsExactly(Merge.parse("A1:B2"), Merge.parse("B3:C3"));
    assertThat(grid.name()).isEqualTo("table 1");
    assertThat(grid.caption()).contains("Risques");
  }

  @Test
  void acceptsTrackedChangesAndKeepsLineBreaks() {
    Grid grid =
        Samples.first(
            Samples.docx(
                "<tbl>"
                    + row("<trPr><del/></trPr>", cell("", "Gone"))
                    + row(
                        "<tc><p><del><r><delText>8</delText></r></del><ins><r><t>4</t></r></ins></p></tc>",
                        "<tc><p><r><t>Cut</t><br/><instrText>REF a</instrText><t>Worn</t></r></p><tbl>"
                            + row(cell("", "Dry"))
                            + "</tbl></tc>")
                    + "</tbl>"));

    assertThat(rows(grid)).containsExactly("4|Cut\nWorn\nDry");
  }

  private static String row(String... content) {
    return "<tr>" + String.join("", content) + "</tr>";
  }

  private static String cell(String properties, String text) {
    return "<tc><tcPr>" + properties + "</tcPr><p><r><t>" + text + "</t></r></p></tc>";
  }

  @Test
  void knowsTheRowsWithStruckOutText() {
    String row = "<tr><tc><p><r><rPr>%s</rPr><t>Leaks</t></r></p></tc></tr>";
    String rows = row.formatted("<strike/>") + row.formatted("<strike val='false'/>");

    assertThat(Samples.first(Samples.docx("<tbl>" + rows + "</tbl>")).struckRows())
        .containsExactly(0);
  }
}
