package dev.faultline.internal.formats.sheet.cells;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates in any common spelling. One sheet is taken to put day and month in one order. */
public final class Dates {
  /**
   * A date within a text.
   *
   * @param guessed whether day and month could be the other way round
   * @param rest the text without the date
   */
  public record Found(LocalDate date, boolean guessed, String rest) {
    /** The notice for a date that was guessed. */
    public String doubt(String written) {
      return "Day and month could be either way round in "
          + Phrases.quoted(written)
          + "; it is read as "
          + date
          + ", day first.";
    }
  }

  private static final String NAME = "(\\p{L}{3,12})\\.?";
  private static final String DAY = "(\\d{1,2})(?:st|nd|rd|th|er|\\.)?";
  private static final String GAP = "(?:[ ,/-]{1,3}(?:(?:de|of) )?)";
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(?<!\\d)(\\d{4}) ?[-/.年년] ?(\\d{1,2}) ?[-/.月월] ?(\\d{1,2})(?!\\d)[日일.]?"
              + "(?:[T ]\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?Z?)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile(
          "(?<![\\d.])(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})(?!\\d)"
              + "(?: \\d{1,2}:\\d\\d(?::\\d\\d)?(?: ?[AP]M)?)?");
  private static final Pattern DAY_AND_NAME =
      Pattern.compile("(?<!\\d)" + DAY + GAP + "?" + NAME + GAP + "?(\\d{4}|\\d{2})(?!\\d)");
  private static final Pattern NAME_AND_DAY =
      Pattern.compile("(?<!\\p{L})" + NAME + GAP + DAY + GAP + "(\\d{4})(?!\\d)");
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private final Map<String, Optional<Found>> known = new HashMap<>();
  private final Set<String> seen = new HashSet<>();
  private boolean dayFirst;
  private boolean monthFirst;

  /** Learns the order of day and month from a text such as 25/03/2026. Call it before reading. */
  public void learnFrom(Cell cell) {
    if (cell.number().isEmpty() && Numerals.hasDigit(cell.text()) && seen.add(cell.text())) {
      Matcher date = YEAR_LAST.matcher(cell.text());
      while (date.find()) {
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(3));
        dayFirst |= first > 12 && first <= 31 && second <= 12;
        monthFirst |= second > 12 && second <= 31 && first <= 12;
      }
    }
  }

  /** The date in a cell that is meant to hold one, where a bare number may be a serial. */
  public Optional<Found> in(Cell cell) {
    if (cell.date().isPresent()) {
      return Optional.of(new Found(cell.date().get(), false, ""));
    }
    double number = Numerals.decimal(cell);
    if (number >= 30_000 && number < 75_000) {
      return Optional.of(new Found(SERIAL_ZERO.plusDays((long) number), false, ""));
    }
    if (number >= 19_000_101 && number < 21_000_101) {
      int digits = (int) number;
      return date(digits / 10_000, digits / 100 % 100, digits % 100)
          .map(date -> new Found(date, false, ""));
    }
    return in(cell.text());
  }

  /** The first date in a text. */
  public Optional<Found> in(String text) {
    return Numerals.hasDigit(text) ? known.computeIfAbsent(text, this::find) : Optional.empty();
  }

  private Optional<Found> find(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.find()) {
      return found(text, date, number(date, 1), number(date, 2), number(date, 3), false);
    }
    if (date.usePattern(YEAR_LAST).find(0)) {
      return withYearLast(text, date);
    }
    if (date.usePattern(DAY_AND_NAME).find(0) && month(date.group(2)) > 0) {
      return found(text, date, number(date, 3), month(date.group(2)), number(date, 1), false);
    }
    if (date.usePattern(NAME_AND_DAY).find(0)) {
      return found(text, date, number(date, 3), month(date.group(1)), number(date, 2), false);
    }
    return Optional.empty();
  }

  /** With dots between them, the day comes first wherever that spelling is in use. */
  private Optional<Found> withYearLast(String text, Matcher date) {
    int first = number(date, 1);
    int second = number(date, 3);
    boolean settled = dayFirst != monthFirst || date.group(2).equals(".");
    boolean open = first <= 12 && second <= 12 && first != second;
    boolean swap = second > 12 || (first <= 12 && monthFirst && !dayFirst);
    return found(
        text,
        date,
        number(date, 4),
        swap ? first : second,
        swap ? second : first,
        open && !settled);
  }

  private static Optional<Found> found(
      String text, Matcher match, int year, int month, int day, boolean guessed) {
    String rest =
        (text.substring(0, match.start()) + text.substring(match.end())).replace("()", "");
    int fullYear = year < 100 ? year + (year < 70 ? 2000 : 1900) : year;
    return date(fullYear, month, day).map(date -> new Found(date, guessed, withoutJoints(rest)));
  }

  private static Optional<LocalDate> date(int year, int month, int day) {
    try {
      return year < 1900 ? Optional.empty() : Optional.of(LocalDate.of(year, month, day));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static String withoutJoints(String text) {
    String joints = " \n\t,;:/|-–—";
    int start = 0;
    int end = text.length();
    while (start < end && joints.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && joints.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }

  private static int number(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }

  private static int month(String name) {
    return CellWord.month(Vocabulary.CELLS.of(name));
  }
}
