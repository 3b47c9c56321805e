package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;

/**
 * LibreOffice can save an xls with 0 as the result of a formula that gives text, and leave it to
 * Excel to compute again. This computes those formulas, so that "H" is not read as 0.
 */
final class LostTextResults {
  /** This takes POI's whole object model, which needs some twenty times the size of the file. */
  private static final long LARGEST_FILE = 8L * Limits.MB;

  private LostTextResults() {}

  static void restore(List<Place> zeros, DirectoryNode file, Reading reading) throws IOException {
    if (Files.size(reading.file()) > LARGEST_FILE) {

      reading.notice(
          zeros.get(0).address(),
          "LibreOffice may have saved 0 for this formula, and others, in place of a text. Save the file as .xlsx or .ods to be sure.");
      return;
    }
    // Closing the workbook would close the file, which is the caller's.
    HSSFWorkbook workbook = new HSSFWorkbook(file, false);
    FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    for (Place place : zeros) {
      place.grid().set(place.row(), place.column(), resultAt(place, workbook, evaluator, reading));
    }
  }

  private static Cell resultAt(
      Place place, HSSFWorkbook workbook, FormulaEvaluator evaluator, Reading reading) {
    try {
      CellValue result =
          evaluator.evaluate(
              workbook.getSheet(place.grid().name()).getRow(place.row()).getCell(place.column()));
      if (result.getCellType() == CellType.ERROR) {
        return Cell.ofError(result.formatAsString());
      }
      return result.getCellType() == CellType.STRING
          ? reading.cells().text(result.getStringValue())
          : place.grid().cell(place.row(), place.column());
    } catch (RuntimeException e) {
      return Cell.UNCOMPUTED; // POI lacks one of its functions
    }
  }
}
