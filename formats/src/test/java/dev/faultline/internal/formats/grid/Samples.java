package dev.faultline.internal.formats.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small files for the tests, and a grid as lines of text to compare. */
final class Samples {
  private Samples() {}

  static Workbook read(String text, String name) {
    return Workbook.read(text.getBytes(UTF_8), name);
  }

  static Grid first(byte[] file) {
    return Workbook.read(file, "sample").grids().get(0);
  }

  /** Each row with its cells joined by a bar, up to the last with content. */
  static List<String> rows(Grid grid) {
    return IntStream.range(0, grid.rowCount())
        .mapToObj(
            row ->
                IntStream.range(0, grid.width(row))
                    .mapToObj(column -> grid.cell(row, column).toString())
                    .collect(Collectors.joining("|")))
        .toList();
  }

  static List<String> rows(Workbook workbook) {
    return rows(workbook.grids().get(0));
  }

  /** A zip of names and contents in turn; of two parts with one name, the later counts. */
  static byte[] zip(String... parts) {
    Map<String, String> byName = new LinkedHashMap<>();
    for (int i = 0; i < parts.length; i += 2) {
      byName.put(parts[i], parts[i + 1]);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : byName.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(withDoubleQuotes(part.getValue()).getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A workbook with this content on its sheet DFMEA, an empty hidden sheet, and further parts. */
  static byte[] xlsx(String sheet, String... parts) {
    String[] usual = {
      "xl/workbook.xml",
      workbook(""),
      "xl/_rels/workbook.xml.rels",
      "<Relationships><Relationship Id='a' Type='x/worksheet' Target='worksheets/one.xml'/><Relationship Id='b' Type='x/worksheet' Target='/xl/worksheets/Two.xml'/></Relationships>",
      "xl/worksheets/one.xml",
      "<worksheet>" + sheet + "</worksheet>",
      "xl/worksheets/two.xml",
      "<worksheet/>"
    };
    return zip(Stream.concat(Stream.of(usual), Stream.of(parts)).toArray(String[]::new));
  }

  static String workbook(String settings) {
    return "<workbook xmlns:r='r'><sheets><sheet name='DFMEA' r:id='a'/><sheet name='Our scales' state='hidden' r:id='b'/></sheets>"
        + settings
        + "</workbook>";
  }

  static byte[] ods(String tables) {
    return zip(
        "mimetype",
        "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml",
        "<manifest/>",
        "content.xml",
        odsContent(tables));
  }

  static String odsContent(String tables) {
    return "<office:document xmlns:office='o' xmlns:calc='c'><style name='off'><table-properties display='false'/></style><style name='struck'><text-properties text-line-through-style='solid'/></style><body><spreadsheet>"
        + tables
        + "</spreadsheet></body></office:document>";
  }

  static byte[] docx(String body) {
    return zip(
        "_rels/.rels",
            "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='word/document.xml'/></Relationships>",
        "word/_rels/document.xml.rels",
            "<Relationships><Relationship Id='a' Type='x/styles' Target='styles.xml'/></Relationships>",
        "word/styles.xml",
            "<styles><style styleId='Titre1'><name val='heading 1'/></style></styles>",
        "word/document.xml", "<document><body>" + body + "</body></document>");
  }

  /** The tests write single quotes, which need no escape, where spreadsheets write double ones. */
  private static String withDoubleQuotes(String xml) {
    return xml.replaceAll("='([^']*)'", "=\"$1\"");
  }
}
