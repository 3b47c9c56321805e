package dev.faultline.internal.formats.grid;

import dev.faultline.internal.core.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads delimited text. Each record is a row, empty ones too, as it is when Excel opens the file.
 */
final class CsvReader {
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*(\r\n|\r|\n)");

  private final Reading reading;
  private final GridBuilder grid;
  private int row;

  CsvReader(Reading reading) {
    this.reading = reading;
    this.grid = reading.addSheet(reading.baseName());
  }

  void read(TextFile text) throws IOException {
    Matcher declared = SEPARATOR_LINE.matcher(text.head());
    int start = declared.lookingAt() ? declared.end() : 0;
    String head = text.head().substring(start);
    CsvDialect dialect =
        start > 0 ? CsvDialect.of(head, declared.group(1).charAt(0)) : CsvDialect.of(head);
    try (Reader in = text.reader()) {
      in.skip(start);
      for (CsvRecords records = new CsvRecords(in, dialect); records.next(); row++) {
        check(records, dialect, store(records.fields()));
      }
    }
    if (grid.height() == 0) {
      throw Refusals.empty();
    }
  }

  /** Gives the number of fields up to the last one with content. */
  private int store(List<String> fields) {
    int filled = 0;
    for (int column = 0; column < fields.size(); column++) {
      Cell cell = reading.cells().text(withoutTextGuard(fields.get(column)));
      grid.set(row, column, cell);
      filled = cell.isEmpty() ? filled : column + 1;
    }
    return filled;
  }

  private void check(CsvRecords records, CsvDialect dialect, int filled) {
    int width = records.fields().size();
    if (records.unclosedField() >= 0) {
      unclosedQuote(records, dialect);
    } else if (dialect.regular() && width > dialect.width() && filled > dialect.width()) {
      reading.notice(
          grid.name() + "!" + (row + 1),
          "This row has "
              + width
              + " cells where the others have "
              + dialect.width()
              + ", so its values may be in the wrong columns. Put quotes around any text that contains the separator.");
    } else if (dialect.regular()
        && !records.isTerminated()
        && filled > 0
        && width < dialect.width()) {
      reading.notice(
          grid.name() + "!" + (row + 1),
          "The file ends in the middle of this row, so it may be cut short. Check that it is complete.");
    }
  }

  /** The row can be trusted only if it has the usual number of fields without the quote. */
  private void unclosedQuote(CsvRecords records, CsvDialect dialect) {
    String cell = A1.of(row, records.unclosedField());
    if (records.fields().size() != dialect.width() && dialect.width() > 0) {
      throw new BadInputException(
          "The quote (\") that opens cell "
              + cell
              + " is never closed, so the columns after it cannot be told apart. Close or remove it; if the file is cut short (truncated), copy it again.");
    }
    reading.notice(
        grid.name() + "!" + cell,
        "The quote (\") that opens this cell is never closed, and was read as part of its text.");
  }

  /** Exports write {@code ="0010"} to stop Excel from dropping the zeros. */
  private static String withoutTextGuard(String field) {
    boolean guarded = field.startsWith("=\"") && field.indexOf('"', 2) == field.length() - 1;
    return guarded ? field.substring(2, field.length() - 1) : field;
  }
}
