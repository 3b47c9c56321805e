package dev.faultline.internal.formats.grid;

import static dev.faultline.internal.formats.grid.Samples.first;
import static dev.faultline.internal.formats.grid.Samples.rows;
import static dev.faultline.internal.formats.grid.Samples.xlsx;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class XlsxReaderTest {
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts>
      <cellStyleXfs><xf numFmtId='9'/></cellStyleXfs>
      <cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs>
      <dxfs><dxf><numFmt numFmtId='164' formatCode='0.0'/></dxf></dxfs></styleSheet>""";

  @Test
  void readsEachKindOfValue() {
    Grid grid =
        first(
            xlsx(
                """
        <sheetData><row r='2'><c r='B2' s='1'><v>10</v></c><c><v>7.0</v></c><c s='2'><v>45747</v></c>
        <c t='b'><v>1</v></c><c t='e'><f>A1*B1</f><v>#VALUE!</v></c><c t='str'><f>X1</f><v>H</v></c>
        <c t='str'><f>""</f><v></v></c><c><v>8d</v></c></row></sheetData>""",
                "xl/styles.xml",
                STYLES));

    assertThat(rows(grid)).containsExactly("", "|0010|7|2025-03-31|TRUE|#VALUE!|H||8d");
    assertThat(grid.cell(1, 1).number()).hasValue(10);
    assertThat(grid.cell(1, 3).date()).contains(LocalDate.of(2025, 3, 31));
    assertThat(grid.cell(1, 5).isError()).isTrue();
  }

  @Test
  void joinsRichTextWithoutPhoneticsAndUndoesEscapes() {
    Grid grid =
        first(
            xlsx(
                """
        <sheetData><row><c t='s'><v>1</v></c><c t='s'><v>2</v></c>
        <c t='inlineStr'><is><r><t>Seal &amp; </t></r><r><t><![CDATA[<ring>]]></t></r></is></c></row></sheetData>""",
                "xl/sharedStrings.xml",
                """
        <sst><si><t/></si><si><t>故障</t><rPh><t>コショウ</t></rPh></si>
        <si><t>Cut_x000D_
        lip _x005F_x0041_</t></si></sst>"""));

    assertThat(rows(grid)).containsExactly("故障|Cut\nlip _x0041_|Seal & <ring>");
  }

  @Test
  void countsDaysFrom1904WhenTheWorkbookSaysSo() {
    Grid grid =
        first(
            xlsx(
                "<sheetData><row><c s='2'><v>44285</v></c></row></sheetData>",
                "xl/styles.xml",
                STYLES,
                "xl/workbook.xml",
                Samples.workbook("<workbookPr date1904='1'/>")));

    assertThat(grid.cell(0, 0).date()).contains(LocalDate.of(2025, 3, 31));
  }

  @Test
  void readsAStrictWorkbookWithPrefixesAndIsoDates() {
    Grid grid =
        first(
            xlsx(
                "",
                "xl/worksheets/one.xml",
                """
        <x:worksheet xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'><x:sheetData><x:row>
        <x:c t='d'><x:v>2025-03-31T00:00:00Z</x:v></x:c></x:row></x:sheetData></x:worksheet>"""));

    assertThat(grid.cell(0, 0).date()).contains(LocalDate.of(2025, 3, 31));
  }

  @Test
  void knowsWhatIsMergedAndHidden() {
    List<Grid> grids =
        Workbook.read(
                xlsx(
                    """
        <cols><col min='2' max='3' hidden='1'/></cols>
        <sheetData><row><c><v>1</v></c></row><row hidden='true'><c r='D2'><v>2</v></c></row></sheetData>
        <mergeCells><mergeCell ref='A1:A2'/></mergeCells>"""),
                "named.csv")
            .grids();
    Grid grid = grids.get(0);

    assertThat(grids).extracting(Grid::name).containsExactly("DFMEA", "Our scales");
    assertThat(grids).extracting(Grid::isHidden).containsExactly(false, true);
    assertThat(grid.mergeAt(1, 0)).contains(Merge.parse("A1:A2"));
    assertThat(IntStream.range(0, 4).filter(grid::isColumnHidden)).containsExactly(1, 2);
    assertThat(IntStream.range(0, 4).filter(grid::isRowHidden)).containsExactly(1);
  }

  @Test
  void formattingDownToTheLastCellIsNotContent() {
    Grid grid =
        first(
            xlsx(
                "<dimension ref='A1:XFD1048576'/><sheetData><row><c><v>1</v></c></row><row r='1048576'><c r='XFD1048576' s='1'/></row></sheetData>"));

    assertThat(rows(grid)).containsExactly("1");
  }

  @Test
  void reportsProgressThatRisesToOne() {
    List<Double> reported = new ArrayList<>();

    Workbook workbook =
        Workbook.read(
            xlsx("<sheetData>" + "<row><c><v>1</v></c></row>".repeat(100_000) + "</sheetData>"),
            "long.xlsx",
            reported::add);

    assertThat(workbook.grids().get(0).rowCount()).isEqualTo(100_000);
    assertThat(reported).hasSizeBetween(5, 100).isSorted().endsWith(1.0);
  }

  @Test
  void knowsTheRowsWithStruckOutCells() {
    Grid grid =
        first(
            xlsx(
                """
                <sheetData><row><c r='A1' s='1'><v>8</v></c></row><row><c r='A2' s='2'><v>8</v></c><c s='1'/></row>
                <row><c s='1' t='inlineStr'><is><t>Leaks</t></is></c></row></sheetData>""",
                "xl/styles.xml",
                """
                <styleSheet><fonts><font/><font><b/><strike/></font><font><strike val='0'/></font></fonts>
                <cellXfs><xf/><xf fontId='1'/><xf fontId='2'/></cellXfs></styleSheet>"""));

    assertThat(grid.struckRows()).containsExactly(0, 2);
  }
}
