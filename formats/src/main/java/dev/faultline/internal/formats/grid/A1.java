package dev.faultline.internal.formats.grid;

/** Addresses as spreadsheets write them, to and from indexes that start at 0. */
public final class A1 {
  private A1() {}

  public static String of(int row, int column) {
    return letters(column) + (row + 1);
  }

  /** The letters of a column: A for 0, AA for 26. */
  public static String letters(int column) {
    String last = String.valueOf((char) ('A' + column % 26));
    return column < 26 ? last : letters(column / 26 - 1) + last;
  }

  /** The column of {@code F12} or {@code f}; -1 unless it starts with one to three letters. */
  public static int column(String address) {
    int column = 0;
    for (int i = 0; i < address.length(); i++) {
      int letter = (address.charAt(i) | 0x20) - 'a';
      if (letter >= 0 && letter < 26) {
        column = column * 26 + letter + 1;
      } else if (address.charAt(i) != '$') {
        break;
      }
      if (column > 26 + 26 * 26 + 26 * 26 * 26) {
        return -1;
      }
    }
    return column - 1;
  }

  /** The row of {@code F12}; -1 if it does not end in a number. */
  static int row(String address) {
    int start = address.length();
    while (start > 0 && Character.isDigit(address.charAt(start - 1))) {
      start--;
    }
    return start == address.length()
        ? -1
        : Integer.parseInt(address, start, address.length(), 10) - 1;
  }
}
