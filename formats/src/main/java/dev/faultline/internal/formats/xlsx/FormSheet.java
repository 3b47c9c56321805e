package dev.faultline.internal.formats.xlsx;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.RevisionStamp;
import dev.faultline.internal.formats.form.FormCell;
import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The worksheet itself: header block, headings and rows. */
final class FormSheet {
  private static final int TEMPLATE_ROWS = 40;

  /** Drop-downs and colours reach this far below the last row, for rows that are added. */
  private static final int SPARE_ROWS = 1_000;

  private static final int WIDEST_UPRIGHT = 6;

  private final Worksheet worksheet;
  private final List<FormColumn> columns;
  private final @Nullable RevisionStamp revision;
  private final Scheme scheme;
  private final Placement placement;
  private final int[] widths;
  private final HeaderBlock header;
  private final int firstRow;
  private final LiveFormulas formulas;

  /** By column, what the cell in force asks of each row that it spans. */
  private final int[] heights;

  FormSheet(Worksheet worksheet, @Nullable RevisionStamp revision) {
    this.revision = revision;
    this.worksheet = worksheet;
    columns = worksheet.columns();
    scheme = worksheet.analysis().scheme();
    placement = new Placement(worksheet);
    widths = placement.widths();
    header = HeaderBlock.of(worksheet, widths, revision);
    firstRow = 1 + header.rowCount() + 3;
    formulas = new LiveFormulas(worksheet, placement, firstRow);
    heights = new int[columns.size()];
  }

  void write(WorkbookXml workbook) throws IOException {
    SheetXml sheet = workbook.sheet(Marks.WORKSHEET, false);
    sheet.start(widths, firstRow, placement.of(Meaning.ITEM) + 1);
    sheet.row(0);
    for (int place = 0; place < columns.size(); place++) {
      sheet.cell(placement.of(place), Look.TEXT, Marks.ofColumn(place));
    }
    header.write(sheet);
    sheet.row(6);
    writeBands(sheet);
    writeHeadings(sheet);
    workbook.repeatOnEachPage(Marks.WORKSHEET + "!$" + (firstRow - 1) + ":$" + firstRow);
    int count = 0;
    for (FormRow row : worksheet.rows()) {
      writeRow(sheet, row);
      count++;
    }
    for (int blank = 0; count == 0 && blank < TEMPLATE_ROWS; blank++) {
      writeBlankRow(sheet);
    }
    addListsAndColours(sheet, Math.min(SheetXml.MOST_ROWS - 1, firstRow + count + SPARE_ROWS));
    String stamp = revision == null ? "" : revision.brief() + " · ";
    sheet.finish(SheetXml.Page.A3_LANDSCAPE, stamp + caption(worksheet.analysis()));
  }

  static String caption(Analysis analysis) {
    return caption(analysis, Analysis.NUMBER);
  }

  static String caption(Analysis analysis, Field<String> number) {
    return Stream.of(number, Analysis.CONFIDENTIALITY, Analysis.TITLE)
        .map(analysis::get)
        .filter(Objects::nonNull)
        .collect(joining(" · "));
  }

  private void writeBands(SheetXml sheet) throws IOException {
    sheet.row(TextHeight.ONE_LINE);
    for (int from = 0, to = 0; from < columns.size(); from = to) {
      String band = columns.get(from).band();
      while (to < columns.size() && columns.get(to).band().equals(band)) {
        to++;
      }
      sheet.wideCell(placement.of(from), placement.of(to) - 1, Look.BAND, band);
    }
  }

  private void writeHeadings(SheetXml sheet) throws IOException {
    int height = 80;
    for (FormColumn column : columns) {
      height =
          Math.max(
              height,
              isUpright(column)
                  ? 0
                  : TextHeight.of(column.heading(), placement.widthOf(column) - 1));
    }
    sheet.row(Math.min(height, 120));
    for (int place = 0; place < columns.size(); place++) {
      FormColumn column = columns.get(place);
      sheet.cell(
          placement.of(place),
          isUpright(column) ? Look.UPRIGHT_HEADING : Look.HEADING,
          column.heading());
      writeHiddenAfter(place, sheet, Marks.ROW_ID, Marks.ACTION_ID, Marks.BLOCK);
    }
  }

  private static boolean isUpright(FormColumn column) {
    return column.width() <= WIDEST_UPRIGHT && column.heading().length() >= column.width();
  }

  private void writeRow(SheetXml sheet, FormRow row) throws IOException {
    List<FormCell> cells = worksheet.cells(row);
    int at = sheet.row(heightOf(cells));
    for (int place = 0; place < cells.size(); place++) {
      FormCell cell = cells.get(place);
      write(sheet, place, cell.isCovered() ? null : formulas.of(cell, row, at), cell.value());
      sheet.mergeDown(placement.of(place), cell.rowSpan());
      writeHiddenAfter(
          place,
          sheet,
          row.id().value(),
          row.action() == null ? null : row.action().id().value(),
          row.block(Tier.EFFECTS).first() + 1);
    }
  }

  private void writeBlankRow(SheetXml sheet) throws IOException {
    int at = sheet.row(2 * TextHeight.ONE_LINE + 8);
    for (int place = 0; place < columns.size(); place++) {
      write(
          sheet,
          place,
          formulas.of(new FormCell(columns.get(place), null, 1, null), null, at),
          null);
    }
  }

  private void write(SheetXml sheet, int place, @Nullable String formula, @Nullable Object value) {
    Look look = Look.of(columns.get(place));
    if (formula == null) {
      sheet.cell(placement.of(place), look, value);
    } else {
      sheet.formula(placement.of(place), look, formula, value);
    }
  }

  private void writeHiddenAfter(
      int place, SheetXml sheet, String rowId, @Nullable String actionId, Object block) {
    if (place + 1 == placement.rowId()) {
      sheet.cell(placement.rowId(), Look.CODE, rowId);
      sheet.cell(placement.actionId(), Look.CODE, actionId);
      sheet.cell(placement.block(), Look.NUMBER, block);
    }
  }

  private int heightOf(List<FormCell> cells) {
    int height = TextHeight.ONE_LINE;
    for (int place = 0; place < cells.size(); place++) {
      FormCell cell = cells.get(place);
      if (!cell.isCovered()) {
        int whole =
            cell.value() instanceof String text
                ? TextHeight.of(text, widths[placement.of(place)])
                : 0;
        heights[place] = (whole + cell.rowSpan() - 1) / cell.rowSpan();
      }
      height = Math.max(height, heights[place]);
    }
    return Math.min(height, TextHeight.TALLEST_ROW);
  }

  private void addListsAndColours(SheetXml sheet, int lastRow) {
    for (int place = 0; place < columns.size(); place++) {
      FormColumn column = columns.get(place);
      Merge range = new Merge(firstRow, placement.of(place), lastRow, placement.of(place));
      String list = column.figure() == null ? TablesSheet.listFor(column.meaning()) : null;
      if (list != null) {
        sheet.dropDown(range, list);
      }
      Map<Verdict, String> colours =
          Colours.of(column.figure(), scheme, A1.of(firstRow, placement.of(place)));
      if (!colours.isEmpty()) {
        sheet.colour(range, colours);
      }
    }
  }
}
