package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.xlsx.CellText;
import org.jspecify.annotations.Nullable;

/**
 * A cell as it is now, beside the value that it was exported with.
 *
 * @param beheaded whether the first row of its merged block has been deleted
 */
record Entry(
    FormColumn column,
    Cell cell,
    @Nullable Object was,
    boolean beheaded,
    Grid grid,
    int row,
    int index) {

  String address() {
    return grid.address(row, index);
  }

  Meaning meaning() {
    return column.meaning();
  }

  boolean isUntouched() {
    return !cell.isUncomputed() && CellText.shows(cell, was);
  }

  /** Whether the value went with a deleted row, and was not cleared on purpose. */
  boolean isLost() {
    return beheaded && cell.isEmpty() && !isUntouched();
  }

  boolean isEdited() {
    return !isUntouched() && !isLost() && !cell.isUncomputed();
  }
}
