package dev.faultline.internal.formats.csv;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Rating;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Columns, each with a way to get its cell from a row. No cell can run as a formula. */
final class CsvTable<R> {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final int ROWS_IN_A_PIECE = 250;
  private static final int PIECES = 16;

  private final List<String> headings = new ArrayList<>();
  private final List<Function<R, @Nullable Object>> cells = new ArrayList<>();

  CsvTable<R> column(String heading, Function<R, @Nullable Object> cell) {
    headings.add(heading);
    cells.add(cell);
    return this;
  }

  /** Leaves the column out where no row has anything in it. */
  CsvTable<R> columnIfUsed(List<R> rows, String heading, Function<R, @Nullable Object> cell) {
    return rows.stream().anyMatch(row -> !text(cell.apply(row)).isBlank())
        ? column(heading, cell)
        : this;
  }

  /** As UTF-8. The stream is flushed and left open. */
  void write(List<R> rows, OutputStream out) throws IOException {
    CsvRows[] pieces = new CsvRows[PIECES];
    Arrays.setAll(pieces, any -> new CsvRows(cells.size(), CsvTable::text));
    headings.forEach(pieces[0]::add);
    pieces[0].drainTo(out);
    // Ranked rows lie all over the heap, so fetching them takes long enough to share among cores.
    for (int from = 0; from < rows.size(); from += PIECES * ROWS_IN_A_PIECE) {
      int start = from;
      IntStream batch = IntStream.range(0, PIECES);
      (rows.size() > ROWS_IN_A_PIECE ? batch.parallel() : batch)
          .forEach(at -> render(rows, start + at * ROWS_IN_A_PIECE, pieces[at]));
      for (CsvRows piece : pieces) {
        piece.drainTo(out);
      }
    }
    out.flush();
  }

  private void render(List<R> rows, int from, CsvRows piece) {
    for (int at = from; at < Math.min(rows.size(), from + ROWS_IN_A_PIECE); at++) {
      R row = rows.get(at);
      for (int column = 0; column < cells.size(); column++) {
        piece.add(cells.get(column).apply(row));
      }
    }
  }

  /** The nodes' values in one cell, a line each. */
  static String lines(List<? extends Node> nodes, Field<?> field) {
    if (nodes.size() == 1) {
      return plain(nodes.get(0).get(field));
    }
    return nodes.stream()
        .map(node -> plain(node.get(field)))
        .filter(line -> !line.isEmpty())
        .collect(joining("\n"));
  }

  private static String text(@Nullable Object value) {
    String text = plain(value);
    return value instanceof Number || value instanceof Rating.Ranked ? text : disarmed(text);
  }

  private static String plain(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof Keyword choice) {
      return choice.keyword();
    } else if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    return value == null ? "" : value.toString();
  }

  /** Apostrophes that were there already are looked past, so that a reader can take ours off. */
  private static String disarmed(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0 ? "'" + text : text;
  }
}
