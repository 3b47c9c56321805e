package dev.faultline.internal.formats.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;

class XlsReaderTest {
  private final HSSFWorkbook workbook = new HSSFWorkbook();
  private final HSSFSheet sheet = workbook.createSheet("PFMEA");
  private final HSSFRow row = sheet.createRow(1);

  @Test
  void readsValuesFormatsAndTheResultsOfFormulas() throws IOException {
    formatted(0, "0000").setCellValue(10);
    row.createCell(1).setCellValue("漏れ");
    formatted(2, "dd.mm.yyyy").setCellValue(LocalDate.of(2025, 3, 31));
    row.createCell(3).setCellFormula("A2*3");
    row.createCell(4).setCellFormula("IF(A2>5,\"H\",\"L\")");
    row.createCell(5).setCellFormula("A2*B2");
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();

    Grid grid = Samples.first(saved());

    assertThat(Samples.rows(grid)).containsExactly("", "0010|漏れ|31.03.2025|30|H|#VALUE!");
    assertThat(grid.cell(1, 2).date()).contains(LocalDate.of(2025, 3, 31));
  }

  @Test
  void knowsWhatIsMergedAndHidden() throws IOException {
    row.createCell(0).setCellValue("Pump");
    row.setZeroHeight(true);
    sheet.setColumnHidden(1, true);
    sheet.addMergedRegion(CellRangeAddress.valueOf("A2:B3"));
    workbook.createSheet("Scales").createRow(0).createCell(0).setCellValue(9);
    workbook.setSheetHidden(1, true);

    List<Grid> grids = Workbook.read(saved(), "pump.xls").grids();

    assertThat(grids.get(0).merges()).containsExactly(Merge.parse("A2:B3"));
    assertThat(
            List.of(
                grids.get(0).isRowHidden(1),
                grids.get(0).isColumnHidden(1),
                grids.get(1).isHidden()))
        .containsOnly(true);
    assertThat(Samples.rows(grids.get(1))).containsExactly("9");
  }

  @Test
  void restoresATextResultThatLibreOfficeSavedAsZero() throws IOException {
    row.createCell(0).setCellFormula("IF(1<2,\"H\",\"L\")");
    row.createCell(1).setCellFormula("1-1");
    workbook.getInternalWorkbook().getWriteAccess().setUsername("Calc");

    assertThat(Samples.rows(Samples.first(saved()))).containsExactly("", "H|0");
  }

  @Test
  void refusesAWorkbookWithAPassword() throws IOException {
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    byte[] file;
    try {
      file = saved();
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }

    assertThatThrownBy(() -> Samples.first(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("password-protected");
  }

  @Test
  void refusesAWorkbookThatIsCutShort() throws IOException {
    IntStream.range(2, 900)
        .forEach(index -> sheet.createRow(index).createCell(0).setCellValue(index));
    byte[] file = saved();

    for (int length = 100; length < file.length - 1024; length += 1777) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> Samples.first(cut))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("cut short");
    }
  }

  private HSSFCell formatted(int column, String code) {
    HSSFCell cell = row.createCell(column);
    cell.setCellStyle(workbook.createCellStyle());
    cell.getCellStyle().setDataFormat(workbook.createDataFormat().getFormat(code));
    return cell;
  }

  private byte[] saved() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    workbook.write(bytes);
    return bytes.toByteArray();
  }

  @Test
  void knowsTheRowsWithStruckOutCells() throws IOException {
    HSSFFont struck = workbook.createFont();
    struck.setStrikeout(true);
    HSSFCell cell = formatted(0, "0");
    cell.setCellValue(8);
    cell.getCellStyle().setFont(struck);
    sheet.createRow(2).createCell(0).setCellValue(4);

    assertThat(Samples.first(saved()).struckRows()).containsExactly(1);
  }
}
