package dev.faultline.internal.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Rating;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Columns, each with a way to get its cell from a row. No cell can run as a formula. */
final class CsvTable<R> {
  private static final String FORMULA_STARTS = "=+-@\t\r";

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
    CsvWriter csv =
        CsvWriter.builder().bufferSize(1 << 16).build(new OutputStreamWriter(out, UTF_8));
    try {
      csv.writeRecord(headings.stream().map(CsvTable::text).toList());
      String[] record = new String[cells.size()];
      for (R row : rows) {
        for (int at = 0; at < record.length; at++) {
          record[at] = text(cells.get(at).apply(row));
        }
        csv.writeRecord(record);
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    csv.flush();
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
