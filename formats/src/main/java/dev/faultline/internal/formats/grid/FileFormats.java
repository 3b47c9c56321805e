package dev.faultline.internal.formats.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;

/** Tells the format of a file by its content, and hands the file to that format's reader. */
final class FileFormats {
  private static final int HEAD_BYTES = 256 * 1024;
  private static final String ZIP = "PK\3\4";
  private static final String COMPOUND_FILE = "\320\317\021\340";

  private FileFormats() {}

  static void read(Reading reading) throws IOException, XMLStreamException {
    byte[] head;
    try (InputStream in = Files.newInputStream(reading.file())) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String start = new String(head, 0, Math.min(head.length, 64), ISO_8859_1);
    if (start.startsWith(ZIP) || ZIP.startsWith(start)) {
      readZip(reading);
    } else if (start.startsWith(COMPOUND_FILE)) {
      CompoundFile.read(reading);
    } else {
      ForeignFiles.refuseBySignature(start, reading.baseName());
      readText(reading, TextFile.open(reading, head));
    }
  }

  private static void readZip(Reading reading) throws IOException, XMLStreamException {
    try (Archive archive = new Archive(reading)) {
      if (archive.has("META-INF/manifest.xml")
          && (archive.has("mimetype") || archive.has("content.xml"))) {
        OdsReader.read(archive, reading);
        return;
      }
      String main =
          new Relationships(archive, "").ofKind("officeDocument").orElse("xl/workbook.xml");
      switch (archive.has(main) && main.endsWith(".xml") ? rootOf(archive, main) : "") {
        case "workbook" -> new XlsxReader(archive, reading).read(main);
        case "document" -> new DocxReader(archive, reading).read(main);
        default -> throw ForeignFiles.zip(archive.partNames());
      }
    }
  }

  private static String rootOf(Archive archive, String part)
      throws IOException, XMLStreamException {
    try (Xml xml = archive.xml(part)) {
      return xml.next() ? xml.name() : "";
    }
  }

  private static void readText(Reading reading, TextFile text)
      throws IOException, XMLStreamException {
    String head = text.head().stripLeading();
    String lower = head.startsWith("<") ? head.toLowerCase(Locale.ROOT) : "";
    boolean page = lower.startsWith("<!doctype html") || lower.startsWith("<html");
    if (!page
        && lower.contains("schemas-microsoft-com:office:spreadsheet")
        && lower.contains("workbook")
        && !lower.contains("<html")) {
      try (Xml xml = new Xml(text.reader())) {
        new SpreadsheetMlReader(xml, reading).read();
      }
    } else if (!page && lower.contains("<office:document")) {
      try (Xml xml = new Xml(text.reader())) {
        OdsReader.readContent(xml, reading);
      }
    } else if (!page && MarkdownReader.recognises(head, reading.extension())) {
      new MarkdownReader(reading).read(text);
    } else if (page || lower.contains("<table") || lower.contains("<html")) {
      HtmlReader.read(text, reading);
    } else {
      ForeignFiles.refuseText(head);
      new CsvReader(reading).read(text);
    }
  }
}
