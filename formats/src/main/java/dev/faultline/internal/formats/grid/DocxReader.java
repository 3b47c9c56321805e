package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads the tables of a Word document as it stands with all tracked changes accepted. */
final class DocxReader {
  private final Archive archive;
  private final Reading reading;
  private final Set<String> headingStyles = new HashSet<>();
  private String heading = "";

  /** Whether any text of the cell being read is struck out. */
  private boolean struckOut;

  DocxReader(Archive archive, Reading reading) {
    this.archive = archive;
    this.reading = reading;
  }

  void read(String part) throws IOException, XMLStreamException {
    Optional<String> styles = new Relationships(archive, part).ofKind("styles");
    if (styles.isPresent()) {
      readHeadingStyles(styles.get());
    }
    archive.expect(List.of(part));
    try (Xml xml = archive.xml(part)) {
      while (xml.next()) {
        switch (xml.name()) {
          case "tbl" -> readTable(xml);
          case "p" -> readParagraph(xml, false);
          case "Fallback" -> xml.skip();
          default -> {}
        }
      }
    }
    if (reading.grids().isEmpty()) {
      throw Refusals.noTable("Word document");
    }
  }

  /** A style's id is in the author's language, but the names of built-in styles are in English. */
  private void readHeadingStyles(String part) throws IOException, XMLStreamException {
    try (Xml xml = archive.xml(part)) {
      String id = "";
      while (xml.next()) {
        if (xml.is("style")) {
          id = xml.attribute("styleId");
        } else if (isOutlineLevel(xml) || (xml.is("name") && isHeadingName(xml.attribute("val")))) {
          headingStyles.add(id);
        }
      }
    }
  }

  private String readParagraph(Xml xml, boolean inCell) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean isHeading = false;
    for (int paragraph = xml.depth(); xml.nextInside(paragraph); ) {
      switch (xml.name()) {
        case "t" -> text.append(xml.text());
        case "strike", "dstrike" -> struckOut |= xml.isSwitchedOn();
        case "tab" -> text.append('\t');
        case "br", "cr", "p" -> text.append('\n');
        case "noBreakHyphen" -> text.append('-');
        case "pStyle" ->
            isHeading |=
                headingStyles.contains(xml.attribute("val")) || isHeadingName(xml.attribute("val"));
        case "outlineLvl" -> isHeading |= isOutlineLevel(xml);
        case "tbl" -> text.append(readTable(xml));
        case "del", "moveFrom", "tabs", "rt", "pPrChange", "rPrChange", "Fallback" -> xml.skip();
        default -> {}
      }
      Limits.checkCellLength(text.length());
    }
    if (isHeading && !inCell && !text.toString().isBlank()) {
      heading = text.toString();
    }
    return text.toString();
  }

  /** Gives the text of a short table, for the cell that it may be in. */
  private String readTable(Xml xml) throws XMLStreamException {
    DocxTable table = new DocxTable(reading.addTable(heading));
    for (int element = xml.depth(); xml.nextInside(element); ) {
      if (xml.is("tr")) {
        readRow(xml, table);
      }
    }
    return table.finish();
  }

  private void readRow(Xml xml, DocxTable table) throws XMLStreamException {
    boolean deleted = false;
    for (int row = xml.depth(); xml.nextInside(row); ) {
      if (deleted || xml.is("trPrChange")) {
        xml.skip();
      } else if (xml.is("del")) {
        deleted = true;
      } else if (xml.is("gridBefore")) {
        table.skip(xml.integer("val", 0));
      } else if (xml.is("tc")) {
        readCell(xml, table);
      }
    }
    if (!deleted) {
      table.endRow();
    }
  }

  private void readCell(Xml xml, DocxTable table) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    struckOut = false;
    int span = 1;
    DocxTable.Joins joins = DocxTable.Joins.NOTHING;
    for (int cell = xml.depth(); xml.nextInside(cell); ) {
      switch (xml.name()) {
        case "p" -> text.append(readParagraph(xml, true)).append('\n');
        case "tbl" -> text.append(readTable(xml));
        case "gridSpan" -> span = xml.integer("val", 1);
        case "vMerge" ->
            joins = xml.attribute("val").equals("restart") ? joins : DocxTable.Joins.ABOVE;
        case "hMerge" ->
            joins = xml.attribute("val").equals("restart") ? joins : DocxTable.Joins.LEFT;
        case "tcPrChange" -> xml.skip();
        default -> {}
      }
      Limits.checkCellLength(text.length());
    }
    table.add(reading.cells().text(text.toString()), span, joins, struckOut);
  }

  private static boolean isOutlineLevel(Xml xml) {
    return xml.is("outlineLvl") && xml.integer("val", 9) < 9;
  }

  private static boolean isHeadingName(String style) {
    return style.matches("(?i)heading ?\\d|title|caption");
  }
}
