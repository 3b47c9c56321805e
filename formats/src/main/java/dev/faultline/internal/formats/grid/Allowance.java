package dev.faultline.internal.formats.grid;

import java.util.concurrent.atomic.AtomicLong;

/** Counts what one file takes as it is read, and refuses the file as soon as it passes a limit. */
final class Allowance {
  /** A cell, its string and the string's array, before any characters. */
  private static final int BYTES_PER_VALUE = 80;

  private int sheets;
  private long cells;
  private int merges;
  private int styles;
  private int formulas;
  private final AtomicLong textBytes = new AtomicLong();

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

  void addStyle() {
    if (++styles > Limits.STYLES) {
      throw Limits.exceeded(
          "The file has more than %,d cell styles, which is the limit", Limits.STYLES);
    }
  }

  void addFormula(String text) {
    addText(text);
    if (++formulas > Limits.UNCOMPUTED_FORMULAS) {
      throw Limits.exceeded(
          "The file has more than %,d formulas without a saved result, which is the limit",
          Limits.UNCOMPUTED_FORMULAS);
    }
  }

  /** Any thread may call this. */
  void addText(String text) {
    addText(text.length(), bytesPerCharacter(text));
  }

  void addText(int length, int bytesPerCharacter) {
    Limits.checkCellLength(length);
    long bytes = BYTES_PER_VALUE + (long) length * bytesPerCharacter;
    if (textBytes.addAndGet(bytes) > Limits.TEXT_BYTES) {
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
