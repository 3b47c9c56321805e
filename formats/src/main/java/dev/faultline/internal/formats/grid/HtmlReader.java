package dev.faultline.internal.formats.grid;

import dev.faultline.internal.core.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** Reads the tables of a web page, dropping each row from the page once it is in its grid. */
final class HtmlReader {
  private static final int MOST_OPEN_ELEMENTS = 500_000;

  private final Reading reading;
  private final int firstLine;
  private final IdentityHashMap<Element, HtmlTable> tables = new IdentityHashMap<>();
  private String heading;
  private int held;

  /** For a table inside Markdown, {@code firstLine} is where it starts; otherwise it is 0. */
  HtmlReader(Reading reading, String heading, int firstLine) {
    this.reading = reading;
    this.heading = heading;
    this.firstLine = firstLine;
  }

  static void read(TextFile text, Reading reading) throws IOException {
    if (text.head().contains("Excel Workbook Frameset")) {
      throw new BadInputException(
          "This page only links to sheets in the folder beside it. Name one of those (such as sheet001.htm), or save the workbook as .xlsx.");
    }
    try (TableEnds in = new TableEnds(text.reader())) {
      new HtmlReader(reading, "", 0).read(in);
      if (in.open > 0) {
        reading.notice(
            null,
            "A table is never closed, so the file may be cut short. Check that it is complete.");
      }
    }
    if (reading.grids().isEmpty()) {
      throw Refusals.noTable("web page");
    }
  }

  void read(Reader in) throws IOException {
    try (StreamParser page =
        new StreamParser(Parser.htmlParser().setTrackPosition(firstLine > 0)).parse(in, "")) {
      for (Iterator<Element> closed = page.iterator(); closed.hasNext(); ) {
        take(closed.next());
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void take(Element element) {
    if (++held > MOST_OPEN_ELEMENTS) {
      throw Limits.exceeded(
          "The page has more than %,d elements outside the rows of its tables, which is the limit",
          MOST_OPEN_ELEMENTS);
    }
    switch (element.normalName()) {
      case "h1", "h2", "h3", "h4", "h5", "h6" -> heading = element.text();
      case "caption" -> tableAround(element).ifPresent(table -> table.caption(element.text()));
      case "thead", "tbody", "tfoot" -> tableAround(element).ifPresent(HtmlTable::endRowGroup);
      case "tr" -> tableAround(element).ifPresent(table -> takeRow(table, element));
      default -> {}
    }
  }

  private void takeRow(HtmlTable table, Element row) {
    table.add(row, firstLine == 0 ? 0 : firstLine + row.sourceRange().start().lineNumber() - 1);
    if (table.isPartOfACell()) {
      return;
    }
    held -= row.getAllElements().size();
    while (row.previousSibling() != null) {
      row.previousSibling().remove();
    }
    row.remove();
  }

  /** Tables are numbered as they start, so an outer one is added before the one inside it. */
  private Optional<HtmlTable> tableAround(Element element) {
    Element table = element.parent();
    while (table != null && !table.nameIs("table")) {
      table = table.parent();
    }
    if (table != null && !tables.containsKey(table)) {
      boolean nested = tableAround(table).isPresent();
      tables.put(table, new HtmlTable(reading, reading.addTable(heading), nested));
    }
    return Optional.ofNullable(tables.get(table));
  }

  /** Counts start and end tags of tables, since the parser closes what is left open in silence. */
  private static final class TableEnds extends java.io.FilterReader {
    private static final String NAME = "table";

    private int matched = -1;
    private boolean endTag;
    private int open;

    TableEnds(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      for (int i = offset; i < offset + count; i++) {
        char c = buffer[i];
        if (c == '<') {
          matched = 0;
          endTag = false;
        } else if (matched == 0 && c == '/') {
          endTag = true;
        } else if (matched == NAME.length()) {
          open += c > ' ' && c != '>' ? 0 : endTag ? -1 : 1;
          matched = -1;
        } else if (matched >= 0) {
          matched = (c | 0x20) == NAME.charAt(matched) ? matched + 1 : -1;
        }
      }
      return count;
    }
  }
}
