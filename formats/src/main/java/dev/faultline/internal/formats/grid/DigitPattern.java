package dev.faultline.internal.formats.grid;

import dev.faultline.internal.formats.grid.FormatSection.Kind;
import dev.faultline.internal.formats.grid.FormatSection.Token;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Shows a number that is not negative in a pattern of digits, such as {@code "OP"-000}. */
final class DigitPattern {
  private DigitPattern() {}

  static String show(List<Token> tokens, double value) {
    int slash = indexOf(tokens, '/');
    if (slash > 0 && tokens.get(slash - 1).kind() == Kind.DIGIT && slash + 1 < tokens.size()) {
      return fraction(tokens, slash, value);
    }
    if (digitsIn(tokens) == 0) {
      return words(tokens, value);
    }
    int exponent = indexOf(tokens, 'E');
    return exponent < 0
        ? fixed(tokens, scaled(tokens, value))
        : scientific(tokens, exponent, NumberFormat.decimal(value));
  }

  private static String words(List<Token> tokens, double value) {
    StringBuilder shown = new StringBuilder();
    for (Token token : tokens) {
      shown.append(token.kind() == Kind.GENERAL ? NumberFormat.general(value) : token.text());
    }
    return shown.toString();
  }

  /** A percent sign multiplies by 100, and a comma after the last digit divides by 1,000. */
  private static BigDecimal scaled(List<Token> tokens, double value) {
    int places = indexOf(tokens, '%') < 0 ? 0 : 2;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).isSymbol(',') && digitsIn(tokens.subList(i, tokens.size())) == 0) {
        places -= 3;
      }
    }
    return NumberFormat.decimal(value).movePointRight(places);
  }

  private static String fixed(List<Token> tokens, BigDecimal value) {
    int point = indexOf(tokens, '.');
    if (point < 0) {
      return whole(tokens, value.setScale(0, RoundingMode.HALF_UP).toPlainString());
    }
    List<Token> after = tokens.subList(point + 1, tokens.size());
    String[] digits =
        (value.setScale(digitsIn(after), RoundingMode.HALF_UP).toPlainString() + ".")
            .split("\\.", -1);
    return whole(tokens.subList(0, point), digits[0]) + "." + decimals(after, digits[1]);
  }

  /** Fills the places from the right; the first place takes all the digits that are left. */
  private static String whole(List<Token> tokens, String digits) {
    int comma = indexOf(tokens, ',');
    boolean grouped = comma >= 0 && digitsIn(tokens.subList(comma, tokens.size())) > 0;
    int left = digits.equals("0") ? 0 : digits.length();
    int places = digitsIn(tokens);
    int written = 0;
    StringBuilder shown = new StringBuilder();
    for (int i = tokens.size() - 1; i >= 0; i--) {
      Token token = tokens.get(i);
      if (token.kind() != Kind.DIGIT) {
        shown.insert(0, token.isSymbol(',') ? "" : token.text());
        continue;
      }
      int count = --places == 0 ? left : Math.min(left, 1);
      for (count = Math.max(count, token.text().equals("0") ? 1 : 0); count > 0; count--) {
        shown.insert(0, grouped && written > 0 && written % 3 == 0 ? "," : "");
        shown.insert(0, left > 0 ? digits.charAt(--left) : '0');
        written++;
      }
    }
    return shown.append(digits, 0, left).toString();
  }

  private static String decimals(List<Token> tokens, String digits) {
    int significant = digits.length();
    while (significant > 0 && digits.charAt(significant - 1) == '0') {
      significant--;
    }
    StringBuilder shown = new StringBuilder();
    int place = 0;
    for (Token token : tokens) {
      if (token.kind() != Kind.DIGIT) {
        shown.append(token.isSymbol(',') ? "" : token.text());
      } else if (place++ < significant || token.text().equals("0")) {
        shown.append(digits.charAt(place - 1));
      }
    }
    return shown.toString();
  }

  private static String scientific(List<Token> tokens, int mark, BigDecimal value) {
    List<Token> mantissa = tokens.subList(0, mark);
    int point = indexOf(mantissa, '.');
    int decimals = point < 0 ? 0 : digitsIn(mantissa.subList(point, mark));
    BigDecimal rounded = value.round(new MathContext(decimals + 1));
    int exponent = value.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    String sign = exponent < 0 ? "-" : tokens.get(mark).text().equals("E+") ? "+" : "";
    return fixed(mantissa, rounded.movePointLeft(exponent))
        + "E"
        + sign
        + whole(tokens.subList(mark + 1, tokens.size()), Integer.toString(Math.abs(exponent)));
  }

  private static String fraction(List<Token> tokens, int slash, double value) {
    int numeratorStart = slash;
    while (numeratorStart > 0 && tokens.get(numeratorStart - 1).kind() == Kind.DIGIT) {
      numeratorStart--;
    }
    long whole = digitsIn(tokens.subList(0, numeratorStart)) > 0 ? (long) value : 0;
    double rest = value - (double) whole;
    int denominator = denominator(words(tokens.subList(slash + 1, tokens.size()), 0), rest);
    long numerator = Math.round(rest * denominator);
    if (numerator % denominator == 0) {
      return Long.toString(whole + numerator / denominator);
    }
    return (whole == 0 ? "" : whole + " ") + numerator + "/" + denominator;
  }

  /** The one that the pattern names, or the closest with as many digits as it has places. */
  private static int denominator(String pattern, double value) {
    if (pattern.matches("[1-9]\\d{0,8}")) {
      return Integer.parseInt(pattern);
    }
    int best = 1;
    for (int next = 2, end = (int) Math.pow(10, Math.min(3, pattern.length()));
        next < end;
        next++) {
      if (error(value, next) < error(value, best) - 1e-12) {
        best = next;
      }
    }
    return best;
  }

  private static double error(double value, int denominator) {
    return Math.abs(value - Math.rint(value * denominator) / denominator);
  }

  private static int digitsIn(List<Token> tokens) {
    int count = 0;
    for (Token token : tokens) {
      count += token.kind() == Kind.DIGIT ? 1 : 0;
    }
    return count;
  }

  private static int indexOf(List<Token> tokens, char symbol) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).isSymbol(symbol)) {
        return i;
      }
    }
    return -1;
  }
}
