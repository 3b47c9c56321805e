package dev.faultline.internal.formats.grid;

import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;

/** A cell as POI's evaluator wants to see it. */
record FormulaCell(EvaluationSheet sheet, int row, int column, Cell cell)
    implements EvaluationCell {
  @Override
  public CellType getCellType() {
    if (cell.isUncomputed()) {
      return CellType.FORMULA;
    }
    if (cell.isError()) {
      return CellType.ERROR;
    }
    return cell.isBoolean()
        ? CellType.BOOLEAN
        : cell.number().isPresent() ? CellType.NUMERIC : CellType.STRING;
  }

  @Override
  public Object getIdentityKey() {
    return cell;
  }

  @Override
  public EvaluationSheet getSheet() {
    return sheet;
  }

  @Override
  public int getRowIndex() {
    return row;
  }

  @Override
  public int getColumnIndex() {
    return column;
  }

  @Override
  public double getNumericCellValue() {
    return cell.number().orElse(0);
  }

  @Override
  public String getStringCellValue() {
    return cell.text();
  }

  @Override
  public boolean getBooleanCellValue() {
    return cell.equals(Cell.TRUE);
  }

  @Override
  public int getErrorCellValue() {
    return FormulaError.forString(cell.text()).getCode();
  }

  @Override
  public CellRangeAddress getArrayFormulaRange() {
    return new CellRangeAddress(row, row, column, column);
  }

  @Override
  public boolean isPartOfArrayFormulaGroup() {
    return false;
  }

  @Override
  public CellType getCachedFormulaResultType() {
    return CellType.BLANK;
  }
}
