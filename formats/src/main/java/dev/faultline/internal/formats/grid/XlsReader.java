package dev.faultline.internal.formats.grid;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Reads an Excel 97-2003 workbook one record at a time. */
final class XlsReader {
  private static final int BIFF8 = 0x0600;

  private final Reading reading;
  private final CellStyles styles;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final List<Cell> strings = new ArrayList<>();
  private final Deque<GridBuilder> unread = new ArrayDeque<>();
  private final List<Place> doubtfulZeros = new ArrayList<>();
  private boolean savedByLibreOffice;
  private @Nullable GridBuilder grid;
  private @Nullable FormulaRecord awaitingText;

  /** Streams nest: a sheet's records are at 1, and those of a chart on it at 2. */
  private int depth;

  XlsReader(Reading reading) {
    this.reading = reading;
    this.styles = new CellStyles(reading.allowance());
  }

  void read(InputStream in) throws IOException {
    int size = in.available();
    RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
    for (var next = records.nextRecord(); next != null; next = records.nextRecord()) {
      if (next instanceof BOFRecord start) {
        begin(start);
      } else if (next instanceof EOFRecord) {
        end();
      } else if (grid == null) {
        readGlobal(next);
      } else if (depth == 1) {
        readSheetRecord(grid, next);
      }
      reading.progress(size - in.available(), size);
    }
    if (depth != 0 || !unread.isEmpty() || sheets.isEmpty()) {
      throw new EOFException("The workbook ends before its last sheet does");
    }
  }

  /** The formulas whose saved result of 0 may stand for a text. */
  List<Place> doubtfulZeros() {
    return doubtfulZeros;
  }

  private void begin(BOFRecord start) {
    if (start.getType() == BOFRecord.TYPE_WORKBOOK && start.getVersion() != BIFF8) {
      throw ForeignFiles.oldExcel();
    }
    if (depth++ == 0 && !unread.isEmpty()) {
      grid = unread.remove();
    }
  }

  /** The sheets are listed in the order of their tabs, which need not be that of their records. */
  private void end() {
    if (--depth > 0 || !reading.grids().isEmpty()) {
      return;
    }
    NavigableMap<Integer, GridBuilder> byPosition = new TreeMap<>();
    for (BoundSheetRecord sheet : sheets) {
      GridBuilder added = reading.addSheet(sheet.getSheetname());
      byPosition.put(
          sheet.getPositionOfBof(),
          sheet.isHidden() || sheet.isVeryHidden() ? added.hide() : added);
    }
    unread.addAll(byPosition.values());
  }

  private void readGlobal(Object record) {
    if (record instanceof BoundSheetRecord sheet) {
      sheets.add(sheet);
    } else if (record instanceof WriteAccessRecord author) {
      savedByLibreOffice = author.getUsername().strip().equals("Calc");
    } else if (record instanceof DateWindow1904Record window && window.getWindowing() == 1) {
      styles.countDaysFrom1904();
    } else if (record instanceof FormatRecord format) {
      styles.defineFormat(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      // The format has no font 4, and numbers those after it one too high.
      int font = style.getFontIndex();
      styles.addStyle(style.getFormatIndex(), font > 4 ? font - 1 : font);
    } else if (record instanceof FontRecord font) {
      styles.addFont(font.isStruckout());
    } else if (record instanceof SSTRecord table) {
      for (int i = 0; i < table.getNumUniqueStrings(); i++) {
        strings.add(reading.cells().unshared(table.getString(i).getString()));
      }
    }
  }

  private void readSheetRecord(GridBuilder sheet, Object record) {
    if (record instanceof CellValueRecordInterface value) {
      sheet.set(value.getRow(), value.getColumn(), cellOf(value));
      if (styles.strikesOut(value.getXFIndex())) {
        sheet.strikeOut(value.getRow(), value.getColumn());
      }
      if (savedByLibreOffice
          && value instanceof FormulaRecord
          && sheet.cell(value.getRow(), value.getColumn()).number().orElse(1) == 0) {
        doubtfulZeros.add(new Place(sheet, value.getRow(), value.getColumn()));
      }
    } else if (record instanceof StringRecord text && awaitingText != null) {
      sheet.set(
          awaitingText.getRow(), awaitingText.getColumn(), reading.cells().text(text.getString()));
      awaitingText = null;
    } else if (record instanceof RowRecord row && row.getZeroHeight()) {
      sheet.hideRow(row.getRowNumber());
    } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
      sheet.hideColumns(
          columns.getFirstColumn(), columns.getLastColumn() - columns.getFirstColumn() + 1);
    } else if (record instanceof MergeCellsRecord merges) {
      for (int i = 0; i < merges.getNumAreas(); i++) {
        CellRangeAddress area = merges.getAreaAt(i);
        sheet.merge(
            Merge.between(
                area.getFirstRow(),
                area.getFirstColumn(),
                area.getLastRow(),
                area.getLastColumn()));
      }
    }
  }

  private Cell cellOf(CellValueRecordInterface record) {
    if (record instanceof LabelSSTRecord label) {
      return strings.get(label.getSSTIndex());
    }
    if (record instanceof NumberRecord number) {
      return reading.cells().number(number.getValue(), styles.format(number.getXFIndex()));
    }
    if (record instanceof LabelRecord label) {
      return reading.cells().text(label.getValue());
    }
    if (record instanceof BoolErrRecord flag) {
      return flag.isError() ? error(flag.getErrorValue()) : Cell.ofBoolean(flag.getBooleanValue());
    }
    return record instanceof FormulaRecord formula ? resultOf(formula) : Cell.EMPTY;
  }

  private Cell resultOf(FormulaRecord formula) {
    awaitingText = formula.hasCachedResultString() ? formula : null;
    return switch (formula.getCachedResultTypeEnum()) {
      case NUMERIC ->
          reading.cells().number(formula.getValue(), styles.format(formula.getXFIndex()));
      case BOOLEAN -> Cell.ofBoolean(formula.getCachedBooleanValue());
      case ERROR -> error(formula.getCachedErrorValue());
      default -> Cell.EMPTY;
    };
  }

  private Cell error(int code) {
    return reading
        .cells()
        .shared(
            Cell.ofError(
                FormulaError.isValidCode(code)
                    ? FormulaError.forInt(code).getString()
                    : "#VALUE!"));
  }
}
