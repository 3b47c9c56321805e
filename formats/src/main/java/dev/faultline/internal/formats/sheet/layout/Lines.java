package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the lines of a table from the rows of its grid. */
final class Lines {
  private final Finding finding;
  private final Grid grid;
  private final List<SheetColumn> columns = new ArrayList<>();

  /** For each column, which part of a combined cell it holds; -1 for the whole cell. */
  private final List<Integer> parts = new ArrayList<>();

  private final int mode;
  private final Phrases phrases = new Phrases();

  Lines(Finding finding) {
    this.finding = finding;
    grid = finding.grid();
    finding.columns().forEach(this::addColumn);
    mode = columns.stream().map(SheetColumn::meaning).toList().indexOf(Meaning.MODE);
  }

  private void addColumn(SheetColumn column) {
    if (!CombinedRatings.isIn(column, finding)) {
      columns.add(column);
      parts.add(-1);
      return;
    }
    List<Meaning> meanings = new ArrayList<>(CombinedRatings.namedBy(column.heading()));
    if (!finding.has(Meaning.RPN)) {
      meanings.add(Meaning.RPN);
    }
    for (int part = 0; part < meanings.size(); part++) {
      columns.add(new SheetColumn(column.index(), column.heading(), meanings.get(part)));
      parts.add(part);
    }
  }

  List<SheetColumn> columns() {
    return columns;
  }

  List<Line> all() {
    BitSet rows = finding.body().rows();
    Map<Integer, String> sections = finding.body().sections();
    List<Line> lines = new ArrayList<>(rows.cardinality());
    Stacks stacks = new Stacks(columns);
    Line above = null;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      String section = sections.isEmpty() ? null : sections.get(row);
      Line line = line(row, section, above);
      if (above != null) {
        carryLeadingLinks(line, above);
      }
      stacks.addUnstacked(line, lines);
      above = section == null ? line : null;
    }
    return lines;
  }

  private Line line(int row, @Nullable String section, @Nullable Line above) {
    Cell[] cells = new Cell[columns.size()];
    Line line = new Line(grid, row, cells, section);
    for (int at = 0; at < cells.length; at++) {
      int column = columns.get(at).index();
      Cell cell = grid.cell(row, column);
      cells[at] = content(cell, at);
      if (cell.isEmpty()) {
        Merge merge = grid.mergeAt(row, column).orElse(null);
        if (merge != null
            && merge.firstColumn() == column
            && merge.firstRow() < row
            && merge.firstRow() > finding.header().last()) {
          line.carry(at, content(grid.cell(merge.firstRow(), column), at));
        }
      } else if (above != null && phrases.isDitto(cell.text())) {
        line.carry(at, above.cell(at));
      }
    }
    return line;
  }

  /** An effect or a cause that stands left of the modes heads them, as an item does. */
  private void carryLeadingLinks(Line line, Line above) {
    for (int at = 0; at < mode && !line.ownText(mode).isEmpty(); at++) {
      Meaning meaning = columns.get(at).meaning();
      boolean blank = line.cell(at).isEmpty();
      if (meaning.isChain() && blank && !line.cell(mode).equals(above.cell(mode))) {
        line.carry(at, above.cell(at));
      } else if (meaning != Meaning.EXTRA && !blank && !line.isCarried(at)) {
        return;
      }
    }
  }

  private Cell content(Cell cell, int at) {
    int part = parts.get(at);
    return part < 0 ? unguarded(cell) : CombinedRatings.part(cell, part);
  }

  /** Takes off the apostrophe that keeps a spreadsheet from running text as a formula. */
  private static Cell unguarded(Cell cell) {
    String text = cell.text();
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    boolean guarded = at > 0 && at < text.length() && "=+-@\t\r\n".indexOf(text.charAt(at)) >= 0;
    return guarded ? Cell.ofText(text.substring(1)) : cell;
  }
}
