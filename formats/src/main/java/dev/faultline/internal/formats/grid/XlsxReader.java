package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;

/** Reads an xlsx or xlsm workbook, strict or transitional. Macros are never looked at. */
final class XlsxReader {
  private final Archive archive;
  private final Reading reading;
  private final List<String> sheetParts = new ArrayList<>();
  private DateSystem dates = DateSystem.FROM_1900;

  XlsxReader(Archive archive, Reading reading) {
    this.archive = archive;
    this.reading = reading;
  }

  void read(String workbookPart) throws IOException, XMLStreamException {
    Relationships related = new Relationships(archive, workbookPart);
    readSheetList(workbookPart, related);
    String stringsPart = related.ofKind("sharedStrings").orElse("xl/sharedStrings.xml");
    XlsxStyles styles =
        new XlsxStyles(archive, related.ofKind("styles").orElse("xl/styles.xml"), dates);
    List<String> large = new ArrayList<>(sheetParts);
    large.add(stringsPart);
    archive.expect(large);
    List<Cell> strings = readSharedStrings(stringsPart);
    for (int sheet = 0; sheet < sheetParts.size(); sheet++) {
      try (Xml xml = archive.xml(sheetParts.get(sheet))) {
        new XlsxSheet(xml, reading.grids().get(sheet), reading.cells(), strings, styles).read();
      }
    }
  }

  private void readSheetList(String part, Relationships related)
      throws IOException, XMLStreamException {
    try (Xml xml = archive.xml(part)) {
      while (xml.next()) {
        if (xml.is("workbookPr") && xml.flag("date1904")) {
          dates = DateSystem.FROM_1904;
        } else if (xml.is("sheet")) {
          addSheet(xml, related);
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
    if (xml.attribute("state").endsWith("idden")) {
      grid.hide();
    }
  }

  private List<Cell> readSharedStrings(String part) throws IOException, XMLStreamException {
    List<Cell> strings = new ArrayList<>();
    if (archive.has(part)) {
      try (Xml xml = archive.xml(part)) {
        while (xml.next()) {
          if (xml.is("si")) {
            strings.add(reading.cells().unshared(XlsxText.read(xml)));
          }
        }
      }
    }
    return strings;
  }
}
