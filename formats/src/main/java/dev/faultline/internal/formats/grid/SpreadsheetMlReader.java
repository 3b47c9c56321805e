package dev.faultline.internal.formats.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads an "XML Spreadsheet 2003", which many programs export under the name .xls. */
final class SpreadsheetMlReader {
  private static final Pattern REFERENCE =
      Pattern.compile("\"[^\"]*\"|'[^']*'|\\bR(\\[-?\\d+]|\\d*)C(\\[-?\\d+]|\\d*)(?![\\w(])");

  private final Xml xml;
  private final Reading reading;
  private final Formulas formulas;
  private final Map<String, NumberFormat> formats = new HashMap<>();
  private int row;
  private int column;

  SpreadsheetMlReader(Xml xml, Reading reading) {
    this.xml = xml;
    this.reading = reading;
    this.formulas = new Formulas(reading);
  }

  void read() throws XMLStreamException {
    String style = "";
    while (xml.next()) {
      switch (xml.name()) {
        case "Style" -> style = xml.attribute("ID");
        case "NumberFormat" -> {
          reading.allowance().addStyle();
          formats.put(style, formatNamed(xml.attribute("Format")));
        }
        case "Worksheet" -> readSheet(reading.addSheet(xml.attribute("Name")));
        default -> {}
      }
    }
    formulas.compute();
  }

  private void readSheet(GridBuilder grid) throws XMLStreamException {
    row = 0;
    column = 0;
    for (int sheet = xml.depth(); xml.nextInside(sheet); ) {
      switch (xml.name()) {
        case "Column" -> readColumns(grid);
        case "Row" -> readRow(grid);
        case "Visible" -> {
          if (xml.text().contains("Hidden")) {
            grid.hide();
          }
        }
        case "Table", "WorksheetOptions" -> {}
        default -> xml.skip();
      }
    }
  }

  private void readColumns(GridBuilder grid) {
    column = xml.integer("Index", column + 1) - 1;
    int count = xml.integer("Span", 0) + 1;
    if (xml.flag("Hidden")) {
      grid.hideColumns(column, count);
    }
    column += count;
  }

  private void readRow(GridBuilder grid) throws XMLStreamException {
    row = xml.integer("Index", row + 1) - 1;
    int count = xml.integer("Span", 0) + 1;
    if (xml.flag("Hidden")) {
      grid.hideRows(row, count);
    }
    column = 0;
    for (int element = xml.depth(); xml.nextInside(element); ) {
      if (xml.is("Cell")) {
        readCell(grid);
      }
    }
    row += count;
  }

  private void readCell(GridBuilder grid) throws XMLStreamException {
    column = xml.integer("Index", column + 1) - 1;
    Merge extent =
        new Merge(
            row, column, row + xml.integer("MergeDown", 0), column + xml.integer("MergeAcross", 0));
    NumberFormat format = formats.getOrDefault(xml.attribute("StyleID"), NumberFormat.GENERAL);
    String formula = xml.attribute("Formula");
    Cell cell = formula.isEmpty() ? Cell.EMPTY : Cell.UNCOMPUTED;
    for (int element = xml.depth(); xml.nextInside(element); ) {
      if (xml.is("Data")) {
        String type = xml.attribute("Type");
        String value = xml.text();
        cell = value.isBlank() && !type.equals("String") ? cell : cellOf(type, value, format);
      } else {
        xml.skip();
      }
    }
    grid.set(row, column, cell).merge(extent);
    if (cell.isUncomputed()) {
      formulas.add(new Formula(grid, row, column, inA1Notation(formula), format));
    }
    column = extent.lastColumn() + 1;
  }

  private Cell cellOf(String type, String value, NumberFormat format) {
    return switch (type) {
      case "Number" -> reading.cells().number(value, format);
      case "DateTime" ->
          reading.cells().shared(IsoDates.cellOf(value.strip(), format, DateSystem.FROM_1900));
      case "Boolean" -> value.equals("1") ? Cell.TRUE : Cell.FALSE;
      case "Error" -> reading.cells().shared(Cell.ofError(value));
      default -> reading.cells().text(value);
    };
  }

  private String inA1Notation(String formula) {
    return REFERENCE
        .matcher(formula.replaceFirst("^=", ""))
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group(1) == null
                        ? part.group()
                        : A1.of(position(part.group(1), row), position(part.group(2), column))));
  }

  /** In R1C1 notation, nothing means the cell's own place and brackets a distance from it. */
  private static int position(String written, int own) {
    if (written.startsWith("[")) {
      return own + Integer.parseInt(written, 1, written.length() - 1, 10);
    }
    return written.isEmpty() ? own : Integer.parseInt(written) - 1;
  }

  private static NumberFormat formatNamed(String name) {
    int builtIn =
        switch (name) {
          case "", "General", "General Number", "Yes/No", "True/False", "On/Off" -> 0;
          case "Fixed" -> 2;
          case "Standard", "Currency", "Euro Currency" -> 4;
          case "Percent" -> 10;
          case "Scientific" -> 11;
          case "Short Date", "Long Date" -> 14;
          case "Medium Date" -> 15;
          case "Short Time", "Medium Time" -> 20;
          case "Long Time" -> 21;
          case "General Date" -> 22;
          default -> -1;
        };
    return NumberFormat.of(builtIn, builtIn < 0 ? name : null, DateSystem.FROM_1900);
  }
}
