package dev.faultline.internal.formats.grid;

import static dev.faultline.internal.formats.grid.Samples.first;
import static dev.faultline.internal.formats.grid.Samples.ods;
import static dev.faultline.internal.formats.grid.Samples.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class OdsReaderTest {
  @Test
  void readsShownTextBesideValuesAndLeavesCommentsOut() {
    Grid grid =
        first(
            ods(
                """
        <table name='FMEA'><table-row>
        <table-cell value-type='percentage' value='0.15'><p>15 %</p></table-cell>
        <table-cell value-type='date' date-value='2025-03-31'><p>31.03.25</p></table-cell>
        <table-cell value-type='string'><annotation><p>Ask Design</p></annotation><p>Seal<s c='2'/><span>cut</span>.</p><p>Leaks</p></table-cell>
        <table-cell office:value-type='string' calc:value-type='error'><p>Err:502</p></table-cell>
        </table-row></table>"""));

    assertThat(rows(grid)).containsExactly("15 %|31.03.25|Seal  cut.\nLeaks|Err:502");
    assertThat(grid.cell(0, 0).number()).hasValue(0.15);
    assertThat(grid.cell(0, 1).date()).contains(LocalDate.of(2025, 3, 31));
    assertThat(grid.cell(0, 3).isError()).isTrue();
  }

  @Test
  void repeatsContentButNotEmptiness() {
    Grid grid =
        first(
            ods(
                """
        <table name='FMEA'><table-row number-rows-repeated='2'><table-cell/>
        <table-cell number-columns-repeated='2' value-type='float' value='4'/><table-cell number-columns-repeated='2000000000'/></table-row>
        <table-row number-rows-repeated='2000000000'><table-cell number-columns-repeated='16384'/></table-row>
        <table-row number-rows-repeated='2000000000' visibility='collapse'><table-cell/></table-row></table>"""));

    assertThat(rows(grid)).containsExactly("|4|4", "|4|4");
  }

  @Test
  void coveredCellsKeepLaterOnesInTheirColumns() {
    Grid grid =
        first(
            ods(
                """
        <table name='FMEA' style-name='off'><table-column/><table-column visibility='collapse'/><table-row-group>
        <table-row><table-cell number-rows-spanned='2'><p>Pump</p></table-cell><table-cell><p>Leaks</p></table-cell></table-row>
        <table-row visibility='filter'><covered-table-cell/><table-cell><p>Stalls</p></table-cell></table-row></table-row-group></table>"""));

    assertThat(rows(grid)).containsExactly("Pump|Leaks", "|Stalls");
    assertThat(grid.merges()).containsExactly(Merge.parse("A1:A2"));
    assertThat(List.of(grid.isHidden(), grid.isRowHidden(1), grid.isColumnHidden(1)))
        .containsOnly(true);
  }

  @Test
  void readsAFlatFileAndComputesAFormulaWithoutAResult() {
    String content =
        Samples.odsContent(
            """
        <table name='FMEA'><table-row><table-cell value-type='float' value='4' number-columns-repeated='2'/>
        <table-cell formula='of:=PRODUCT([.A1:.B1];[$FMEA.$A$1])'/></table-row></table>""");

    assertThat(rows(Samples.read(content, "flat.fods"))).containsExactly("4|4|64");
  }

  @Test
  void knowsTheRowsWithStruckOutCells() {
    String row = "<table-row><table-cell style-name='%s'><p>Leaks</p></table-cell></table-row>";

    Grid grid =
        first(ods("<table>" + row.formatted("plain") + row.formatted("struck") + "</table>"));

    assertThat(grid.struckRows()).containsExactly(1);
  }
}
