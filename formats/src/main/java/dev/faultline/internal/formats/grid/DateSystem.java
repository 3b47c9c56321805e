package dev.faultline.internal.formats.grid;

import java.time.LocalDate;
import java.time.LocalDateTime;

/** How a workbook counts days. Excel for Mac used to start in 1904, and such files live on. */
enum DateSystem {
  FROM_1900(LocalDate.of(1899, 12, 30).toEpochDay()),
  FROM_1904(LocalDate.of(1904, 1, 1).toEpochDay());

  private static final int SECONDS_A_DAY = 86_400;

  private final long dayZero;

  DateSystem(long dayZero) {
    this.dayZero = dayZero;
  }

  double serialOf(LocalDate date) {
    long serial = date.toEpochDay() - dayZero;
    return this == FROM_1900 && serial < 61 ? serial - 1 : serial;
  }

  /** Excel counts a 29 February 1900 that never was, so earlier serials are a day out. */
  LocalDateTime momentOf(double serial) {
    long seconds = Math.round(serial * SECONDS_A_DAY);
    long day = dayZero + (this == FROM_1900 && serial < 60 ? 1 : 0);
    return LocalDate.ofEpochDay(day).atStartOfDay().plusSeconds(seconds);
  }
}
