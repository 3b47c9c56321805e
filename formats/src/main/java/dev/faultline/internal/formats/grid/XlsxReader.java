package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;

/** Reads an xlsx or xlsm workbook, strict or transitional. Macros are never looked at. */
final class XlsxReader {

  private final Archive archive;
  private final Reading reading;
  private final CellStyles styles;
  private final Formulas formulas;
  private final List<String> sheetParts = new ArrayList<>();
  private boolean recalculates;

  /**
   * What the sheets of a workbook have in common.
   *
   * @param recalculates whether the file asks to be computed when it is opened. Scripts that write
   *     such files put 0 as the result of every formula
   */
  record Shared(
      CellPool cells,
      SharedStrings strings,
      CellStyles styles,
      Formulas formulas,
      boolean recalculates) {}

  XlsxReader(Archive archive, Reading reading) {
    this.archive = archive;
    this.reading = reading;
    this.styles = new CellStyles(reading.allowance());
    this.formulas = new Formulas(reading);
  }

  void read(String workbookPart) throws IOException, XMLStreamException {
    Relationships related = new Relationships(archive, workbookPart);
    readWorkbook(workbookPart, related);
    readStyles(related.ofKind("styles").orElse("xl/styles.xml"));
    String stringsPart = related.ofKind("sharedStrings").orElse("xl/sharedStrings.xml");
    List<String> large = new ArrayList<>(sheetParts);
    large.add(stringsPart);
    archive.expect(large);
    try (SharedStrings strings =
        new SharedStrings(
            archive.has(stringsPart) ? archive.open(stringsPart) : null, reading.cells())) {
      Shared shared = new Shared(reading.cells(), strings, styles, formulas, recalculates);
      for (int sheet = 0; sheet < sheetParts.size(); sheet++) {
        try (InputStream part = archive.open(sheetParts.get(sheet))) {
          new XlsxSheet(reading.grids().get(sheet), shared).read(part);
        }
      }
    }
    formulas.compute();
  }

  private void readWorkbook(String part, Relationships related)
      throws IOException, XMLStreamException {
    try (Xml xml = archive.xml(part)) {
      while (xml.next()) {
        if (xml.is("workbookPr") && xml.flag("date1904")) {
          styles.countDaysFrom1904();
        } else if (xml.is("sheet")) {
          addSheet(xml, related);
        } else if (xml.is("definedName")) {
          formulas.define(
              new Formulas.DefinedName(
                  xml.attribute("name"), xml.integer("localSheetId", -1), xml.text()));
        } else if (xml.is("calcPr")) {
          recalculates = xml.flag("fullCalcOnLoad");
        }
      }
    }
  }

  private void addSheet(Xml xml, Relationships related) throws ZipException {
    String id = xml.attribute("id");
    if (id.isEmpty()) {
      return; // a macro module of an old workbook, which has no cells
    }
    Optional<String> part = related.withId(id);
    if (part.isEmpty()) {
      throw new ZipException("The sheet " + xml.attribute("name") + " is missing");
    }
    sheetParts.add(part.get());
    GridBuilder grid = reading.addSheet(XlsxText.unescape(xml.attribute("name")));
    if (xml.attribute("state").equals("hidden") || xml.attribute("state").equals("veryHidden")) {
      grid.hide();
    }
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    if (archive.has(part)) {
      try (Xml xml = archive.xml(part)) {
        while (xml.next()) {
          switch (xml.name()) {
            case "numFmt" ->
                styles.defineFormat(xml.integer("numFmtId", 0), xml.attribute("formatCode"));
            case "xf" -> styles.addStyle(xml.integer("numFmtId", 0), xml.integer("fontId", 0));
            case "font" -> styles.addFont(isStruckOut(xml));
            case "styleSheet", "numFmts", "fonts", "cellXfs" -> {}
            default -> xml.skip();
          }
        }
      }
    }
  }

  private static boolean isStruckOut(Xml xml) throws XMLStreamException {
    boolean struck = false;
    for (int font = xml.depth(); xml.nextInside(font); ) {
      struck |= xml.is("strike") && xml.isSwitchedOn();
    }
    return struck;
  }
}
