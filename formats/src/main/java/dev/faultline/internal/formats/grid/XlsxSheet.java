package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamException;

/** Streams one worksheet part into a grid. */
final class XlsxSheet {
  private final GridBuilder grid;
  private final XlsxCells cells;

  XlsxSheet(GridBuilder grid, XlsxReader.Shared shared) {
    this.grid = grid;
    this.cells = new XlsxCells(grid, shared);
  }

  void read(InputStream part) throws IOException, XMLStreamException {
    PlainXml plain = new PlainXml(part);
    new XlsxPlainRows(plain, cells).read();
    Xml xml = plain.rest();
    while (xml.next()) {
      switch (xml.name()) {
        case "row" -> readRow(xml);
        case "col" -> readColumns(xml);
        case "mergeCell" -> grid.merge(xml.attribute("ref"));
        case "worksheet", "sheetData", "cols", "mergeCells" -> {}
        default -> xml.skip();
      }
    }
  }

  private void readColumns(Xml xml) {
    if (xml.flag("hidden")) {
      int first = Math.max(1, xml.integer("min", 1));
      grid.hideColumns(first - 1, xml.integer("max", first) - first + 1);
    }
  }

  private void readRow(Xml xml) throws XMLStreamException {
    cells.startRow(xml.integer("r", 0), xml.flag("hidden"));
    for (int row = xml.depth(); xml.nextInside(row); ) {
      if (xml.is("c")) {
        readCell(xml);
      }
    }
    cells.endRow();
  }

  private void readCell(Xml xml) throws XMLStreamException {
    cells.startCell();
    for (int i = 0, count = xml.attributeCount(); i < count; i++) {
      switch (xml.attributeName(i)) {
        case "r" -> cells.column(A1.column(xml.attributeValue(i)));
        case "t" -> cells.type(xml.attributeValue(i));
        case "s" -> cells.style(Integer.parseInt(xml.attributeValue(i)));
        default -> {}
      }
    }
    for (int cell = xml.depth(); xml.nextInside(cell); ) {
      switch (xml.name()) {
        case "v" -> cells.value(xml.text());
        case "is" -> cells.inline(XlsxText.read(xml));
        case "f" -> cells.formula(xml.attribute("t"), xml.attribute("si"), xml.text());
        default -> xml.skip();
      }
    }
    cells.endCell();
  }
}
