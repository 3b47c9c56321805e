package dev.faultline.internal.formats.grid;

import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Streams one worksheet part into a grid. */
final class XlsxSheet {
  private final Xml xml;
  private final GridBuilder grid;
  private final XlsxReader.Shared shared;
  private final Map<String, Formula> sharedFormulas = new HashMap<>();
  private int row = -1;
  private int column = -1;
  private String type = "";
  private int style;

  XlsxSheet(Xml xml, GridBuilder grid, XlsxReader.Shared shared) {
    this.xml = xml;
    this.grid = grid;
    this.shared = shared;
  }

  void read() throws XMLStreamException {
    while (xml.next()) {
      switch (xml.name()) {
        case "row" -> readRow();
        case "col" -> readColumns();
        case "mergeCell" -> grid.merge(xml.attribute("ref"));
        case "worksheet", "sheetData", "cols", "mergeCells" -> {}
        default -> xml.skip();
      }
    }
  }

  private void readColumns() {
    if (xml.flag("hidden")) {
      int first = Math.max(1, xml.integer("min", 1));
      grid.hideColumns(first - 1, xml.integer("max", first) - first + 1);
    }
  }

  private void readRow() throws XMLStreamException {
    row = xml.integer("r", row + 2) - 1;
    column = -1;
    if (xml.flag("hidden")) {
      grid.hideRow(row);
    }
    for (int element = xml.depth(); xml.nextInside(element); ) {
      if (xml.is("c")) {
        readCellAttributes();
        grid.set(row, column, readCell());
      }
    }
  }

  private void readCellAttributes() throws XMLStreamException {
    column++;
    type = "n";
    style = 0;
    for (int i = 0, count = xml.attributeCount(); i < count; i++) {
      switch (xml.attributeName(i)) {
        case "r" -> column = A1.column(xml.attributeValue(i));
        case "t" -> type = xml.attributeValue(i);
        case "s" -> style = xml.integerAt(i);
        default -> {}
      }
    }
  }

  private Cell readCell() throws XMLStreamException {
    String value = null;
    Formula formula = null;
    for (int element = xml.depth(); xml.nextInside(element); ) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> {
          type = "inlineStr";
          value = XlsxText.read(xml);
        }
        case "f" -> formula = readFormula();
        default -> xml.skip();
      }
    }
    if (formula != null && !isResult(value)) {
      shared.formulas().add(formula);
      return Cell.UNCOMPUTED;
    }
    return value == null || value.isEmpty() ? Cell.EMPTY : cellOf(value);
  }

  private boolean isResult(@Nullable String value) {
    if (value == null || value.isEmpty()) {
      return value != null && type.equals("str") && !shared.recalculates();
    }
    return !(shared.recalculates() && value.equals("0"));
  }

  /** An array formula gets no text: computed like an ordinary one, it would give a wrong result. */
  private Formula readFormula() throws XMLStreamException {
    String kind = xml.attribute("t");
    String group = kind.equals("shared") ? xml.attribute("si") : "";
    String text = xml.text();
    NumberFormat format = shared.styles().format(style);
    Formula first = text.isEmpty() ? sharedFormulas.get(group) : null;
    if (first != null) {
      return first.sharedWith(row, column, format);
    }
    Formula formula =
        new Formula(
            grid,
            row,
            column,
            kind.equals("array") ? "" : text.startsWith("=") ? text.substring(1) : text,
            format);
    if (!group.isEmpty()) {
      shared.cells().count(text);
      sharedFormulas.put(group, formula);
    }
    return formula;
  }

  private Cell cellOf(String value) {
    CellPool cells = shared.cells();
    return switch (type) {
      case "s" -> shared.strings().get(Integer.parseInt(value.strip()));
      case "inlineStr" -> cells.text(value);
      case "str" -> cells.text(XlsxText.unescape(value));
      case "b" -> Cell.ofBoolean(value.equals("1") || value.equals("true"));
      case "e" -> cells.shared(Cell.ofError(value));
      case "d" ->
          cells.shared(
              IsoDates.cellOf(value, shared.styles().format(style), shared.styles().dates()));
      default -> cells.number(value, shared.styles().format(style));
    };
  }
}
