package dev.faultline.internal.formats.xlsx.back;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.form.Content;
import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.xlsx.CellText;
import dev.faultline.internal.formats.xlsx.Marks;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Where the form's columns now stand, and which have been added or deleted. */
final class FoundColumns {
  private static final int LAST_HEADING_ROW = 2_000;

  /** A column of the form, at its index on the sheet. */
  record Found(FormColumn column, int index) {
    Meaning meaning() {
      return column.meaning();
    }

    /** Whether it holds the words by which its item, mode, cause and so on is known. */
    boolean isWording() {
      Field<?> field = column.field();
      return Item.NUMBER.equals(field)
          || (Node.TEXT.equals(field) && column.kind() != Kind.CONTROL);
    }
  }

  private final Grid grid;
  private final int headingRow;
  private final int rowId;
  private final int actionId;
  private final Notices notices;
  private final Map<Integer, FormColumn> byIndex = new TreeMap<>();
  private final Map<Tier, List<Found>> written = new EnumMap<>(Tier.class);
  private final List<String> added = new ArrayList<>();
  private final List<FormColumn> missing;

  /** Refuses a sheet whose layout is no longer ours, with the reason as a clause. */
  FoundColumns(Grid grid, Worksheet exported, Notices notices) {
    this.grid = grid;
    this.notices = notices;
    headingRow = headingRowOf(grid);
    rowId = indexOf(grid, headingRow, Marks.ROW_ID);
    actionId = indexOf(grid, headingRow, Marks.ACTION_ID);
    if (actionId < 0) {
      throw new BadInputException("one of its hidden id columns is gone");
    }
    missing = new ArrayList<>(exported.columns());
    List<Integer> open = new ArrayList<>(IntStream.range(0, grid.columnCount()).boxed().toList());
    open.removeIf(at -> at == rowId || at == actionId || heading(at).equals(Marks.BLOCK));
    // A heading says more than the hidden mark above it, which counts only under a new heading.
    Map<Integer, FormColumn> marks = marks(exported.columns());
    open.removeIf(
        at -> take(at, missing, column -> column.equals(marks.get(at)) && isHeaded(at, column)));
    open.removeIf(at -> take(at, missing, column -> isHeaded(at, column)));
    List<FormColumn> unused = new ArrayList<>(exported.unusedColumns());
    open.removeIf(at -> take(at, unused, column -> isHeaded(at, column)));
    open.removeIf(at -> take(at, missing, column -> column.equals(marks.get(at))));
    noticeChanges();
    open.forEach(at -> addOwnColumn(at, exported.analysis()));
    for (Tier tier : Tier.values()) {
      written.put(
          tier,
          all().stream()
              .filter(each -> each.column().tier() == tier && each.column().figure() == null)
              .toList());
    }
  }

  /** The row with the headings of the hidden columns; -1 on a sheet that has none. */
  static int headingRowOf(Grid grid) {
    return IntStream.range(0, Math.min(grid.rowCount(), LAST_HEADING_ROW))
        .filter(row -> indexOf(grid, row, Marks.ROW_ID) >= 0)
        .findFirst()
        .orElse(-1);
  }

  private static int indexOf(Grid grid, int row, String text) {
    for (int at = 0; at < grid.width(row); at++) {
      if (grid.text(row, at).equals(text)) {
        return at;
      }
    }
    return -1;
  }

  private Map<Integer, FormColumn> marks(List<FormColumn> columns) {
    Map<String, FormColumn> byMark = new HashMap<>();
    for (int place = 0; place < columns.size(); place++) {
      byMark.put(Marks.ofColumn(place), columns.get(place));
    }
    Map<Integer, FormColumn> marks = new HashMap<>();
    for (int row = 0; row < headingRow && marks.isEmpty(); row++) {
      for (int at = 0; at < grid.width(row); at++) {
        FormColumn column = byMark.get(grid.text(row, at));
        if (column != null) {
          marks.put(at, column);
        }
      }
    }
    return marks;
  }

  private boolean take(int at, List<FormColumn> candidates, Predicate<FormColumn> fits) {
    Optional<FormColumn> found = candidates.stream().filter(fits).findFirst();
    found.ifPresent(
        column -> {
          candidates.remove(column);
          byIndex.put(at, column);
        });
    return found.isPresent();
  }

  private String heading(int at) {
    return grid.shownAt(headingRow, at).text();
  }

  private boolean isHeaded(int at, FormColumn column) {
    return CellText.shows(grid.shownAt(headingRow, at), column.heading())
        || heading(at).equalsIgnoreCase(column.heading());
  }

  private void noticeChanges() {
    for (FormColumn column : missing) {
      if (column.meaning() == Meaning.MODE || column.meaning() == Meaning.CAUSE) {
        throw new BadInputException("its column " + Notices.quoted(column.heading()) + " is gone");
      }
      if (column.figure() == null) {
        notices.add(
            grid.address(headingRow),
            "The column "
                + Notices.quoted(column.heading())
                + " is gone, so its values are kept as they were exported. To remove them, clear the cells instead.");
      }
    }
    byIndex.forEach(
        (at, column) -> {
          if (!isHeaded(at, column)) {
            notices.add(
                grid.address(headingRow, at),
                "The heading is now "
                    + Notices.quoted(heading(at))
                    + "; the column is still read as "
                    + Notices.quoted(column.heading())
                    + ".");
          }
        });
  }

  private void addOwnColumn(int at, Analysis base) {
    if (heading(at).isBlank()
        && IntStream.range(headingRow, grid.rowCount())
            .allMatch(row -> grid.cell(row, at).isEmpty())) {
      return;
    }
    String name = heading(at).isBlank() ? "Column " + A1.letters(at) : heading(at);
    while (added.contains(name)
        || base.columns().stream().map(Column::text).anyMatch(name::equals)) {
      name += " (" + A1.letters(at) + ")";
    }
    added.add(name);
    byIndex.put(
        at,
        new FormColumn(
            name, "", 0, Content.TEXT, Meaning.EXTRA, Kind.CAUSE, Node.EXTRA.field(name), null));
    notices.add(
        grid.address(headingRow, at),
        "This column is new, and is kept as the extra column " + Notices.quoted(name) + ".");
  }

  Grid grid() {
    return grid;
  }

  int headingRow() {
    return headingRow;
  }

  String rowIdAt(int row) {
    return grid.shownAt(row, rowId).text();
  }

  String actionIdAt(int row) {
    return grid.text(row, actionId);
  }

  List<Found> all() {
    return byIndex.entrySet().stream()
        .map(each -> new Found(each.getValue(), each.getKey()))
        .toList();
  }

  /** The columns of a tier that people write in, from left to right. */
  List<Found> of(Tier tier) {
    return requireNonNull(written.get(tier));
  }

  /** The names of the extra columns that were added. */
  List<String> added() {
    return added;
  }

  boolean anyDeleted() {
    return !missing.isEmpty();
  }
}
