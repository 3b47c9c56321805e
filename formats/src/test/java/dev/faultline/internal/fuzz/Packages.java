package dev.faultline.internal.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Wraps fuzzed XML in a sound zip, so that it gets past the checksums. Text here is Latin-1. */
final class Packages {
  /** The byte scanners hand a part to the XML parser as soon as they meet a comment. */
  private static final String FOR_THE_PARSER = "<!-- -->";

  private Packages() {}

  /** The input is the rows, the shared strings and the styles, with a form feed between them. */
  static void readXlsxBothWays(byte[] input) throws IOException {
    List<String> parts = Arrays.asList((latin(input) + "\f\f").split("\f", -1));
    List<Object> parsed;
    try {
      parsed = contents(Workbook.read(xlsx(parts, FOR_THE_PARSER), "fuzz.xlsx"));
    } catch (BadInputException malformed) {
      // The scanners need not notice every fault in the XML, but must not crash on one.
      Workbook.read(xlsx(parts, ""), "fuzz.xlsx");
      return;
    }
    List<Object> scanned;
    try {
      scanned = contents(Workbook.read(xlsx(parts, ""), "fuzz.xlsx"));
    } catch (BadInputException e) {
      throw new AssertionError("The scanners refuse what the parser reads", e);
    }
    if (!scanned.equals(parsed)) {
      throw new AssertionError("The scanners read " + scanned + ", and the parser " + parsed);
    }
  }

  static byte[] ods(byte[] content) throws IOException {
    return zip(Map.of("META-INF/manifest.xml", "<manifest/>", "content.xml", latin(content)));
  }

  static byte[] docx(byte[] body) throws IOException {
    return zip(
        Map.of(
            "_rels/.rels",
            relationship("officeDocument", "document.xml"),
            "document.xml",
            "<document><body>" + latin(body) + "</body></document>"));
  }

  private static byte[] xlsx(List<String> parts, String opening) throws IOException {
    return zip(
        Map.of(
            "xl/workbook.xml",
            "<workbook><sheets><sheet name='FMEA' id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            relationship("worksheet", "sheet.xml"),
            "xl/sheet.xml",
            opening + "<worksheet><sheetData>" + parts.get(0) + "</worksheet>",
            "xl/sharedStrings.xml",
            opening + "<sst>" + parts.get(1) + "</sst>",
            "xl/styles.xml",
            "<styleSheet>" + parts.get(2) + "</styleSheet>"));
  }

  private static String relationship(String kind, String target) {
    return "<Relationships><Relationship Id='a' Type='x/%s' Target='%s'/></Relationships>"
        .formatted(kind, target);
  }

  private static List<Object> contents(Workbook workbook) {
    Grid grid = workbook.grids().get(0);
    List<Object> contents = new ArrayList<>(List.of(workbook.notices(), grid.merges()));
    for (int row = 0; row < grid.rowCount(); row++) {
      for (int column = 0; column < grid.width(row); column++) {
        if (!grid.cell(row, column).isEmpty()) {
          contents.add(
              List.of(grid.address(row, column), grid.cell(row, column), grid.isRowHidden(row)));
        }
      }
    }
    return contents;
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}
