package dev.faultline.internal.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rows in the form of RFC 4180, as UTF-8. A cell that repeats the one above is copied and not
 * encoded again, which in a ranked list is most of them.
 */
final class CsvRows {
  private final @Nullable Object[] above;
  private final byte[][] encodedAbove;
  private final Function<@Nullable Object, String> spelling;
  private byte[] bytes = new byte[1 << 17];
  private int size;
  private int column;

  CsvRows(int width, Function<@Nullable Object, String> spelling) {
    above = new Object[width];
    encodedAbove = new byte[width][0];
    this.spelling = spelling;
  }

  /** The last cell of a row ends it. */
  @SuppressWarnings("ReferenceEquality") // Comparing by value would cost what it saves.
  void add(@Nullable Object value) {
    if (value != above[column]) {
      above[column] = value;
      encodedAbove[column] = encoded(spelling.apply(value));
    }
    byte[] cell = encodedAbove[column];
    if (size + cell.length + 2 > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + cell.length + 2));
    }
    System.arraycopy(cell, 0, bytes, size, cell.length);
    size += cell.length;
    if (++column < above.length) {
      bytes[size++] = ',';
    } else {
      bytes[size++] = '\r';
      bytes[size++] = '\n';
      column = 0;
    }
  }

  /** Writes the rows and forgets them. */
  void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }

  /** A leading # is quoted too, since some readers take it for the start of a comment. */
  private static byte[] encoded(String text) {
    byte[] plain = text.getBytes(UTF_8);
    boolean quoted = plain.length > 0 && plain[0] == '#';
    for (byte each : plain) {
      if (each <= ',') {
        if (each == '"') {
          return ('"' + text.replace("\"", "\"\"") + '"').getBytes(UTF_8);
        }
        quoted |= each == ',' || each == '\n' || each == '\r';
      }
    }
    if (!quoted) {
      return plain;
    }
    byte[] cell = new byte[plain.length + 2];
    System.arraycopy(plain, 0, cell, 1, plain.length);
    cell[0] = '"';
    cell[cell.length - 1] = '"';
    return cell;
  }
}
