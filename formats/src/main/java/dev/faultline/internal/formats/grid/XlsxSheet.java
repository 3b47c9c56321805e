package dev.faultline.internal.formats.grid;

import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Streams one worksheet part into a grid. */
final class XlsxSheet {
  private final Xml xml;
  private final GridBuilder grid;
  private final CellPool cells;
  private final List<Cell> strings;
  private final XlsxStyles styles;
  private int row = -1;
  private int column = -1;
  private String type = "";
  private int style;

  XlsxSheet(Xml xml, GridBuilder grid, CellPool cells, List<Cell> strings, XlsxStyles styles) {
    this.xml = xml;
    this.grid = grid;
    this.cells = cells;
    this.strings = strings;
    this.styles = styles;
  }

  void read() throws XMLStreamException {
    while (xml.next()) {
      switch (xml.name()) {
        case "row" -> readRow();
        case "col" -> readColumns();
        case "mergeCell" -> grid.merge(xml.attribute("ref"));
        case "extLst" -> xml.skip();
        case "controls", "oleObjects" -> xml.skip();
        default -> {}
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

  private void readCellAttributes() {
    column++;
    type = "n";
    style = 0;
    for (int i = 0, count = xml.attributeCount(); i < count; i++) {
      switch (xml.attributeName(i)) {
        case "r" -> column = A1.column(xml.attributeValue(i));
        case "t" -> type = xml.attributeValue(i);
        case "s" -> style = Integer.parseInt(xml.attributeValue(i));
        default -> {}
      }
    }
  }

  private Cell readCell() throws XMLStreamException {
    String value = null;
    boolean formula = false;
    for (int element = xml.depth(); xml.nextInside(element); ) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> {
          type = "inlineStr";
          value = XlsxText.read(xml);
        }
        case "f" -> formula = true;
        default -> xml.skip();
      }
    }
    if (value == null || value.isEmpty()) {
      return formula && !(value != null && type.equals("str")) ? Cell.UNCOMPUTED : Cell.EMPTY;
    }
    return cellOf(value);
  }

  private Cell cellOf(String value) {
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "inlineStr" -> cells.text(value);
      case "str" -> cells.text(XlsxText.unescape(value));
      case "b" -> value.equals("1") || value.equals("true") ? Cell.TRUE : Cell.FALSE;
      case "e" -> cells.shared(Cell.ofError(value));
      default -> cells.number(Double.parseDouble(value), styles.format(style));
    };
  }
}
