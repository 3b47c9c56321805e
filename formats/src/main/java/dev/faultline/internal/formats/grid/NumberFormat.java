package dev.faultline.internal.formats.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A spreadsheet's number format. */
final class NumberFormat {
  static final NumberFormat GENERAL = new NumberFormat("", DateSystem.FROM_1900);

  private final String code;
  private final DateSystem dates;

  private NumberFormat(String code, DateSystem dates) {
    this.code = code;
    this.dates = dates;
  }

  static NumberFormat of(int id, @Nullable String code, DateSystem dates) {
    return new NumberFormat(code != null ? code : id >= 14 && id <= 17 ? "yyyy" : "", dates);
  }

  static String general(double value) {
    return new BigDecimal(value).round(new MathContext(15)).stripTrailingZeros().toPlainString();
  }

  Cell cellOf(double value) {
    return code.contains("yy")
        ? Cell.ofDate(dates.momentOf(value).toLocalDate())
        : Cell.ofNumber(value);
  }
}
