package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.GridBuilder;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.xlsx.Marks;
import dev.faultline.internal.formats.xlsx.Origin;
import dev.faultline.internal.formats.xlsx.ScalesSheet;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Readies one of our exports to be read like any other sheet. Other workbooks pass unchanged. */
public final class FormerExport {
  private static final Set<String> HIDDEN_HEADINGS =
      Set.of(Marks.ROW_ID, Marks.ACTION_ID, Marks.BLOCK);
  private static final int TOP_ROWS = 40;

  private FormerExport() {}

  /** With its hidden columns emptied, which would otherwise be kept as the team's own. */
  public static Workbook withoutMarks(Workbook workbook) {
    return new Workbook(
        workbook.grids().stream().map(FormerExport::withoutMarks).toList(), workbook.notices());
  }

  private static Grid withoutMarks(Grid grid) {
    BitSet hidden = new BitSet();
    for (int row = 0; row < TOP_ROWS; row++) {
      for (int at = 0; at < grid.width(row); at++) {
        if (HIDDEN_HEADINGS.contains(grid.text(row, at))) {
          hidden.set(at);
        }
      }
    }
    if (hidden.isEmpty()) {
      return grid;
    }
    GridBuilder copy = Grid.named(grid.name());
    for (int row = 0; row < grid.rowCount(); row++) {
      for (int at = 0; at < grid.width(row); at++) {
        if (!hidden.get(at) && !(row == 0 && grid.text(row, at).startsWith(Marks.COLUMN))) {
          copy.set(row, at, grid.cell(row, at));
        }
      }
      if (row > 0 && grid.isRowHidden(row)) {
        copy.hideRow(row);
      }
    }
    grid.merges().forEach(copy::merge);
    return (grid.isHidden() ? copy.hide() : copy).build();
  }

  /**
   * The scheme of its hidden copy; failing that, the built-in one that its scales are headed by.
   */
  public static @Nullable Scheme schemeOf(Workbook workbook) {
    try {
      Optional<Scheme> own =
          Origin.sheetIn(workbook).map(sheet -> Origin.read(sheet).base().scheme());
      return own.or(() -> namedScheme(workbook)).orElse(null);
    } catch (BadInputException e) {
      return namedScheme(workbook).orElse(null);
    }
  }

  private static Optional<Scheme> namedScheme(Workbook workbook) {
    return workbook.grids().stream()
        .filter(grid -> grid.name().equals(ScalesSheet.NAME))
        .flatMap(
            grid ->
                Schemes.builtIn().stream().filter(scheme -> scheme.name().equals(grid.text(0, 0))))
        .findFirst();
  }
}
