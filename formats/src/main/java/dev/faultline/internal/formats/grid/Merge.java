package dev.faultline.internal.formats.grid;

/**
 * A merged range. Indexes start at 0 and both ends are included; its value is in its first cell.
 */
public record Merge(int firstRow, int firstColumn, int lastRow, int lastColumn) {
  public Merge {
    if (firstRow < 0 || firstColumn < 0 || lastRow < firstRow || lastColumn < firstColumn) {
      throw new IllegalArgumentException("A range runs from its top left to its bottom right");
    }
  }

  /** Reads a range such as {@code B2:C5}. */
  public static Merge parse(String range) {
    int colon = range.indexOf(':');
    String from = colon < 0 ? range : range.substring(0, colon);
    String to = range.substring(colon + 1);
    return between(A1.row(from), A1.column(from), A1.row(to), A1.column(to));
  }

  /** The range between two corners, given in either order. */
  static Merge between(int row, int column, int otherRow, int otherColumn) {
    return new Merge(
        Math.min(row, otherRow),
        Math.min(column, otherColumn),
        Math.max(row, otherRow),
        Math.max(column, otherColumn));
  }

  public boolean startsAt(int row, int column) {
    return row == firstRow && column == firstColumn;
  }

  public boolean covers(int row, int column) {
    return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
  }

  @Override
  public String toString() {
    return A1.of(firstRow, firstColumn) + ":" + A1.of(lastRow, lastColumn);
  }
}
