package dev.faultline.internal.formats.grid;

import java.util.OptionalDouble;

/**
 * A formula that was saved without its result, in Excel's notation without the equals sign.
 *
 * @param rowShift how far this cell is below the one that the text was written for, which is not 0
 *     when cells share a formula
 */
record Formula(
    GridBuilder grid,
    int row,
    int column,
    String text,
    NumberFormat format,
    int rowShift,
    int columnShift) {
  Formula(GridBuilder grid, int row, int column, String text, NumberFormat format) {
    this(grid, row, column, text, format, 0, 0);
  }

  Formula sharedWith(int otherRow, int otherColumn, NumberFormat otherFormat) {
    return new Formula(
        grid, otherRow, otherColumn, text, otherFormat, otherRow - row, otherColumn - column);
  }

  Place place() {
    return new Place(grid, row, column);
  }

  boolean isPending() {
    return grid.cell(row, column).isUncomputed();
  }

  void resolve(Cell result) {
    grid.set(row, column, result);
  }

  /**
   * The result if this only multiplies numbers on its own sheet, as {@code F2*G2*H2} does. That is
   * most formulas of an FMEA, and spares loading a whole formula engine.
   */
  OptionalDouble plainProduct() {
    double product = 1;
    for (String factor : text.split("\\*", -1)) {
      OptionalDouble value = numberAt(factor.strip());
      if (value.isEmpty()) {
        return value;
      }
      product *= value.getAsDouble();
    }
    return OptionalDouble.of(product);
  }

  private OptionalDouble numberAt(String reference) {
    if (!Formulas.REFERENCE.matcher(reference).matches()) {
      return OptionalDouble.empty();
    }
    int atRow = A1.row(reference) + (reference.lastIndexOf('$') > 0 ? 0 : rowShift);
    int atColumn = A1.column(reference) + (reference.startsWith("$") ? 0 : columnShift);
    if (atRow < 0 || atColumn < 0) {
      return OptionalDouble.empty();
    }
    Cell cell = grid.cell(atRow, atColumn);
    return cell.isEmpty() ? OptionalDouble.of(0) : cell.number();
  }
}
