package dev.faultline.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Measures and wraps text in terminal columns, of which an East Asian character takes two. */
final class Columns {
  private Columns() {}

  static int of(String text) {
    return text.codePoints().map(Columns::of).sum();
  }

  private static int of(int codePoint) {
    return codePoint < 0x300 ? 1 : Math.max(0, WCWidth.wcwidth(codePoint));
  }

  /**
   * On one line, and with nothing that a terminal would obey: no escape, no change of direction.
   */
  static String printable(String text) {
    StringBuilder printable = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean obeyed =
          Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      printable.append(obeyed ? ' ' : c);
    }
    return printable.toString();
  }

  /** Breaks at line ends and spaces, and inside a word only where it does not fit by itself. */
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    text.lines().forEach(paragraph -> wrap(printable(paragraph), width, lines));
    return lines.isEmpty() ? List.of("") : lines;
  }

  private static void wrap(String text, int width, List<String> lines) {
    int start = 0;
    do {
      int end = start;
      int lastBreak = -1;
      for (int used = 0; end < text.length(); ) {
        int codePoint = text.codePointAt(end);
        int columns = of(codePoint);
        lastBreak = end > start && (codePoint == ' ' || columns == 2) ? end : lastBreak;
        used += columns;
        if (used > width && end > start) {
          end = lastBreak > 0 ? lastBreak : end;
          break;
        }
        end += Character.charCount(codePoint);
      }
      lines.add(text.substring(start, end).stripTrailing());
      start = end;
      while (start < text.length() && text.charAt(start) == ' ') {
        start++;
      }
    } while (start < text.length());
  }
}
