package dev.faultline.internal.formats.report.pdf;

import dev.faultline.internal.formats.report.content.Widths;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Breaks text into lines: where its script allows, and within a word only if that is too long. */
final class LineBreaks {
  private final Fonts fonts;
  private final BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);

  LineBreaks(Fonts fonts) {
    this.fonts = fonts;
  }

  List<Line> wrap(String text, Line.Type type, float width) {
    List<Line> lines = new ArrayList<>();
    if (!text.isEmpty()) {
      Fonts.printable(text).lines().forEach(each -> wrap(each.stripTrailing(), type, width, lines));
    }
    return lines;
  }

  /** At most so many lines, ending in an ellipsis where there was more. */
  List<Line> shorten(String text, Line.Type type, float width, int most) {
    List<Line> lines = wrap(text, type, width);
    if (lines.size() <= most) {
      return lines;
    }
    List<Line> kept = new ArrayList<>(lines.subList(0, most));
    List<Line> last = wrap(kept.remove(most - 1).text(), type, width - type.size());
    kept.add(line((last.isEmpty() ? "" : last.get(0).text()) + "…", type));
    return kept;
  }

  private void wrap(String paragraph, Line.Type type, float width, List<Line> lines) {
    Line whole = line(paragraph, type);
    if (whole.width() <= width) {
      lines.add(whole);
      return;
    }
    breaks.setText(paragraph);
    int next = breaks.first();
    for (int start = 0; start < paragraph.length(); ) {
      int limit = fitting(paragraph, start, type, width);
      int end = limit;
      for (; next != BreakIterator.DONE && next <= limit; next = breaks.next()) {
        end = next > start && readsWell(paragraph, next) ? next : end;
      }
      lines.add(line(paragraph.substring(start, end).stripTrailing(), type));
      start = end;
    }
  }

  /** Java would also break within "80 °C" and "P/N:12". */
  private static boolean readsWell(String text, int at) {
    return at == text.length()
        || " -/–—".indexOf(text.charAt(at - 1)) >= 0
        || Math.max(text.charAt(at - 1), text.charAt(at)) >= Widths.FIRST_IDEOGRAPHIC;
  }

  /** Where the line is full: after one character at least, and after any spaces there. */
  private int fitting(String text, int start, Line.Type type, float width) {
    float used = 0;
    int at = start;
    while (at < text.length()) {
      int character = text.codePointAt(at);
      used += fonts.glyph(character, type.bold()).advance() * type.size();
      if (used > width && at > start && character != ' ') {
        break;
      }
      at += Character.charCount(character);
    }
    return at;
  }

  Line line(String text, Line.Type type) {
    double ems = text.codePoints().mapToDouble(c -> fonts.glyph(c, type.bold()).advance()).sum();
    return new Line(text, (float) ems * type.size(), type);
  }
}
