package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A workbook's table of strings. Another thread reads it while the sheets that use it are read. */
final class SharedStrings implements AutoCloseable {
  private static final byte[] STRING = PlainXml.token("<si>");
  private static final byte[] STRING_END = PlainXml.token("</si>");
  private static final byte[] TEXT = PlainXml.token("<t>");
  private static final byte[] SPACED_TEXT = PlainXml.token("<t xml:space=\"preserve\">");
  private static final byte[] SIMPLE_END = PlainXml.token("</t></si>");
  private static final int BATCH = 1024;

  private final CellPool pool;
  private Cell[] gathered = new Cell[BATCH];
  private int count;

  /** What the sheets' thread has last taken over. */
  private Cell[] known = {};

  private int knownCount;

  // Guarded by this.
  private Cell[] offered = {};
  private int offeredCount;
  private boolean ended;
  private @Nullable Throwable failure;

  /** Starts reading, and closes the part at the end. */
  SharedStrings(@Nullable InputStream part, CellPool pool) {
    this.pool = pool;
    new Thread(() -> readAll(part), "shared-strings").start();
  }

  /**
   * Waits until the string has been read.
   *
   * @throws IndexOutOfBoundsException if the table ends, or fails, before it
   */
  Cell get(int index) {
    if (index >= knownCount) {
      await(index);
    }
    return known[Objects.checkIndex(index, knownCount)];
  }

  /** Waits for the whole table, whose checksum comes last, and throws what its reading threw. */
  @Override
  public synchronized void close() throws IOException, XMLStreamException {
    await(Integer.MAX_VALUE);
    if (failure instanceof IOException checked) {
      throw checked;
    } else if (failure instanceof XMLStreamException checked) {
      throw checked;
    }
  }

  private synchronized void await(int index) {
    try {
      while (index >= offeredCount && !ended) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Reading was interrupted", e);
    }
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException || thrown instanceof Error) {
      failure = null;
      if (thrown instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) thrown;
    }
    known = offered;
    knownCount = offeredCount;
  }

  private void readAll(@Nullable InputStream part) {
    Throwable thrown = null;
    try (part) {
      if (part != null) {
        Xml rest = readPlain(new PlainXml(part));
        while (rest.next()) {
          if (rest.is("si")) {
            add(pool.unshared(XlsxText.read(rest)));
          }
        }
      }
    } catch (IOException | XMLStreamException | RuntimeException | Error e) {
      thrown = e;
    }
    offer(true, thrown);
  }

  /** Gives the strings that are left for the parser. */
  private Xml readPlain(PlainXml xml) throws IOException, XMLStreamException {
    try {
      xml.enter("sst");
      for (xml.nextElement(); xml.take(STRING); xml.nextElement()) {
        String simple = xml.takeSimple(TEXT, SIMPLE_END);
        simple = simple == null ? xml.takeSimple(SPACED_TEXT, SIMPLE_END) : simple;
        add(
            simple == null
                ? pool.unshared(XlsxText.read(xml, STRING_END))
                : pool.unsharedSimple(simple));
      }
      return xml.rest();
    } catch (PlainXml.NotPlain e) {
      return xml.rest();
    }
  }

  private void add(Cell cell) {
    if (count == gathered.length) {
      gathered = Arrays.copyOf(gathered, count * 2);
    }
    gathered[count] = cell;
    if (++count % BATCH == 0) {
      offer(false, null);
    }
  }

  private synchronized void offer(boolean last, @Nullable Throwable thrown) {
    offered = gathered;
    offeredCount = count;
    ended = last;
    failure = thrown;
    notifyAll();
  }
}
