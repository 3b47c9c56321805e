package dev.faultline.internal.formats.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import javax.xml.stream.XMLStreamException;

/** Tells the format of a file by its content, and hands the file to that format's reader. */
final class FileFormats {
  private FileFormats() {}

  static void read(Reading reading) throws IOException, XMLStreamException {
    byte[] head;
    try (InputStream in = Files.newInputStream(reading.file())) {
      head = in.readNBytes(4);
    }
    if (new String(head, ISO_8859_1).equals("PK\3\4")) {
      try (Archive archive = new Archive(reading)) {
        new XlsxReader(archive, reading).read("xl/workbook.xml");
      }
    } else {
      CsvReader.read(reading);
    }
  }
}
