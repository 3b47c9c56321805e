package dev.faultline.internal.formats.grid;

/** Where a cell is, in a sheet that is still being read. */
record Place(GridBuilder grid, int row, int column) {
  String address() {
    return grid.name() + "!" + A1.of(row, column);
  }
}
