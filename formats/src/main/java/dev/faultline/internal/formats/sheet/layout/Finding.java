package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The table that was found on one sheet.
 *
 * @param titleEnd the row after the last that can be part of a title block
 * @param unplaced the entries of the user's column map that name no column of it
 */
record Finding(
    Grid grid,
    int titleEnd,
    Rows header,
    List<SheetColumn> columns,
    Body body,
    List<Notice> notices,
    List<ColumnMap.Entry> unplaced) {
  /** In columns. One more is looked at, so that a wider table is known for what it is. */
  static final int WIDEST = 300;

  private static final int FIRST_LOOK = 30;
  private static final int SAMPLE = 120;

  /** The first table, or the one under it where that has more rated rows. */
  static Finding on(Grid grid, @Nullable Rows givenHeader, ColumnMap map) {
    Finding first =
        under(grid, givenHeader == null ? new HeaderFinder(grid, 0).find() : givenHeader, map);
    if (givenHeader != null || first.body.nextHeader() < 0) {
      return first;
    }
    Finding next = under(grid, new HeaderFinder(grid, first.body.nextHeader()).find(), map);
    return next.isFmea() && next.body.ratedRows() > first.body.ratedRows()
        ? next.after(first)
        : first;
  }

  private Finding after(Finding earlier) {
    int from = earlier.header.first();
    int to = header.first() - 1;
    while (to > from && grid.width(to) == 0) {
      to--;
    }
    List<Notice> all = new ArrayList<>(notices);
    all.add(
        0,
        new Notice(
            grid.address(from),
            "Rows "
                + grid.rowNumber(from)
                + " to "
                + grid.rowNumber(to)
                + " are left out as a smaller table with other columns."));
    return new Finding(grid, from, header, columns, body, all, unplaced);
  }

  /**
   * Meanings depend on the values under the headings, and which rows hold values on the meanings:
   * so a first look at the top rows finds the body, and a sample of that settles the meanings.
   */
  private static Finding under(Grid grid, Rows header, ColumnMap map) {
    Extent extent = new Extent(grid, header, map);
    List<SheetColumn> guessed =
        settled(columns(grid, header, extent, firstRows(grid, header)), map, new ArrayList<>());
    Body body = new BodyFinder(grid, header, guessed).find();
    Columns columns = columns(grid, header, extent, body.sample(SAMPLE));
    List<ColumnMap.Entry> unplaced = new ArrayList<>();
    List<SheetColumn> settled = settled(columns, map, unplaced);
    Body read = settled.equals(guessed) ? body : new BodyFinder(grid, header, settled).find();
    List<Notice> notices = new ArrayList<>(columns.notices());
    notices.addAll(extent.notices());
    notices.addAll(read.notices());
    List<SheetColumn> used =
        settled.stream()
            .filter(
                column ->
                    settled.size() > WIDEST
                        || !column.heading().isEmpty()
                        || column.meaning() != Meaning.EXTRA
                        || read.rows().stream()
                            .anyMatch(
                                row ->
                                    !grid.text(row, column.index()).isEmpty()
                                        && !grid.text(row, column.index())
                                            .equals(read.sections().get(row))))
            .toList();
    return new Finding(grid, header.first(), header, used, read, notices, unplaced);
  }

  private static List<Integer> firstRows(Grid grid, Rows header) {
    List<Integer> rows = new ArrayList<>();
    for (int row = header.last() + 1; row < grid.rowCount() && rows.size() < FIRST_LOOK; row++) {
      if (grid.width(row) > 1) {
        rows.add(row);
      } else if (grid.width(row) == 0 && rows.size() >= 2) {
        break;
      }
    }
    return rows;
  }

  private static Columns columns(Grid grid, Rows header, Extent extent, List<Integer> rows) {
    Phrases phrases = new Phrases();
    List<Candidate> candidates = new ArrayList<>();
    for (ColumnHead head : extent.heads().subList(0, Math.min(extent.heads().size(), WIDEST + 1))) {
      candidates.add(new Candidate(head, Sample.of(grid, head.index(), rows, phrases)));
    }
    return new Columns(grid, header, candidates);
  }

  private static List<SheetColumn> settled(
      Columns columns, ColumnMap map, List<ColumnMap.Entry> unplaced) {
    unplaced.addAll(columns.apply(map));
    Translations.setAside(columns);
    LetterPair.reread(columns);
    new MethodColumns(columns).assign();
    new RatingColumns(columns).assign();
    new ActionColumns(columns).assign();
    new ChainColumns(columns).assign();
    return columns.all().stream()
        .map(column -> new SheetColumn(column.index(), column.head.text(), column.meaning))
        .toList();
  }

  boolean has(Meaning meaning) {
    return columns.stream().anyMatch(column -> column.meaning() == meaning);
  }

  long meanings() {
    Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
    columns.forEach(column -> meanings.add(column.meaning()));
    meanings.remove(Meaning.EXTRA);
    return meanings.size();
  }

  /** A column "Mode" alone does not make an FMEA. */
  boolean isFmea() {
    return has(Meaning.MODE)
        && (meanings() > 1
            || columns.stream()
                .anyMatch(
                    column ->
                        column.meaning() == Meaning.MODE && Words.of(column.heading()).size() > 1));
  }

  /** Whether a user could have meant this table, and not merely a list that mentions failures. */
  boolean isWorthNaming() {
    boolean effects = columns.stream().anyMatch(column -> column.meaning().isEffect());
    return isFmea()
        && !body.rows().isEmpty()
        && (body.ratedRows() > 0
            || (effects && has(Meaning.CAUSE) && meanings() > 3)
            || (effects && has(Meaning.ITEM)));
  }

  Layout layout(List<String> otherSheets) {
    return new Layout(grid, header, body.extent(header), columns, otherSheets);
  }
}
