package dev.faultline.internal.formats.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what a worksheet part says of each cell, piece by piece, into the cells of a grid. */
final class XlsxCells {
  private final GridBuilder grid;
  private final XlsxReader.Shared shared;
  private final boolean anyStruckOut;
  private final Map<String, Formula> sharedFormulas = new HashMap<>();
  private final List<Formula> uncomputedInRow = new ArrayList<>();
  private int lastRow = -1;
  private int row;
  private int column;
  private String type = "n";
  private int style;
  private @Nullable Cell cell;
  private @Nullable Formula formula;

  XlsxCells(GridBuilder grid, XlsxReader.Shared shared) {
    this.grid = grid;
    this.shared = shared;
    anyStruckOut = shared.styles().strikesAnyOut();
  }

  /** Starts the row of this number, or with 0 the next. */
  void startRow(int number, boolean hidden) {
    row = number > 0 ? number - 1 : lastRow + 1;
    column = -1;
    if (hidden) {
      grid.hideRow(row);
    }
  }

  void endRow() {
    lastRow = row;
    for (Formula uncomputed : uncomputedInRow) {
      shared.formulas().add(uncomputed);
    }
    uncomputedInRow.clear();
  }

  /** Forgets a row that is half read, because it will be read again from its start. */
  void abandonRow() {
    uncomputedInRow.clear();
  }

  void startCell() {
    column++;
    type = "n";
    style = 0;
    cell = null;
    formula = null;
  }

  void column(int column) {
    this.column = column;
  }

  void type(String type) {
    this.type = type;
  }

  void style(int style) {
    this.style = style;
  }

  /** An array formula gets no text: computed like an ordinary one, it would give a wrong result. */
  void formula(String kind, String group, String text) {
    Formula first = text.isEmpty() ? sharedFormulas.get(group) : null;
    if (first != null) {
      formula = first.sharedWith(row, column, format());
      return;
    }
    formula =
        new Formula(
            grid,
            row,
            column,
            kind.equals("array") ? "" : text.startsWith("=") ? text.substring(1) : text,
            format());
    if (kind.equals("shared")) {
      shared.cells().count(text);
      sharedFormulas.put(group, formula);
    }
  }

  /** Takes the commonest values without making a string of them, and says whether it could. */
  boolean takeWhole(int value) {
    if (type.equals("s")) {
      cell = shared.strings().get(value);
    } else if (type.equals("n") && value > 0) {
      cell = shared.cells().number(value, format());
    }
    return cell != null;
  }

  /** A whole cell at once, with no formula: a number, or the index of a shared string. */
  void whole(int column, int style, boolean string, int value) {
    this.column = column;
    grid.set(
        row,
        column,
        string
            ? shared.strings().get(value)
            : shared.cells().number(value, shared.styles().format(style)));
    markIfStruckOut(style);
  }

  void value(String value) {
    boolean placeholder =
        shared.recalculates() && formula != null && (value.isEmpty() || value.equals("0"));
    if (!placeholder && (!value.isEmpty() || type.equals("str"))) {
      cell = cellOf(value);
    }
  }

  void inline(String text) {
    cell = shared.cells().text(text);
  }

  void endCell() {
    if (cell != null) {
      grid.set(row, column, cell);
    } else if (formula != null) {
      grid.set(row, column, Cell.UNCOMPUTED);
      uncomputedInRow.add(formula);
    }
    markIfStruckOut(style);
  }

  private NumberFormat format() {
    return shared.styles().format(style);
  }

  private Cell cellOf(String value) {
    CellPool cells = shared.cells();
    return switch (type) {
      case "s" -> shared.strings().get(Integer.parseInt(value.strip()));
      case "str", "inlineStr" -> cells.text(XlsxText.unescape(value));
      case "b" -> Cell.ofBoolean(value.equals("1") || value.equals("true"));
      case "e" -> cells.shared(Cell.ofError(value));
      case "d" -> cells.shared(IsoDates.cellOf(value, format(), shared.styles().dates()));
      default -> cells.number(value, format());
    };
  }

  private void markIfStruckOut(int cellStyle) {
    if (anyStruckOut && shared.styles().strikesOut(cellStyle)) {
      grid.strikeOut(row, column);
    }
  }
}
