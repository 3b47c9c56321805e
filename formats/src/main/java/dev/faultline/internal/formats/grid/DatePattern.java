package dev.faultline.internal.formats.grid;

import dev.faultline.internal.formats.grid.FormatSection.Kind;
import dev.faultline.internal.formats.grid.FormatSection.Token;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;

/** Shows a moment in a pattern such as {@code d mmm yyyy h:mm}. Names are in English. */
final class DatePattern {
  private static final Token HALF_DAY = new Token(Kind.DATE, "am/pm");

  private DatePattern() {}

  /** Whether this is a date, and not only a time of day or a duration. */
  static boolean showsDay(List<Token> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      char unit = unitOf(tokens.get(i));
      if (unit == 'y' || unit == 'd' || (unit == 'm' && !isMinutes(tokens, i))) {
        return true;
      }
    }
    return false;
  }

  static String show(List<Token> tokens, LocalDateTime moment, double serial) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      shown.append(token.kind() == Kind.DATE ? field(tokens, i, moment, serial) : token.text());
    }
    return shown.toString().strip();
  }

  private static String field(List<Token> tokens, int index, LocalDateTime moment, double serial) {
    String code = tokens.get(index).text();
    int width = code.length();
    return switch (code.charAt(0)) {
      case 'y' -> padded(width > 2 ? moment.getYear() : moment.getYear() % 100, 2);
      case 'd' ->
          width > 2 ? name(moment.getDayOfWeek(), width) : padded(moment.getDayOfMonth(), width);
      case 'm' ->
          width > 2
              ? name(moment.getMonth(), width)
              : padded(
                  isMinutes(tokens, index) ? moment.getMinute() : moment.getMonthValue(), width);
      case 'h' ->
          padded(
              tokens.contains(HALF_DAY) ? (moment.getHour() + 11) % 12 + 1 : moment.getHour(),
              width);
      case 's' -> padded(moment.getSecond(), width);
      case 'a' -> moment.getHour() < 12 ? "AM" : "PM";
      default -> padded(Math.round(serial * 86_400) / secondsIn(code.charAt(1)), width - 2);
    };
  }

  /** An "m" means minutes after hours or before seconds, and the month anywhere else. */
  private static boolean isMinutes(List<Token> tokens, int index) {
    return tokens.get(index).text().length() <= 2
        && (neighbour(tokens, index, -1) == 'h' || neighbour(tokens, index, 1) == 's');
  }

  private static char neighbour(List<Token> tokens, int index, int step) {
    for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
      if (tokens.get(i).kind() == Kind.DATE) {
        return tokens.get(i).text().replace("[", "").charAt(0);
      }
    }
    return ' ';
  }

  private static char unitOf(Token token) {
    return token.kind() == Kind.DATE ? token.text().charAt(0) : ' ';
  }

  private static int secondsIn(char unit) {
    return unit == 'h' ? 3600 : unit == 'm' ? 60 : 1;
  }

  private static String name(Enum<?> value, int width) {
    String name = value.name().charAt(0) + value.name().substring(1).toLowerCase(Locale.ROOT);
    return width == 3 ? name.substring(0, 3) : width == 5 ? name.substring(0, 1) : name;
  }

  private static String padded(long value, int width) {
    return width > 1 && value < 10 ? "0" + value : Long.toString(value);
  }
}
