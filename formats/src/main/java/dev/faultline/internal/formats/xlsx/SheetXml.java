package dev.faultline.internal.formats.xlsx;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Merge;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams one sheet: {@link #start}, then rows of cells from left to right, then {@link #finish}.
 */
final class SheetXml {
  static final int MOST_ROWS = 1_048_576;
  static final int MOST_COLUMNS = 16_384;

  /** Day 0 for dates from March 1900 on. Excel has no earlier ones that can be relied on. */
  private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

  /** Paper, by its number in the file format, and which way up. */
  enum Page {
    A3_LANDSCAPE(8, "landscape"),
    A4_PORTRAIT(9, "portrait");

    private final int paper;
    private final String orientation;

    Page(int paper, String orientation) {
      this.paper = paper;
      this.orientation = orientation;
    }
  }

  private final String name;
  private final Writer out;
  private final List<Notice> notices;
  private final StringBuilder xml = new StringBuilder();
  private final List<Merge> merges = new ArrayList<>();
  private final StringBuilder colourRules = new StringBuilder();
  private final List<String> dropDowns = new ArrayList<>();
  private String[] letters = {};
  private int row = -1;
  private int colourRuleCount;

  SheetXml(String name, Writer out, List<Notice> notices) {
    this.name = name;
    this.out = out;
    this.notices = notices;
  }

  /**
   * Sets the columns out.
   *
   * @param widths in characters; 0 hides a column
   */
  void start(int[] widths, int frozenRows, int frozenColumns) {
    letters = IntStream.range(0, widths.length).mapToObj(A1::letters).toArray(String[]::new);
    xml.append("<worksheet xmlns=\"" + WorkbookXml.MAIN + "\">")
        .append("<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>")
        .append("<sheetViews><sheetView showGridLines=\"0\" workbookViewId=\"0\">");
    if (frozenRows > 0) {
      xml.append(
              "<pane xSplit=\"" + frozenColumns + "\" ySplit=\"" + frozenRows + "\" topLeftCell=\"")
          .append(A1.of(frozenRows, frozenColumns))
          .append("\" activePane=\"bottomRight\" state=\"frozen\"/>");
    }
    xml.append("</sheetView></sheetViews><cols>");
    for (int at = 1; at <= widths.length; at++) {
      int width = widths[at - 1];
      xml.append("<col min=\"" + at + "\" max=\"" + at + "\" customWidth=\"1\" width=\"")
          .append(width == 0 ? "14\" hidden=\"1" : width + ".7")
          .append("\"/>");
    }
    xml.append("</cols><sheetData>");
  }

  /** Starts the next row, and gives its index. The height is in points; 0 hides the row. */
  int row(int height) throws IOException {
    endRow();
    if (++row == MOST_ROWS) {
      throw new BadInputException(
          "The worksheet has more than 1,048,576 rows, which is all that Excel holds. Split the analysis, or save it as .fmea.json.");
    }
    xml.append("<row r=\"").append(row + 1);
    xml.append(height == 0 ? "\" hidden=\"1\">" : "\" customHeight=\"1\" ht=\"" + height + "\">");
    return row;
  }

  private void endRow() throws IOException {
    out.append(row < 0 ? xml : xml.append("</row>"));
    xml.setLength(0);
  }

  /** A String is always text, whatever it starts with. */
  void cell(int column, Look look, @Nullable Object value) {
    startCell(column, look);
    if (value == null) {
      xml.append("/>");
    } else if (value instanceof Number) {
      xml.append("><v>").append(value).append("</v></c>");
    } else if (value instanceof LocalDate date && date.getYear() > 1900 && date.getYear() <= 9999) {
      xml.append("><v>").append(ChronoUnit.DAYS.between(EPOCH, date)).append("</v></c>");
    } else {
      xml.append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
      CellText.escape(fitted(value.toString(), column), xml);
      xml.append("</t></is></c>");
    }
  }

  /** A cell merged with those to its right, up to and including the last. */
  void wideCell(int first, int last, Look look, @Nullable Object value) {
    for (int column = first; column <= last; column++) {
      cell(column, look, column == first ? value : null);
    }
    if (last > first) {
      merges.add(new Merge(row, first, row, last));
    }
  }

  /** With its result, for the programs that do not compute. */
  void formula(int column, Look look, String formula, @Nullable Object result) {
    startCell(column, look);
    xml.append(result instanceof Number ? "><f>" : " t=\"str\"><f>");
    CellText.escape(formula, xml);
    xml.append("</f><v>");
    CellText.escape(result == null ? "" : CellText.fitted(result.toString()), xml);
    xml.append("</v></c>");
  }

  private void startCell(int column, Look look) {
    xml.append("<c r=\"").append(letters[column]).append(row + 1);
    xml.append("\" s=\"").append(look.index()).append('"');
  }

  private String fitted(String text, int column) {
    if (text.length() > CellText.LONGEST) {
      notices.add(
          new Notice(
              name + "!" + A1.of(row, column),
              "The text is longer than the 32,767 characters that a cell holds, so its end is not shown. It comes back whole unless the cell is edited."));
    }
    return CellText.fitted(text);
  }

  void mergeDown(int column, int rows) {
    if (rows > 1) {
      merges.add(new Merge(row, column, row + rows - 1, column));
    }
  }

  /** Colours the cells of a range by conditions that are written for its first cell. */
  void colour(Merge range, Map<Verdict, String> conditions) {
    colourRules.append("<conditionalFormatting sqref=\"" + range + "\">");
    conditions.forEach(
        (verdict, condition) -> {
          colourRules
              .append("<cfRule type=\"expression\" dxfId=\"" + Look.indexOf(verdict))
              .append("\" priority=\"" + ++colourRuleCount + "\"><formula>");
          CellText.escape(condition, colourRules);
          colourRules.append("</formula></cfRule>");
        });
    colourRules.append("</conditionalFormatting>");
  }

  /** Offers the values of a named range, and refuses others. */
  void dropDown(Merge range, String list) {
    dropDowns.add(
        """
        <dataValidation type="list" allowBlank="1" showErrorMessage="1" errorTitle="Not on the list" \
        error="Choose a value from the list, or leave the cell empty." sqref="%s">\
        <formula1>%s</formula1></dataValidation>"""
            .formatted(range, list));
  }

  /** The footer has the caption on the left and the page number on the right. */
  void finish(Page page, String caption) throws IOException {
    endRow();
    out.write("</sheetData>");
    if (!merges.isEmpty()) {
      out.write("<mergeCells count=\"" + merges.size() + "\">");
      for (Merge merge : merges) {
        out.write("<mergeCell ref=\"" + merge + "\"/>");
      }
      out.write("</mergeCells>");
    }
    xml.append(colourRules);
    if (!dropDowns.isEmpty()) {
      xml.append("<dataValidations count=\"" + dropDowns.size() + "\">")
          .append(String.join("", dropDowns))
          .append("</dataValidations>");
    }
    xml.append(
            "<pageMargins left=\"0.4\" right=\"0.4\" top=\"0.5\" bottom=\"0.7\" header=\"0.3\" footer=\"0.3\"/>")
        .append("<pageSetup paperSize=\"" + page.paper + "\" fitToHeight=\"0\" orientation=\"")
        .append(page.orientation + "\"/><headerFooter><oddFooter>");
    CellText.escape("&L" + footerText(caption) + "&RPage &P of &N", xml);
    out.append(xml.append("</oddFooter></headerFooter></worksheet>"));
  }

  /** Excel takes an ampersand for a code, and refuses a footer of more than 255 characters. */
  private static String footerText(String caption) {
    String line = caption.replaceAll("[\\p{Cc}\\s]+", " ");
    return (line.length() > 110 ? line.substring(0, 109) + "…" : line).replace("&", "&&");
  }
}
