package dev.faultline.internal.formats.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** The zip container of an xlsx, docx or ods file. Parts are found whatever their case. */
final class Archive implements Closeable {
  private static final int MOST_PARTS = 50_000;

  private final Reading reading;
  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();
  private long expected;
  private long unzipped;

  Archive(Reading reading) throws IOException {
    this.reading = reading;
    this.zip = new ZipFile(reading.file().toFile(), ISO_8859_1);
    if (zip.size() > MOST_PARTS) {
      zip.close();
      throw Limits.exceeded("The file has more than %,d parts, which is the limit", MOST_PARTS);
    }
    for (ZipEntry entry : Collections.list(zip.entries())) {
      parts.put(key(entry.getName()), entry);
    }
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  Set<String> partNames() {
    return parts.keySet();
  }

  /** Announces the large parts, so that too much is refused at once and progress has a total. */
  void expect(List<String> names) {
    expected = unzipped;
    for (String name : names) {
      ZipEntry entry = parts.get(key(name));
      expected += entry == null ? 0 : Math.min(entry.getSize(), Limits.UNZIPPED_BYTES + 1);
    }
    checkUnzipped(expected);
  }

  Xml xml(String part) throws IOException, XMLStreamException {
    return new Xml(open(part));
  }

  synchronized InputStream open(String part) throws IOException {
    ZipEntry entry = parts.get(key(part));
    if (entry == null) {
      throw new ZipException("The part " + part + " is missing");
    }
    checkUnzipped(unzipped + entry.getSize());
    return new UnzippedPart(zip.getInputStream(entry), entry, this::count);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private synchronized void count(int bytes) {
    unzipped += bytes;
    if (expected > 0) {
      reading.progress(unzipped, expected);
    }
  }

  private static void checkUnzipped(long bytes) {
    if (bytes > Limits.UNZIPPED_BYTES) {
      throw Limits.exceeded(
          "Unzipped, the file is larger than %,d MB, which is the limit",
          Limits.UNZIPPED_BYTES / Limits.MB);
    }
  }

  private static String key(String part) {
    String path = part.replace('\\', '/').toLowerCase(Locale.ROOT);
    return path.startsWith("/") ? path.substring(1) : path;
  }
}
