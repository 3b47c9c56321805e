package dev.faultline.internal.formats.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.formats.Notice;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The zip file and the parts that tie its sheets together. Sheets are written one at a time. */
final class WorkbookXml implements AutoCloseable {
  static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** One date for all parts, so that the same analysis gives the same bytes. */
  private static final LocalDateTime STAMP = LocalDate.of(2000, 1, 1).atStartOfDay();

  private final Zip zip;
  private final Writer text;
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder names = new StringBuilder();
  private final List<Notice> notices = new ArrayList<>();
  private int sheetCount;

  private static final class Zip extends ZipOutputStream {
    Zip(OutputStream out) {
      super(out);
      buf = new byte[1 << 16];
      setLevel(3);
    }

    void release() {
      def.end();
    }
  }

  WorkbookXml(OutputStream out) {
    zip = new Zip(out);
    text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8), 1 << 16);
  }

  SheetXml sheet(String name, boolean hidden) throws IOException {
    sheetCount++;
    sheets
        .append("<sheet name=\"" + name + "\" sheetId=\"" + sheetCount + "\"")
        .append(hidden ? " state=\"veryHidden\"" : "")
        .append(" r:id=\"rId" + sheetCount + "\"/>");
    startPart("xl/worksheets/sheet" + sheetCount + ".xml");
    return new SheetXml(name, text, notices);
  }

  /** Names a range for the formulas and drop-downs of all sheets. */
  void define(String name, String range) {
    names.append("<definedName name=\"" + name + "\">" + range + "</definedName>");
  }

  /** Repeats rows of the sheet that is being written at the top of each printed page. */
  void repeatOnEachPage(String rows) {
    names
        .append(
            "<definedName name=\"_xlnm.Print_Titles\" localSheetId=\"" + (sheetCount - 1) + "\">")
        .append(rows)
        .append("</definedName>");
  }

  List<Notice> finish() throws IOException {
    StringBuilder related = new StringBuilder(relation("styles", "styles", "styles.xml"));
    StringBuilder types =
        new StringBuilder(type("workbook", "sheet.main") + type("styles", "styles"));
    for (int sheet = 1; sheet <= sheetCount; sheet++) {
      related.append(relation("rId" + sheet, "worksheet", "worksheets/sheet" + sheet + ".xml"));
      types.append(type("worksheets/sheet" + sheet, "worksheet"));
    }
    part("xl/styles.xml", Look.styleSheet());
    part(
        "xl/workbook.xml",
        """
        <workbook xmlns="%s" xmlns:r="%s"><bookViews><workbookView/></bookViews>\
        <sheets>%s</sheets><definedNames>%s</definedNames></workbook>"""
            .formatted(MAIN, RELATIONS, sheets, names));
    part("xl/_rels/workbook.xml.rels", relations(related));
    part("_rels/.rels", relations(relation("rId1", "officeDocument", "xl/workbook.xml")));
    part(
        "[Content_Types].xml",
        """
        <Types xmlns="%scontent-types"><Default Extension="xml" ContentType="application/xml"/>\
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
        %s</Types>"""
            .formatted(PACKAGE, types));
    text.flush();
    zip.finish();
    zip.flush();
    return notices;
  }

  /** The stream that was given stays open. */
  @Override
  public void close() {
    zip.release();
  }

  private void part(String name, String xml) throws IOException {
    startPart(name);
    text.write(xml);
  }

  private void startPart(String name) throws IOException {
    text.flush();
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(STAMP);
    zip.putNextEntry(entry);
    text.write(DECLARATION);
  }

  private static String relations(CharSequence each) {
    return "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + each + "</Relationships>";
  }

  private static String relation(String id, String kind, String target) {
    return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>"
        .formatted(id, RELATIONS, kind, target);
  }

  private static String type(String part, String kind) {
    return "<Override PartName=\"/xl/%s.xml\" ContentType=\"%s%s+xml\"/>"
        .formatted(part, TYPE, kind);
  }
}
