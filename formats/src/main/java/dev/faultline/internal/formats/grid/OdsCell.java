package dev.faultline.internal.formats.grid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * One cell element of an OpenDocument spreadsheet, which stores the shown text beside the value.
 *
 * @param formula in Excel's notation, if the cell has no value
 */
record OdsCell(Cell cell, int rows, int columns, String formula) {
  private static final Pattern FORMULA_PART =
      Pattern.compile(
          "\"[^\"]*\"|\\[\\$?([^\\].]*|'[^']*')\\.([^\\]:]+)(?::[^\\].]*\\.([^\\]]+))?]|;");

  static OdsCell read(Xml xml, CellPool cells) throws XMLStreamException {
    String type = "";
    String value = "";
    String formula = "";
    int rows = 1;
    int columns = 1;
    for (int i = 0; i < xml.attributeCount(); i++) {
      switch (xml.attributeName(i)) {
        case "value-type" -> type = type.equals("error") ? type : xml.attributeValue(i);
        case "value", "date-value", "time-value", "boolean-value", "string-value" ->
            value = xml.attributeValue(i);
        case "formula" -> formula = xml.attributeValue(i);
        case "number-rows-spanned" -> rows = span(xml.attributeValue(i), Limits.ROWS);
        case "number-columns-spanned" -> columns = span(xml.attributeValue(i), Limits.COLUMNS);
        default -> {}
      }
    }
    String shown = readParagraphs(xml);
    if (!formula.isEmpty() && shown == null && value.isEmpty() && !type.equals("string")) {
      return new OdsCell(Cell.UNCOMPUTED, rows, columns, inExcelNotation(formula));
    }
    return new OdsCell(cellOf(type, value, shown == null ? "" : shown, cells), rows, columns, "");
  }

  private static Cell cellOf(String type, String value, String shown, CellPool cells) {
    boolean unshown = shown.isBlank() || shown.equals("###");
    return switch (value.isEmpty() && !type.equals("error") ? "string" : type) {
      case "float", "percentage", "currency" -> {
        double number = Double.parseDouble(value);
        yield cells.shared(unshown ? Cell.ofNumber(number) : Cell.ofNumber(number, shown.strip()));
      }
      case "date" -> {
        Cell date = IsoDates.cellOf(value, NumberFormat.GENERAL, DateSystem.FROM_1900);
        yield cells.shared(unshown ? date : date.shownAs(shown.strip()));
      }
      case "boolean" -> value.equals("true") ? Cell.TRUE : Cell.FALSE;
      case "error" -> cells.shared(Cell.ofError(unshown ? "#VALUE!" : shown));
      default -> cells.text(shown.isEmpty() ? value : shown);
    };
  }

  /** Null if there are none. Comments and drawings that hang on the cell are passed over. */
  private static @Nullable String readParagraphs(Xml xml) throws XMLStreamException {
    StringBuilder text = null;
    for (int cell = xml.depth(); xml.nextInside(cell); ) {
      if (xml.is("p") || xml.is("h")) {
        text = text == null ? new StringBuilder() : text.append('\n');
        readParagraph(xml, text);
      } else if (!xml.is("list") && !xml.is("list-item")) {
        xml.skip();
      }
    }
    return text == null ? null : text.toString();
  }

  private static void readParagraph(Xml xml, StringBuilder text) throws XMLStreamException {
    for (int paragraph = xml.depth(); xml.nextInside(paragraph, text); ) {
      switch (xml.name()) {
        case "s" -> text.append(" ".repeat(Math.min(xml.integer("c", 1), Limits.CELL_CHARACTERS)));
        case "tab" -> text.append('\t');
        case "line-break" -> text.append('\n');
        case "annotation", "ruby-text" -> xml.skip();
        default -> {}
      }
      Limits.checkCellLength(text.length());
    }
  }

  /** From {@code of:=SUM([$Scales.A1:.A9];1)} to {@code SUM(Scales!A1:A9,1)}. */
  private static String inExcelNotation(String formula) {
    return FORMULA_PART
        .matcher(formula.substring(formula.indexOf('=') + 1))
        .replaceAll(
            part -> {
              if (part.group(2) == null) {
                return part.group().equals(";") ? "," : Matcher.quoteReplacement(part.group());
              }
              String sheet = part.group(1).isEmpty() ? "" : part.group(1) + "!";
              return Matcher.quoteReplacement(
                  sheet + part.group(2) + (part.group(3) == null ? "" : ":" + part.group(3)));
            });
  }

  private static int span(String value, int limit) {
    return Math.max(1, Math.min(limit, Integer.parseInt(value)));
  }
}
