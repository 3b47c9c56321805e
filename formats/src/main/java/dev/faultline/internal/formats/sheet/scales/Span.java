package dev.faultline.internal.formats.sheet.scales;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outline of one factor's scale. Its code, such as {@code 7} or {@code 5za}, is part of a plain
 * scheme's id, so that a sheet written under that scheme reads back with the same ranks.
 */
record Span(int top, Marks marks) {
  private static final List<String> NUMERALS = List.of("I", "II", "III", "IV", "V", "VI");

  /** How the ranks are written, from 1 upwards. */
  enum Marks {
    NUMBERS(""),
    A_IS_LOWEST("az"),
    A_IS_HIGHEST("za"),
    I_IS_LOWEST("iv"),
    I_IS_HIGHEST("vi");

    private final String code;

    Marks(String code) {
      this.code = code;
    }
  }

  static Span numbered(int top) {
    return new Span(top, Marks.NUMBERS);
  }

  static Optional<Span> parse(String code) {
    for (Marks marks : Marks.values()) {
      String digits =
          code.endsWith(marks.code) ? code.substring(0, code.length() - marks.code.length()) : "";
      int top = digits.matches("\\d{1,3}") ? Integer.parseInt(digits) : 0;
      int most =
          marks == Marks.NUMBERS
              ? 100
              : marks.compareTo(Marks.I_IS_LOWEST) < 0 ? 26 : NUMERALS.size();
      if (top >= 2 && top <= most) {
        return Optional.of(new Span(top, marks));
      }
    }
    return Optional.empty();
  }

  String code() {
    return top + marks.code;
  }

  /** Where a rank stands, from 1, in the order of its marks: A or I first. */
  int placeOf(int rank) {
    return marks == Marks.A_IS_HIGHEST || marks == Marks.I_IS_HIGHEST ? top + 1 - rank : rank;
  }

  @Nullable String symbol(int rank) {
    return switch (marks) {
      case NUMBERS -> null;
      case A_IS_LOWEST, A_IS_HIGHEST -> String.valueOf((char) ('A' + placeOf(rank) - 1));
      case I_IS_LOWEST, I_IS_HIGHEST -> NUMERALS.get(placeOf(rank) - 1);
    };
  }

  /** For a notice: "1 to 7" or "A (1) to E (5)". */
  String words() {
    return marks == Marks.NUMBERS
        ? "1 to " + top
        : symbol(1) + " (1) to " + symbol(top) + " (" + top + ")";
  }
}
