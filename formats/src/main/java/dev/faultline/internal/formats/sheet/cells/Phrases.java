package dev.faultline.internal.formats.sheet.cells;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The stock phrases that people type in place of a value. */
public final class Phrases {
  private static final int LONGEST_STOCK_PHRASE = 26;
  private static final Pattern COMMENT = Pattern.compile("[(（:：]| [-–—] ");

  private record Meant(String text, Set<CellWord> words) {}

  private final @Nullable Meant[] recent = new Meant[4096];

  /** What the whole text stands for. Only short texts are looked up. */
  public Set<CellWord> of(String text) {
    if (text.isEmpty() || text.length() > LONGEST_STOCK_PHRASE) {
      return Set.of();
    }
    int slot = text.hashCode() & (recent.length - 1);
    Meant meant = recent[slot];
    if (meant == null || !meant.text().equals(text)) {
      meant = new Meant(text, Vocabulary.CELLS.of(text));
      recent[slot] = meant;
    }
    return meant.words();
  }

  /** Whether the text says "the same as above". */
  public boolean isDitto(String text) {
    if (text.isEmpty() || text.length() > "same as above.".length()) {
      return false;
    }
    return switch (text) {
      case "\"", "''", "〃", "”", "“", "„", "↑", "-\"-", "-||-", "-//-" -> true;
      default ->
          !Character.isDigit(text.charAt(text.length() - 1)) && of(text).contains(CellWord.DITTO);
    };
  }

  /** What the text stands for up to its first comma, dash, colon or bracket. */
  public Set<CellWord> clause(String text) {
    int limit = Math.min(text.length(), LONGEST_STOCK_PHRASE + 1);
    for (int at = 1; at < limit; at++) {
      char c = text.charAt(at);
      if (c == ','
          || c == ':'
          || c == ';'
          || c == '('
          || c == '.'
          || c == '\n'
          || c == '–'
          || (c == '-' && text.charAt(at - 1) == ' ')) {
        return of(text.substring(0, at));
      }
    }
    return of(text);
  }

  /** Whether the text says that its value is still to come: "TBD", or "[TODO: ask the lab]". */
  public boolean isUndecided(String text) {
    return clause(text).contains(CellWord.UNDECIDED);
  }

  /**
   * The level, 1 to 5, of a word that stands alone or before a comment, as in "High (stops the
   * line)". Else 0, also where the comment names another level.
   */
  public static int levelOf(String text) {
    int whole = CellWord.level(Vocabulary.CELLS.of(text));
    Matcher comment = COMMENT.matcher(text);
    if (whole > 0 || !comment.find()) {
      return whole;
    }
    int level = CellWord.level(Vocabulary.CELLS.of(text.substring(0, comment.start())));

    boolean agrees =
        Vocabulary.CELLS.scan(text.substring(comment.end())).stream()
            .mapToInt(CellWord::level)
            .allMatch(other -> other == 0 || other == level);
    return agrees ? level : 0;
  }

  /** Whether the text opens with "No action" or the like, and so stands in for an action. */
  public boolean declinesAction(String text) {
    return clause(text).contains(CellWord.NO_ACTION);
  }

  /** The entries of a cell that lists so many, a line or a paragraph each; else none. */
  public static List<String> entries(String text, int count) {
    for (String gap : List.of("\n", "\n\n")) {
      List<String> entries =
          Arrays.stream(text.split(gap, -1))
              .map(String::strip)
              .filter(entry -> !entry.isEmpty())
              .toList();
      if (entries.size() == count) {
        return entries;
      }
    }
    return List.of();
  }

  /** Whether it is only a stroke, which marks a cell as left empty on purpose. */
  public static boolean isStroke(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!isStroke(text.charAt(at))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static boolean isStroke(char c) {
    return c < 0x80 ? c == '-' || c == '/' || c == '_' || c == '.' : "–—ー－".indexOf(c) >= 0;
  }

  /** Whether the cell shows nothing but what an unused template row does: 0 or an error. */
  public static boolean isUnused(Cell cell) {
    String text = cell.text();
    if (text.isEmpty() || cell.isError()) {
      return true;
    }
    char first = text.charAt(0);
    return first == '0' ? text.length() == 1 : isStroke(first) && isStroke(text);
  }

  /** What the first phrase of the text stands for. */
  public static Set<CellWord> opening(String text) {
    List<Set<CellWord>> phrases =
        Vocabulary.CELLS.scan(text.substring(0, Math.min(text.length(), 40)));
    return phrases.isEmpty() ? Set.of() : phrases.get(0);
  }

  /** The level, 1 to 5, of the first word in the text that has one; else 0. */
  public static int levelIn(String text) {
    for (Set<CellWord> phrase :
        Vocabulary.CELLS.scan(text.substring(0, Math.min(text.length(), 40)))) {
      if (CellWord.level(phrase) > 0) {
        return CellWord.level(phrase);
      }
    }
    return 0;
  }

  /** The text in quotes, on one line, cut where it is long: for a notice. */
  public static String quoted(String text) {
    String line = Words.onOneLine(text.substring(0, Math.min(text.length(), 200)));
    boolean cut = line.codePointCount(0, line.length()) > 60;
    return "\"" + (cut ? line.substring(0, line.offsetByCodePoints(0, 57)) + "..." : line) + "\"";
  }
}
