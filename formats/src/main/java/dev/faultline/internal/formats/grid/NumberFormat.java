package dev.faultline.internal.formats.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet's number format, such as {@code 0000} or {@code dd.mm.yyyy}. POI can apply these
 * too, but loading it would double the time that an ordinary worksheet takes.
 */
final class NumberFormat {
  static final NumberFormat GENERAL = new NumberFormat("General", DateSystem.FROM_1900);

  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int LONGEST_CODE = 255;
  private static final double YEAR_10000 = 2_958_466;

  private final List<FormatSection> sections;
  private final DateSystem dates;

  private NumberFormat(String code, DateSystem dates) {
    this.sections =
        code.equalsIgnoreCase("General") || code.length() > LONGEST_CODE
            ? List.of()
            : FormatSection.parse(code);
    this.dates = dates;
  }

  /** The format that a file defines under this id, or else the built-in one. */
  static NumberFormat of(int id, @Nullable String code, DateSystem dates) {
    return new NumberFormat(code == null || id == 14 || id == 22 ? builtIn(id) : code, dates);
  }

  /** A number with the 15 digits that a spreadsheet keeps, and no zeros after them. */
  static String general(double value) {
    if (value == (long) value && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal digits = decimal(value).stripTrailingZeros();
    return Math.abs(value) < 1e-9 || Math.abs(value) >= 1e20
        ? digits.toString()
        : digits.toPlainString();
  }

  static BigDecimal decimal(double value) {
    return BigDecimal.valueOf(value).round(SHOWN_DIGITS);
  }

  Cell cellOf(double value) {
    if (!Double.isFinite(value)) {
      return Cell.ofError("#NUM!");
    }
    if (sections.isEmpty()) {
      return Cell.ofNumber(value);
    }
    FormatSection section = sectionFor(value);
    if (section.isDateOrTime()) {
      return value < 0 || value >= YEAR_10000 ? Cell.ofNumber(value) : dateCell(section, value);
    }
    String shown = DigitPattern.show(section.tokens(), Math.abs(value)).strip();
    if (shown.isEmpty()) {
      return Cell.ofNumber(value);
    }
    boolean signed =
        value < 0 && (section.equals(sections.get(0)) || sections.get(0).hasCondition());
    return Cell.ofNumber(value, signed && section.showsDigits() ? "-" + shown : shown);
  }

  private Cell dateCell(FormatSection section, double serial) {
    LocalDateTime moment = dates.momentOf(serial);
    if (!DatePattern.showsDay(section.tokens())) {
      return Cell.ofNumber(serial, DatePattern.show(section.tokens(), moment, serial));
    }
    if (serial < 1 && dates == DateSystem.FROM_1900) {
      return Cell.ofNumber(serial); // what a formula gives for a date that is not filled in
    }
    return Cell.ofDate(
        moment.toLocalDate(), serial, DatePattern.show(section.tokens(), moment, serial));
  }

  /** Without conditions, the sections are for positive numbers, negative numbers and zero. */
  private FormatSection sectionFor(double value) {
    if (!sections.get(0).hasCondition()) {
      int index = value > 0 ? 0 : value < 0 ? 1 : 2;
      return sections.get(index < sections.size() ? index : 0);
    }
    for (int i = 0; i < sections.size(); i++) {
      FormatSection section = sections.get(i);
      if (section.hasCondition() ? section.accepts(value) : i == sections.size() - 1 || value < 0) {
        return section;
      }
    }
    return FormatSection.parse("General").get(0);
  }

  /** A short date follows the settings of whoever opens the file, so it is shown as ISO 8601. */
  private static String builtIn(int id) {
    return switch (id) {
      case 1 -> "0";
      case 2 -> "0.00";
      case 3, 5, 6, 37, 38, 41, 42 -> "#,##0";
      case 4, 7, 8, 39, 40, 43, 44 -> "#,##0.00";
      case 9 -> "0%";
      case 10 -> "0.00%";
      case 11, 48 -> "0.00E+00";
      case 12 -> "# ?/?";
      case 13 -> "# ??/??";
      case 14, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> "yyyy-mm-dd";
      case 15 -> "d-mmm-yy";
      case 16 -> "d-mmm";
      case 17 -> "mmm-yy";
      case 18 -> "h:mm AM/PM";
      case 19 -> "h:mm:ss AM/PM";
      case 20, 32 -> "h:mm";
      case 21, 33 -> "h:mm:ss";
      case 22 -> "yyyy-mm-dd hh:mm";
      case 45, 47 -> "mm:ss";
      case 46 -> "[h]:mm:ss";
      default -> "General";
    };
  }
}
