package dev.faultline.internal.formats.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jsoup.nodes.Element;

/** Places the cells of an HTML table around those that span down from earlier rows. */
final class HtmlTable {
  private static final int WIDEST_SPAN = 1000;

  private final Reading reading;
  private final GridBuilder grid;
  private final boolean nested;
  private final List<Merge> spanning = new ArrayList<>();
  private final BitSet taken = new BitSet();
  private int row;

  HtmlTable(Reading reading, GridBuilder grid, boolean nested) {
    this.reading = reading;
    this.grid = grid;
    this.nested = nested;
  }

  void caption(String caption) {
    grid.caption(caption);
  }

  boolean isPartOfACell() {
    return nested && row <= Limits.ROWS_INSIDE_A_CELL;
  }

  /** Adds a row that the user finds at this line, or with 0 by its place in the table. */
  void add(Element element, int line) {
    int column = 0;
    for (Element cell = element.firstElementChild();
        cell != null;
        cell = cell.nextElementSibling()) {
      if (cell.nameIs("td") || cell.nameIs("th")) {
        column = place(cell, taken.nextClearBit(column), line);
      }
    }
    if (line > 0) {
      grid.numberRow(row, line);
    }
    if (element.hasAttr("hidden")
        || element.attr("style").replace(" ", "").contains("display:none")) {
      grid.hideRow(row);
    }
    row++;
    endSpans(row);
  }

  /** No cell spans past the end of its head, body or foot, whatever its rowspan says. */
  void endRowGroup() {
    endSpans(Integer.MAX_VALUE);
  }

  private int place(Element cell, int column, int line) {
    int columns = Math.max(1, Math.min(WIDEST_SPAN, span(cell, "colspan")));
    int rows = span(cell, "rowspan");
    if (column >= Limits.COLUMNS) {
      throw Limits.tooManyColumns(grid.name());
    }
    HtmlText text = HtmlText.of(cell);
    grid.set(row, column, reading.cells().text(text.text()));
    if (!text.struckOut().isEmpty()) {
      text.noticeStruckOut(
          reading, grid.name() + "!" + A1.letters(column) + (line > 0 ? line : row + 1));
    }
    if (rows != 1 || columns > 1) {
      spanning.add(
          new Merge(row, column, row + (rows == 0 ? Limits.ROWS : rows) - 1, column + columns - 1));
      taken.set(column, column + columns);
    }
    return column + columns;
  }

  private void endSpans(int before) {
    for (Iterator<Merge> spans = spanning.iterator(); spans.hasNext(); ) {
      Merge span = spans.next();
      if (span.lastRow() < before) {
        grid.merge(new Merge(span.firstRow(), span.firstColumn(), row - 1, span.lastColumn()));
        taken.clear(span.firstColumn(), span.lastColumn() + 1);
        spans.remove();
      }
    }
  }

  private static int span(Element cell, String attribute) {
    String value = cell.attr(attribute).strip();
    return !value.isEmpty() && value.matches("\\d{1,7}") ? Integer.parseInt(value) : 1;
  }
}
