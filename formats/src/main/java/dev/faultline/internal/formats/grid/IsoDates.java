package dev.faultline.internal.formats.grid;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.OptionalDouble;

/** Dates that a file stores as ISO 8601 text: ods, SpreadsheetML and strict xlsx all do. */
final class IsoDates {
  private IsoDates() {}

  /** The serial number of a date, a date and time, or a time; empty if it is none of these. */
  static OptionalDouble serialOf(String text, DateSystem dates) {
    try {
      boolean hasDay = text.length() >= 10 && text.charAt(4) == '-';
      double day = hasDay ? Math.max(0, dates.serialOf(LocalDate.parse(text.substring(0, 10)))) : 0;
      String time = (hasDay ? text.substring(10) : text).replaceAll("^T|Z$|[+-]\\d\\d:\\d\\d$", "");
      return OptionalDouble.of(
          time.isEmpty() ? day : day + LocalTime.parse(time).toSecondOfDay() / 86_400.0);
    } catch (DateTimeException e) {
      return OptionalDouble.empty();
    }
  }

  /** The cell in its format, or as an ISO date if the format would show a bare serial number. */
  static Cell cellOf(String text, NumberFormat format, DateSystem dates) {
    OptionalDouble serial = serialOf(text, dates);
    if (serial.isEmpty()) {
      return Cell.ofText(text);
    }
    Cell cell = format.cellOf(serial.getAsDouble());
    return cell.date().isPresent() || serial.getAsDouble() < 1
        ? cell
        : NumberFormat.of(14, null, dates).cellOf(serial.getAsDouble());
  }
}
