package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits delimited text into records. Where a quote breaks the rules, a library either stops or
 * reads on to the next quote and so swallows rows. This looks ahead, and takes a quote that opens
 * no proper field as an ordinary character.
 */
final class CsvRecords {
  private static final int LOOKAHEAD = 2 * Limits.CELL_CHARACTERS + 16;

  private final Reader in;
  private final CsvDialect dialect;
  private final char separator;
  private final char[] text = new char[2 * LOOKAHEAD];
  private final List<String> fields = new ArrayList<>();
  private int position;
  private int end;
  private boolean exhausted;
  private int unclosedField;
  private boolean terminated;

  CsvRecords(Reader in, CsvDialect dialect) {
    this.in = in;
    this.dialect = dialect;
    this.separator = dialect.separator();
  }

  /** Reads the next record into {@link #fields}, if there is one. */
  boolean next() throws IOException {
    fields.clear();
    unclosedField = -1;
    fill();
    if (position == end) {
      return false;
    }
    do {
      fill();
      String field = readField();
      if (fields.size() <= Limits.COLUMNS) {
        fields.add(field);
      } else if (!field.isEmpty()) {
        fields.set(Limits.COLUMNS, field); // one field past the limit is enough to be refused
      }
    } while (skip(separator));
    boolean carriageReturn = skip('\r');
    terminated = skip('\n') || carriageReturn;
    return true;
  }

  List<String> fields() {
    return fields;
  }

  /** The first field of the record with an opening quote and no closing one, or -1. */
  int unclosedField() {
    return unclosedField;
  }

  /** Whether the record ended with a line end, and not with the file. */
  boolean isTerminated() {
    return terminated;
  }

  private String readField() {
    int start = skipSpaces(position);
    if (start < end && text[start] == '"') {
      int close = closingQuote(start);
      if (close >= 0) {
        position = skipSpaces(close + 1);
        return new String(text, start + 1, close - start - 1).replace("\"\"", "\"");
      }
      if (unclosedField < 0 && isUnclosed(start)) {
        unclosedField = fields.size();
      }
    }
    position = fieldEnd(start);
    Limits.checkCellLength(position - start);
    return new String(text, start, position - start);
  }

  /**
   * Finds the quote that ends this field. Lone quotes are put up with on the field's first line.
   */
  private int closingQuote(int open) {
    boolean manyLines = false;
    boolean stray = false;
    for (int i = open + 1; i < end; i++) {
      if (isLineEnd(text[i])) {
        manyLines = true;
      } else if (text[i] == '"') {
        boolean doubled = i + 1 < end && text[i + 1] == '"';
        if (doubled && !(stray && endsField(skipSpaces(i + 2)))) {
          i++;
        } else if (endsField(skipSpaces(i + 1))) {
          return manyLines && (stray || spansRecords(open, i)) ? -1 : i;
        } else if (manyLines || startsField(i)) {
          return -1;
        } else {
          stray = true;
        }
      }
    }
    if (!exhausted && !manyLines) {
      throw Limits.cellTooLong();
    }
    return -1;
  }

  /**
   * Two ditto or inch marks on different rows look like one field of many lines. They give
   * themselves away: each line that they touch is a whole record already.
   */
  private boolean spansRecords(int open, int close) {
    int width = fields.size() + 1;
    int wholeLines = 0;
    int lines = 0;
    boolean quoted = false;
    for (int i = open; i <= end; i++) {
      if (i < end && !isLineEnd(text[i])) {
        quoted ^= i > close && text[i] == '"';
        boolean prose = i < close && i + 1 < end && text[i + 1] == ' ' && !dialect.spaced();
        width += text[i] == separator && !prose && !quoted ? 1 : 0;
      } else if (width > 1 || !isLineEnd(text[i - 1]) || i > close) {
        wholeLines += width >= dialect.width() ? 1 : 0;
        lines++;
        width = 1;
        if (i > close) {
          break;
        }
      }
    }
    return dialect.width() >= 3 && wholeLines >= 2 && wholeLines * 2 > lines;
  }

  /** Not so a ditto mark, nor a field that merely starts with a quoted word. */
  private boolean isUnclosed(int open) {
    String rest = new String(text, open + 1, fieldEnd(open) - open - 1);
    return !rest.isBlank() && rest.indexOf('"') < 0;
  }

  private boolean startsField(int index) {
    int before = index - 1;
    while (text[before] == ' ') {
      before--;
    }
    return text[before] == separator && (before == index - 1 || dialect.spaced());
  }

  private int fieldEnd(int start) {
    int i = start;
    while (!endsField(i)) {
      i++;
    }
    return i;
  }

  private boolean endsField(int index) {
    return index >= end || text[index] == separator || isLineEnd(text[index]);
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private int skipSpaces(int start) {
    int i = start;
    while (i < end && (text[i] == ' ' || text[i] == 0xFEFF)) {
      i++;
    }
    return i;
  }

  private boolean skip(char expected) {
    boolean found = position < end && text[position] == expected;
    position += found ? 1 : 0;
    return found;
  }

  /** Keeps more than the longest field in the buffer, so that a field never needs a refill. */
  private void fill() throws IOException {
    if (exhausted || end - position >= LOOKAHEAD) {
      return;
    }
    System.arraycopy(text, position, text, 0, end - position);
    end -= position;
    position = 0;
    while (!exhausted && end < text.length) {
      int count = in.read(text, end, text.length - end);
      exhausted = count < 0;
      end += Math.max(0, count);
    }
  }
}
