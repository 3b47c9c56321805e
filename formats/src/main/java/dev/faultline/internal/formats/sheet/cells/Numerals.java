package dev.faultline.internal.formats.sheet.cells;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Numbers in cells, whether stored as numbers or typed as text. */
public final class Numerals {
  /** What the methods for whole numbers give where there is none. */
  public static final int NONE = Integer.MIN_VALUE;

  private static final List<String> ROMAN = List.of("I", "II", "III", "IV", "V", "VI");
  private static final int LONGEST_NUMBER = 32;

  /** In digits; an RPN is written in the same ways as a rank. */
  private static final int LONGEST_RANK = 4;

  private Numerals() {}

  /** The number, with a decimal point or comma, an exponent or a percent sign; else NaN. */
  public static double decimal(Cell cell) {
    return cell.date().isPresent()
        ? Double.NaN
        : cell.number().isPresent() ? cell.number().getAsDouble() : decimal(cell.text());
  }

  public static double decimal(String text) {
    if (text.isEmpty() || text.length() > LONGEST_NUMBER) {
      return Double.NaN;
    }
    if (text.indexOf('．') >= 0 || text.endsWith("％")) {
      return decimal(text.replace('．', '.').replace('％', '%'));
    }
    if (text.endsWith("%")) {
      double percent = decimal(text.substring(0, text.length() - 1).strip());
      return Double.isNaN(percent)
          ? percent
          : BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
    }
    int digits = digitsAt(text, 0);
    if (digits == text.length() && digits < 10) {
      return Integer.parseInt(text);
    }
    return hasOnlySignsOfANumber(text) ? parsed(text) : Double.NaN;
  }

  private static boolean hasOnlySignsOfANumber(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean sign =
          (c == '-' || c == '+' || c == '−')
              && (at == 0 || Character.toLowerCase(text.charAt(at - 1)) == 'e');
      boolean exponent = at > 0 && (c == 'e' || c == 'E');
      if (!Character.isDigit(c) && c != '.' && c != ',' && !sign && !exponent) {
        return false;
      }
    }
    return Character.isDigit(text.charAt(text.length() - 1));
  }

  private static double parsed(String text) {
    int comma = text.lastIndexOf(',');
    int point = text.lastIndexOf('.');
    String plain = comma > point ? text.replace(".", "").replace(',', '.') : text.replace(",", "");
    if (plain.indexOf('.') != plain.lastIndexOf('.')) {
      return Double.NaN;
    }
    try {
      double number = new BigDecimal(plain.replace('−', '-')).doubleValue();
      return Double.isFinite(number) ? number : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The whole number that is all that the cell holds; else {@link #NONE}. */
  public static int whole(Cell cell) {
    double number = decimal(cell);
    return Math.abs(number) < 1e9 && number == Math.rint(number) && !cell.text().endsWith("%")
        ? (int) number
        : NONE;
  }

  /** A rank alone or with its label: 8, "8 - High", "High (8)" or "S3". Else {@link #NONE}. */
  public static int rank(Cell cell) {
    int whole = whole(cell);
    String text = cell.text();
    if (whole != NONE || text.isEmpty() || cell.number().isPresent()) {
      return whole;
    }
    String bare = withoutMarks(text);
    int digits = digitsAt(bare, 0);
    if (digits == bare.length()) {
      return digits > 0 && digits <= LONGEST_RANK ? Integer.parseInt(bare) : NONE;
    }
    return digits > 0 ? rankBeforeLabel(bare, digits) : rankAfterLabel(bare);
  }

  /** Without the coloured dots, stars and daggers that flag a number and do not alter it. */
  private static String withoutMarks(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isMark(text.charAt(start))) {
      start++;
    }
    while (end > start && isMark(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isMark(char c) {
    boolean picture = Character.isSurrogate(c) || Character.getType(c) == Character.OTHER_SYMBOL;
    return picture || c == ' ' || c == '*' || c == '†' || c == '\uFE0F';
  }

  private static int rankBeforeLabel(String text, int digits) {
    String rest = text.substring(digits).strip();
    if (digits > LONGEST_RANK || rest.length() < 2) {
      return NONE;
    }
    char joint = rest.charAt(0);
    String label = rest.substring(1).strip();
    boolean labelled;
    if ("-–—:=".indexOf(joint) >= 0) {
      labelled = Character.isLetter(label.charAt(0));
    } else if (joint == '(' || joint == '（') {
      labelled = !hasDigit(label);
    } else {
      labelled = !hasDigit(rest) && CellWord.level(Vocabulary.CELLS.of(rest)) > 0;
    }
    return labelled ? Integer.parseInt(text.substring(0, digits)) : NONE;
  }

  private static int rankAfterLabel(String text) {
    int end = text.length() - (text.endsWith(")") || text.endsWith("]") ? 1 : 0);
    int start = end;
    while (start > 0 && Character.isDigit(text.charAt(start - 1))) {
      start--;
    }
    String label = text.substring(0, start).strip();
    if (start == end || end - start > 2 || label.isEmpty() || hasDigit(label)) {
      return NONE;
    }
    boolean labelled =
        "([:=".indexOf(label.charAt(label.length() - 1)) >= 0
            || (label.length() == 1 && "SODPLF".contains(label))
            || CellWord.level(Vocabulary.CELLS.of(label)) > 0;
    return labelled ? Integer.parseInt(text.substring(start, end)) : NONE;
  }

  /** The ranks of a cell that lists one on each line; empty for any other cell. */
  public static List<Integer> ranksByLine(Cell cell) {
    List<Integer> ranks = new ArrayList<>();
    if (cell.text().indexOf('\n') > 0) {
      for (String line : cell.text().split("\n", -1)) {
        if (!line.isBlank()) {
          ranks.add(rank(Cell.ofText(line)));
        }
      }
    }
    return ranks.contains(NONE) ? List.of() : ranks;
  }

  /** The letter or Roman numeral of a class, as in "II", "Cat. II", "B - Probable"; else empty. */
  public static String symbol(String text) {
    if (text.isEmpty() || text.length() > 40) {
      return "";
    }
    List<String> words = Words.of(text);
    boolean prefixed = words.size() > 1 && isWordForClass(words.get(0));
    int at = prefixed ? 1 : 0;
    if (words.size() <= at) {
      return "";
    }
    if (words.size() == at + 1) {
      return asSymbol(words.get(at));
    }
    boolean first = isLevel(words.subList(at + 1, words.size()));
    boolean last = isLevel(words.subList(at, words.size() - 1));
    return first ? asSymbol(words.get(at)) : last ? asSymbol(words.get(words.size() - 1)) : "";
  }

  private static boolean isWordForClass(String word) {
    Heading heading = Heading.ofExact(word);
    return word.equals("cat") || heading.hasAny(Concept.CLASS, Concept.RATING, Concept.ASIDE);
  }

  private static boolean isLevel(List<String> words) {
    return Phrases.levelIn(String.join(" ", words)) > 0;
  }

  private static String asSymbol(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    boolean letter = upper.length() == 1 && upper.charAt(0) >= 'A' && upper.charAt(0) <= 'Z';
    return letter || ROMAN.contains(upper) ? upper : "";
  }

  /** From 1 for I to 6 for VI; 0 for anything else. */
  public static int roman(String symbol) {
    return ROMAN.indexOf(symbol) + 1;
  }

  public static boolean hasDigit(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isDigit(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static int digitsAt(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end - start;
  }
}
