package dev.faultline.internal.formats.grid;

/** Counts what one file takes as it is read, and refuses the file as soon as it passes a limit. */
final class Allowance {
  /** A cell, its string and the string's array, before any characters. */
  private static final int BYTES_PER_VALUE = 80;

  private int sheets;
  private long cells;
  private int merges;
  private long textBytes;

  void addSheet() {
    if (++sheets > Limits.SHEETS) {
      throw Limits.exceeded(
          "The file has more than %,d sheets or tables, which is the limit", Limits.SHEETS);
    }
  }

  void addCells(long count) {
    cells += count;
    if (cells > Limits.CELLS) {
      throw Limits.exceeded("The file has more than %,d cells, which is the limit", Limits.CELLS);
    }
  }

  void addMerge(Merge merge) {
    addCells(merge.lastColumn() - merge.firstColumn());
    if (++merges > Limits.MERGES) {
      throw Limits.exceeded(
          "The file has more than %,d merged ranges, which is the limit", Limits.MERGES);
    }
  }

  void addText(String text) {
    if (text.length() > Limits.CELL_CHARACTERS) {
      throw Limits.cellTooLong();
    }
    textBytes += BYTES_PER_VALUE + (long) text.length() * bytesPerCharacter(text);
    if (textBytes > Limits.TEXT_BYTES) {
      throw Limits.exceeded(
          "The values in the file take more than %,d MB, which is the limit",
          Limits.TEXT_BYTES / Limits.MB);
    }
  }

  private static int bytesPerCharacter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        return 2;
      }
    }
    return 1;
  }
}
