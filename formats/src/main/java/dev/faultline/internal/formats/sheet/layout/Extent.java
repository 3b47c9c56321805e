package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Which columns belong to a table, and which to a legend or a list beside it. */
final class Extent {
  private final Grid grid;
  private final Rows header;
  private final List<ColumnHead> heads = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();

  /** The columns that the user names are kept whatever they look like. */
  Extent(Grid grid, Rows header, ColumnMap map) {
    this.grid = grid;
    this.header = header;
    List<List<ColumnHead>> runs = runs(usedColumns(map));
    List<ColumnHead> main =
        runs.stream().max(Comparator.comparingLong(Extent::subjects)).orElse(List.of());
    for (List<ColumnHead> run : runs) {
      if (run.equals(main)
          || !isAside(run)
          || run.stream().anyMatch(head -> isNamed(head.index(), map))) {
        heads.addAll(run);
      } else {
        noteAside(run);
      }
    }
  }

  List<ColumnHead> heads() {
    return heads;
  }

  List<Notice> notices() {
    return notices;
  }

  private BitSet usedColumns(ColumnMap map) {
    BitSet used = new BitSet();
    for (int row = header.last() + 1; row < grid.rowCount(); row++) {
      for (int column = used.nextClearBit(0);
          column < grid.width(row);
          column = used.nextClearBit(column + 1)) {
        used.set(column, !grid.text(row, column).isEmpty());
      }
    }
    for (int column = 0; column < grid.columnCount(); column++) {
      used.set(column, used.get(column) || isNamed(column, map));
    }
    return used;
  }

  private static boolean isNamed(int column, ColumnMap map) {
    return map.entries().stream()
        .anyMatch(entry -> entry.column().replace("$", "").equalsIgnoreCase(A1.letters(column)));
  }

  /** Neighbouring columns; one with no heading and no content ends a run. */
  private List<List<ColumnHead>> runs(BitSet used) {
    List<List<ColumnHead>> runs = new ArrayList<>();
    List<ColumnHead> run = new ArrayList<>();
    for (int column = 0; column <= grid.columnCount(); column++) {
      ColumnHead head = ColumnHead.of(grid, header, column);
      if (head.text().isEmpty() && !used.get(column)) {
        if (!run.isEmpty()) {
          runs.add(run);
        }
        run = new ArrayList<>();
      } else if (used.get(column) || !sharesHeading(head, used)) {
        run.add(head);
      }
    }
    return runs;
  }

  /** An empty column under a merged heading is only width. */
  private boolean sharesHeading(ColumnHead head, BitSet used) {
    int last =
        grid.mergeAt(header.last(), head.index()).map(Merge::lastColumn).orElse(head.index());
    return head.firstOfSpan() < head.index() || !used.get(head.index(), last + 1).isEmpty();
  }

  private static long subjects(List<ColumnHead> run) {
    return run.stream()
        .filter(head -> head.words().hasSubject() || head.words().isLetter())
        .count();
  }

  private boolean isAside(List<ColumnHead> run) {
    if (run.stream().allMatch(head -> head.text().isEmpty())) {
      return true;
    }
    boolean ofTable =
        run.stream()
            .anyMatch(
                head ->
                    head.words()
                        .hasAny(
                            Concept.MODE,
                            Concept.CAUSE,
                            Concept.ACTION,
                            Concept.RPN,
                            Concept.ITEM,
                            Concept.FUNCTION,
                            Concept.CONTROL));
    return !ofTable && run.size() > 1 && run.stream().anyMatch(head -> countsRanks(head.index()));
  }

  private boolean countsRanks(int column) {
    int first = Numerals.whole(grid.cell(header.last() + 1, column));
    int step = first == 1 ? 1 : -1;
    int length = 1;
    while (first != Numerals.NONE
        && length <= 10
        && Numerals.whole(grid.cell(header.last() + 1 + length, column)) == first + step * length) {
      length++;
    }
    return length >= 3 && length <= 10 && (first == 1 || first == length);
  }

  private void noteAside(List<ColumnHead> run) {
    int first = run.get(0).index();
    int last = run.get(run.size() - 1).index();
    int row = header.first();
    while (row < grid.rowCount() - 1 && grid.text(row, first).isEmpty()) {
      row++;
    }
    String columns =
        first == last
            ? "Column " + A1.letters(first) + " stands"
            : "Columns " + A1.letters(first) + " to " + A1.letters(last) + " stand";
    notices.add(
        new Notice(
            grid.address(row, first),
            columns
                + " apart from the table and "
                + (first == last ? "is" : "are")
                + " left out."));
  }
}
