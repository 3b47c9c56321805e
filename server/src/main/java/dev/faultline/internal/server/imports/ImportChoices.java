package dev.faultline.internal.server.imports;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.layout.Rows;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about an uploaded sheet. Whatever is null is detected, or remembered.
 *
 * @param columns corrections in the order in which they were made
 * @param afresh whether to disregard a remembered mapping
 */
record ImportChoices(
    @Nullable String sheet,
    @Nullable HeaderRows header,
    @Nullable Scheme scheme,
    List<ColumnChoice> columns,
    boolean afresh) {

  /** By the numbers that the user sees beside the rows, both included. */
  record HeaderRows(int from, int to) {
    static HeaderRows of(Layout layout) {
      Rows rows = layout.header();
      return new HeaderRows(
          layout.grid().rowNumber(rows.first()), layout.grid().rowNumber(rows.last()));
    }

    Rows in(Grid grid) {
      int first = rowOf(grid, from);
      int last = rowOf(grid, to);
      if (first < 0 || last < first) {
        throw new BadInputException(
            "The headings cannot be in rows %d to %d: \"%s\" has rows %d to %d."
                .formatted(
                    from, to, grid.name(), grid.rowNumber(0), grid.rowNumber(grid.rowCount() - 1)));
      }
      return new Rows(first, last);
    }

    static int rowOf(Grid grid, int number) {
      return IntStream.range(0, grid.rowCount())
          .filter(row -> grid.rowNumber(row) == number)
          .findFirst()
          .orElse(-1);
    }
  }

  /** The meaning of the column with this index, from 0. */
  record ColumnChoice(int index, Meaning meaning) {}

  ImportChoices {
    if (columns.stream().anyMatch(column -> column == null || column.index() < 0)) {
      throw new BadInputException("Each column needs an index, counted from 0, and a meaning.");
    }
  }

  ImportChoices withoutColumns() {
    return new ImportChoices(sheet, header, scheme, List.of(), afresh);
  }

  boolean correctsLayout() {
    return header != null || !columns.isEmpty();
  }
}
