package dev.faultline.internal.formats.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SpreadsheetMlReaderTest {
  @Test
  void readsAnXmlSpreadsheetNamedXls() {
    Grid grid =
        Samples.first(
            """

        <?xml version="1.0" encoding="ISO-8859-1"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Styles><Style ss:ID="step"><NumberFormat ss:Format="0000"/></Style></Styles>
        <Worksheet ss:Name="AMDEC"><Table>
        <Row ss:Index="2"><Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String">Dé<B>faut</B></Data><Comment><Data>Non</Data></Comment></Cell>
        <Cell ss:StyleID="step"><Data ss:Type="Number">10</Data></Cell></Row>
        <Row ss:Hidden="1"><Cell ss:Index="3"><Data ss:Type="DateTime">2025-03-31T00:00:00.000</Data></Cell><Cell ss:Formula="=R[-1]C[-1]*R2C3"/></Row>
        </Table></Worksheet></Workbook>"""
                .getBytes(ISO_8859_1));

    assertThat(grid.name()).isEqualTo("AMDEC");
    assertThat(Samples.rows(grid)).containsExactly("", "Défaut||0010", "||2025-03-31|100");
    assertThat(grid.merges()).containsExactly(Merge.parse("A2:B3"));
    assertThat(grid.isRowHidden(2)).isTrue();
  }
}
