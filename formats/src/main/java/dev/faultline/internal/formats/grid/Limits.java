package dev.faultline.internal.formats.grid;

import dev.faultline.internal.core.BadInputException;
import java.util.Locale;

/** The largest file that is read. Together these keep the grids to about half of a 512 MB heap. */
public final class Limits {
  static final int MB = 1024 * 1024;
  public static final long FILE_BYTES = 100L * MB;
  static final long UNZIPPED_BYTES = 1024L * MB;
  static final int SHEETS = 2_000;
  static final int ROWS = 1_048_576;
  static final int COLUMNS = 16_384;
  static final int CELLS = 16_000_000;
  static final int MERGES = 1_000_000;
  static final long TEXT_BYTES = 160L * MB;
  static final int CELL_CHARACTERS = 100_000;
  static final int NESTING = 200;
  static final int STYLES = 200_000;
  static final int UNCOMPUTED_FORMULAS = 500_000;

  /**
   * Up to here a table inside a cell is that cell's text too; a longer one is only framed by it.
   */
  static final int ROWS_INSIDE_A_CELL = 30;

  private Limits() {}

  static BadInputException fileTooLarge(String kind, long limit) {
    return exceeded("The file is larger than %,d MB, the limit for " + kind, limit / MB);
  }

  static BadInputException tooManyRows(String sheet) {
    return exceeded(
        "\"" + sheet.replace("%", "%%") + "\" has more than %,d rows, the limit for a sheet", ROWS);
  }

  static BadInputException tooManyColumns(String sheet) {
    return exceeded(
        "\"" + sheet.replace("%", "%%") + "\" has more than %,d columns, the limit for a sheet",
        COLUMNS);
  }

  static void checkCellLength(long characters) {
    if (characters > CELL_CHARACTERS) {
      throw cellTooLong();
    }
  }

  static BadInputException cellTooLong() {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "A cell holds more than %,d characters, which is the limit. Shorten it.",
            CELL_CHARACTERS));
  }

  static BadInputException exceeded(String what, long limit) {
    return new BadInputException(
        String.format(Locale.ROOT, what, limit)
            + ". Remove what is not part of the FMEA, or split it into several files.");
  }
}
