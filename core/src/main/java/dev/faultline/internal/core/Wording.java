package dev.faultline.internal.core;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares what people wrote, without regard to case, accents, spacing or punctuation. */
public final class Wording {
  private static final Set<String> NOTHING =
      setOf(
          "none|no|nil|n/a|n.a.|not applicable|not required|none required|none needed|nothing|tbd|tba|todo|no control|no controls"
              + "|no current control|no current controls|none at present|none currently|no action|no actions|no action required"
              + "|no action needed|no further action|no further action required|no detection|keine|keiner|entfällt|aucun|aucune|néant|ras|ninguno"
              + "|ninguna|no aplica|nenhum|nenhuma|não há|nessuno|nessuna|brak|无|無|暂无|なし|無し|特になし|없음");

  private Wording() {}

  /** Signs that change the sense, as in "x > 5" against "x < 5" or "1.5" against "15", are kept. */
  public static String normal(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    StringBuilder normal = new StringBuilder(plain.length());
    for (int at = 0; at < plain.length(); at++) {
      char c = plain.charAt(at);
      boolean inNumber =
          (c == '.' || c == ',' || c == '-')
              && at + 1 < plain.length()
              && Character.isDigit(plain.charAt(at + 1));
      boolean otherMark = c > 0x36F && Character.getType(c) == Character.NON_SPACING_MARK;
      if (Character.isLetterOrDigit(c)
          || Character.isSurrogate(c)
          || inNumber
          || otherMark
          || "<>+≤≥".indexOf(c) >= 0) {
        normal.append(c);
      }
    }
    return normal.toString();
  }

  public static Set<String> setOf(String phrases) {
    return Pattern.compile("\\|")
        .splitAsStream(phrases)
        .map(Wording::normal)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Whether there is text, and it is not a way of writing "none". */
  public static boolean saysSomething(@Nullable String text) {
    if (text == null) {
      return false;
    }
    String normal = normal(text.length() > 60 ? text.substring(0, 60) : text);
    return !normal.isEmpty() && !NOTHING.contains(normal);
  }

  /** In quotes, on one line, and cut where it is long. */
  public static String quoted(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    boolean tooLong = line.codePointCount(0, line.length()) > 60;
    return "\""
        + (tooLong ? line.substring(0, line.offsetByCodePoints(0, 57)) + "..." : line)
        + "\"";
  }

  /** "a", "a or b", "a, b or c". */
  public static String anyOf(List<String> words) {
    int last = words.size() - 1;
    return last == 0
        ? words.get(0)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }
}
