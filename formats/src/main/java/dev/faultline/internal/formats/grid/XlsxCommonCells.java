package dev.faultline.internal.formats.grid;

/**
 * Reads the cells that make up nearly all of a sheet, in one pass over their bytes: a shared string
 * or a whole number, written as {@code <c r="F12" s="3" t="s"><v>41</v></c>}.
 */
final class XlsxCommonCells {
  private static final byte[] CELL = PlainXml.token("<c r=\"");
  private static final byte[] VALUE = PlainXml.token("\"><v>");
  private static final byte[] END = PlainXml.token("</v></c>");
  private static final int MOST_DIGITS = 9;

  private XlsxCommonCells() {}

  /** Moves past the next cell if it is such a one, and says whether it was. */
  static boolean read(PlainXml xml, XlsxCells cells) {
    byte[] in = xml.bytes();
    int at = xml.after(CELL, xml.position());
    if (at < 0) {
      return false;
    }
    int column = 0;
    for (int end = at + 3; at < end && in[at] >= 'A' && in[at] <= 'Z'; at++) {
      column = column * 26 + in[at] - 'A' + 1;
    }
    while (in[at] >= '0' && in[at] <= '9') {
      at++;
    }
    int style = 0;
    if (opens(in, at, 's')) {
      at += 5;
      for (int end = at + MOST_DIGITS; at < end && in[at] >= '0' && in[at] <= '9'; at++) {
        style = style * 10 + in[at] - '0';
      }
    }
    byte type = 'n';
    if (opens(in, at, 't') && (in[at + 5] == 's' || in[at + 5] == 'n')) {
      type = in[at + 5];
      at += 6;
    }
    int start = xml.after(VALUE, at);
    if (start < 0 || column == 0) {
      return false;
    }
    int value = 0;
    for (at = start; at < start + MOST_DIGITS && in[at] >= '0' && in[at] <= '9'; at++) {
      value = value * 10 + in[at] - '0';
    }
    int next = at == start ? -1 : xml.after(END, at);
    if (next < 0) {
      return false;
    }
    cells.whole(column - 1, style, type == 's', value);
    xml.moveTo(next);
    return true;
  }

  /** Whether one attribute closes here, and another of this one-letter name opens. */
  private static boolean opens(byte[] in, int at, char name) {
    return in[at] == '"'
        && in[at + 1] == ' '
        && in[at + 2] == name
        && in[at + 3] == '='
        && in[at + 4] == '"';
  }
}
