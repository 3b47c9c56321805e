package dev.faultline.internal.formats.xlsx;

/** How tall wrapped text stands. No spreadsheet program fits a row to its merged cells itself. */
final class TextHeight {
  static final int ONE_LINE = 16;
  static final int TALLEST_ROW = 409;
  private static final int LINE = 12;

  private TextHeight() {}

  /** In points, in a cell whose width is given in digits of the default font. */
  static int of(String text, int width) {
    int lines = 1;
    double used = 0;
    double word = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == ' ') {
        lines += c == '\n' ? 1 : 0;
        used = c == '\n' ? 0 : used + widthOf(c);
        word = 0;
        continue;
      }
      double own = widthOf(c);
      if (used + own > width) {
        lines++;
        word = word + own > width || isWide(c) ? 0 : word;
        used = word;
      }
      used += own;
      word += own;
    }
    return ONE_LINE + (lines - 1) * LINE;
  }

  /** Arial at 9 points, a little on the wide side. */
  private static double widthOf(char c) {
    if (" iljtfrI.,:;'()-/".indexOf(c) >= 0) {
      return 0.55;
    }
    if (isWide(c)) {
      return Character.isSurrogate(c) ? 1 : 1.8;
    }
    return c == 'm' || c == 'w' || c == 'M' || c == 'W'
        ? 1.5
        : Character.isUpperCase(c) || c > 0x36F ? 1.2 : 0.98;
  }

  private static boolean isWide(char c) {
    return c >= 0x2E80;
  }
}
