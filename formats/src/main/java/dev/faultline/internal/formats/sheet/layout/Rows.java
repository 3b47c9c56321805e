package dev.faultline.internal.formats.sheet.layout;

/** A run of a grid's rows, by index from 0. Both ends are included. */
public record Rows(int first, int last) {
  public boolean contains(int row) {
    return first <= row && row <= last;
  }

  public boolean isEmpty() {
    return last < first;
  }
}
