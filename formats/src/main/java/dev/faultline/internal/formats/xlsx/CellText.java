package dev.faultline.internal.formats.xlsx;

import dev.faultline.internal.formats.grid.Cell;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Text on its way into a cell, and how to know it again when it comes back. */
public final class CellText {
  public static final int LONGEST = 32_767;

  private CellText() {}

  static String fitted(String text) {
    if (text.length() <= LONGEST) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(LONGEST - 2)) ? LONGEST - 2 : LONGEST - 1;
    return text.substring(0, end) + "…";
  }

  /**
   * Whether a cell still shows the value that it was written with. Spreadsheet programs drop
   * control characters and keep 15 digits, and neither is an edit.
   */
  public static boolean shows(Cell cell, @Nullable Object value) {
    if (value instanceof Number number && cell.number().isPresent()) {
      double written = number.doubleValue();
      return Math.abs(cell.number().getAsDouble() - written) <= Math.abs(written) * 1e-14;
    }
    if (value instanceof LocalDate && cell.date().isPresent()) {
      return cell.date().get().equals(value);
    }
    return isSame(cell.text(), value == null ? "" : fitted(value.toString()));
  }

  public static boolean isSame(String one, String other) {
    return one.equals(other) || visible(one).equals(visible(other));
  }

  private static String visible(String text) {
    StringBuilder kept = new StringBuilder();
    Cell.ofText(text)
        .text()
        .codePoints()
        .filter(c -> c == '\n' || !(isUnfitForXml(c) || c == 0xFFFD))
        .forEach(kept::appendCodePoint);
    // LibreOffice fails to escape a likeness of an escape that overlaps another.
    return Cell.ofText(kept.toString().replace("_x005F", "")).text();
  }

  /** What XML cannot hold is written as {@code _x000D_}, and so is a mere likeness of that. */
  static void escape(String text, StringBuilder xml) {
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (c == '&' || c == '<' || c == '>') {
        xml.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
      } else if ((isUnfitForXml(c) && c != '\n' && c != '\t')
          || (c == '_' && isLikeEscape(text, at))) {
        xml.append(String.format(Locale.ROOT, "_x%04X_", c));
      } else {
        xml.appendCodePoint(c);
      }
      at += Character.charCount(c);
    }
  }

  /** LibreOffice takes fewer than four digits too, and what follows may itself become an escape. */
  private static boolean isLikeEscape(String text, int at) {
    return text.startsWith("_x", at)
        && at + 2 < text.length()
        && Character.digit(text.charAt(at + 2), 16) >= 0;
  }

  private static boolean isUnfitForXml(int c) {
    return c < ' ' || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF);
  }
}
