package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads an OpenDocument spreadsheet, zipped or flat. A repeat of empty cells costs nothing. */
final class OdsReader {
  private final Xml xml;
  private final Reading reading;
  private final GridBuilder grid;
  private final Formulas formulas;
  private final Set<String> struckStyles;
  private final List<Run> runs = new ArrayList<>();
  private long row;
  private long declaredColumns;

  /** Equal cells side by side. */
  private record Run(long column, int count, OdsCell content, boolean struckOut) {}

  private OdsReader(Xml xml, Reading reading, Formulas formulas, Set<String> struckStyles) {
    this.struckStyles = struckStyles;
    this.xml = xml;
    this.reading = reading;
    this.formulas = formulas;
    this.grid = reading.addSheet(xml.attribute("name"));
  }

  static void read(Archive archive, Reading reading) throws IOException, XMLStreamException {
    try (Xml manifest = archive.xml("META-INF/manifest.xml")) {
      while (manifest.next()) {
        if (manifest.is("encryption-data")) {
          throw Refusals.passwordProtected();
        }
      }
    }
    archive.expect(List.of("content.xml"));
    try (Xml xml = archive.xml("content.xml")) {
      readContent(xml, reading);
    }
  }

  static void readContent(Xml xml, Reading reading) throws XMLStreamException {
    Set<String> hiddenStyles = new HashSet<>();
    Set<String> struckStyles = new HashSet<>();
    String style = "";
    while (xml.next() && !xml.is("body")) {
      if (xml.is("style")) {
        style = xml.attribute("name");
      } else if (xml.is("table-properties") && xml.attribute("display").equals("false")) {
        hiddenStyles.add(style);
      } else if (xml.is("text-properties")
          && !List.of("", "none").contains(xml.attribute("text-line-through-style"))) {
        struckStyles.add(style);
      }
    }
    if (xml.depth() == 0 || !xml.next() || !xml.is("spreadsheet")) {
      throw Refusals.unsupported(
          "an OpenDocument text, presentation or drawing",
          "Save a text as .docx, or copy the table into a spreadsheet.");
    }
    Formulas formulas = new Formulas(reading);
    while (xml.next()) {
      if (xml.is("table")) {
        new OdsReader(xml, reading, formulas, struckStyles)
            .readSheet(hiddenStyles.contains(xml.attribute("style-name")));
      } else {
        xml.skip();
      }
    }
    formulas.compute();
  }

  private void readSheet(boolean hidden) throws XMLStreamException {
    if (hidden) {
      grid.hide();
    }
    for (int sheet = xml.depth(); xml.nextInside(sheet); ) {
      switch (xml.name()) {
        case "table-column" -> readColumns();
        case "table-row" -> readRows();
        case "shapes", "forms" -> xml.skip();
        default -> {}
      }
    }
  }

  private void readColumns() {
    int count = repeats("number-columns-repeated");
    if (isHidden()) {
      grid.hideColumns(index(declaredColumns), count);
    }
    declaredColumns += count;
  }

  private void readRows() throws XMLStreamException {
    int count = repeats("number-rows-repeated");
    if (isHidden()) {
      grid.hideRows(index(row), count);
    }
    readRuns();
    for (int repeat = 0; repeat < count && !runs.isEmpty(); repeat++) {
      for (Run run : runs) {
        place(run, index(row + repeat));
      }
    }
    row += count;
  }

  private void readRuns() throws XMLStreamException {
    runs.clear();
    long column = 0;
    for (int element = xml.depth(); xml.nextInside(element); ) {
      int count = repeats("number-columns-repeated");
      boolean struckOut =
          !struckStyles.isEmpty() && struckStyles.contains(xml.attribute("style-name"));
      OdsCell content = OdsCell.read(xml, reading.cells());
      if (!content.cell().isEmpty() || content.rows() > 1 || content.columns() > 1) {
        if (column >= Limits.COLUMNS) {
          throw Limits.tooManyColumns(grid.name());
        }
        runs.add(new Run(column, count, content, struckOut));
      }
      column += count;
    }
  }

  private void place(Run run, int at) {
    OdsCell content = run.content();
    for (int repeat = 0; repeat < run.count(); repeat++) {
      int column = index(run.column() + repeat);
      grid.set(at, column, content.cell());
      if (run.struckOut()) {
        grid.strikeOut(at, column);
      }
      if (content.cell().isUncomputed()) {
        formulas.add(new Formula(grid, at, column, content.formula(), NumberFormat.GENERAL));
      }
      if (content.rows() > 1 || content.columns() > 1) {
        grid.merge(new Merge(at, column, at + content.rows() - 1, column + content.columns() - 1));
      }
    }
  }

  private boolean isHidden() {
    String visibility = xml.attribute("visibility");
    return visibility.equals("collapse") || visibility.equals("filter");
  }

  private int repeats(String attribute) {
    return Math.max(1, xml.integer(attribute, 1));
  }

  /** Anything past the limit is as good as the limit, and cannot overflow. */
  private static int index(long position) {
    return (int) Math.min(position, Limits.ROWS);
  }
}
