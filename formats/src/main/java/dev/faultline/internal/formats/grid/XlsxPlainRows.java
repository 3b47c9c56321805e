package dev.faultline.internal.formats.grid;

import static dev.faultline.internal.formats.grid.PlainXml.require;
import static dev.faultline.internal.formats.grid.PlainXml.token;

import dev.faultline.internal.formats.grid.PlainXml.NotPlain;
import java.io.IOException;

/** Reads the rows of a worksheet part for as long as they are plain, which is nearly always. */
final class XlsxPlainRows {
  private static final byte[] ROW = token("<row");
  private static final byte[] ROW_END = token("</row>");
  private static final byte[] CELL = token("<c");
  private static final byte[] CELL_END = token("</c>");
  private static final byte[] VALUE = token("<v");
  private static final byte[] VALUE_END = token("</v>");
  private static final byte[] FORMULA = token("<f");
  private static final byte[] FORMULA_END = token("</f>");
  private static final byte[] INLINE = token("<is>");
  private static final byte[] INLINE_END = token("</is>");
  private static final byte[] HIDDEN = token("hidden");
  private static final byte[] GROUP = token("si");

  private final PlainXml xml;
  private final XlsxCells cells;

  XlsxPlainRows(PlainXml xml, XlsxCells cells) {
    this.xml = xml;
    this.cells = cells;
  }

  void read() throws IOException {
    try {
      xml.enter("sheetData");
      for (xml.nextElement(); xml.takeStart(ROW); xml.nextElement()) {
        readRow();
        cells.endRow();
      }
    } catch (NotPlain e) {
      cells.abandonRow();
    }
  }

  private void readRow() throws NotPlain {
    int number = 0;
    boolean hidden = false;
    while (xml.nextAttribute()) {
      if (xml.letter() == 'r') {
        number = wholeValue();
      } else if (xml.nameIs(HIDDEN)) {
        hidden = xml.valueIs('1') || xml.value().equals("true");
      }
    }
    cells.startRow(number, hidden);
    if (xml.hasContent()) {
      while (XlsxCommonCells.read(xml, cells) || readCell()) {
        // to the end of the row
      }
      xml.expect(ROW_END);
    }
  }

  private boolean readCell() throws NotPlain {
    if (!xml.takeStart(CELL)) {
      return false;
    }
    cells.startCell();
    while (xml.nextAttribute()) {
      switch (xml.letter()) {
        case 'r' -> cells.column(xml.columnValue());
        case 's' -> cells.style(wholeValue());
        case 't' -> cells.type(xml.valueIs('s') ? "s" : xml.valueIs('n') ? "n" : xml.value());
        default -> {}
      }
    }
    if (xml.hasContent()) {
      readContent();
      xml.expect(CELL_END);
    }
    cells.endCell();
    return true;
  }

  private void readContent() throws NotPlain {
    if (xml.takeStart(FORMULA)) {
      readFormula();
    }
    if (xml.takeStart(VALUE)) {
      readValue();
    } else if (xml.take(INLINE)) {
      cells.inline(XlsxText.read(xml, INLINE_END));
    }
  }

  private void readValue() throws NotPlain {
    if (!xml.hasContent()) {
      cells.value("");
      return;
    }
    xml.content(VALUE_END);
    int whole = xml.wholeValue();
    if (whole < 0 || !cells.takeWhole(whole)) {
      cells.value(xml.value());
    }
  }

  private void readFormula() throws NotPlain {
    String kind = "";
    String group = "";
    while (xml.nextAttribute()) {
      kind = xml.letter() == 't' ? xml.value() : kind;
      group = xml.nameIs(GROUP) ? xml.value() : group;
    }
    String text = "";
    if (xml.hasContent()) {
      xml.content(FORMULA_END);
      text = xml.value();
    }
    cells.formula(kind, group, text);
  }

  private int wholeValue() throws NotPlain {
    int whole = xml.wholeValue();
    require(whole >= 0);
    return whole;
  }
}
