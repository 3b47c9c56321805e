package dev.faultline.internal.formats.sheet.cells;

import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ends of a scale as a heading or a note states them: "(1-10)", "von 1 bis 5", "1 = worst".
 *
 * @param top the highest rank
 */
public record StatedRange(int top) {
  private static final Pattern RANGE =
      Pattern.compile(
          "(?<![\\d.,/-])[01] ?(?:[-–—~～至到]|\\.{2,3}|to|bis|à|a|al|do|tot) ?(\\d{1,3})(?![\\d/-]|[.,]\\d)");

  /** Beside "4-6", a "1-3" is a band of the scale and not the whole of it. */
  private static final Pattern BAND = Pattern.compile("(?<!\\d)[2-9] ?[-–] ?\\d");

  private static final Pattern RANK_ONE =
      Pattern.compile("(?<![\\d.,-])1 ?(?:=|:| is ) ?(\\D{3,40})");
  private static final Pattern LETTERS = Pattern.compile("\\(?[AI] ?[-–] ?[A-Z]{1,2}\\)?");

  public static Optional<StatedRange> in(String text) {
    if (!Numerals.hasDigit(text)) {
      return Optional.empty();
    }
    Matcher range = RANGE.matcher(Words.onOneLine(text));
    int top = range.find() ? Integer.parseInt(range.group(1)) : 0;
    if (top > 0 && BAND.matcher(text).find()) {
      return Optional.empty();
    }
    return top >= 3 && top <= 100 ? Optional.of(new StatedRange(top)) : Optional.empty();
  }

  /** Whether a short text is no more than a hint at a scale. */
  public static boolean isHint(String text) {
    return text.length() <= 20 && (in(text).isPresent() || LETTERS.matcher(text).matches());
  }

  /** What the text says that rank 1 means; empty where it does not say. */
  public static String meaningOfOne(String text) {
    Matcher one = RANK_ONE.matcher(text);
    return one.find() ? one.group(1) : "";
  }
}
