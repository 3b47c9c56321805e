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
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Columns, each with a way to get its cell from a row. No cell can run as a formula. */
final class CsvTable<R> {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final int ROWS_IN_A_PIECE = 250;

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
    out.write(rendered(Stream.of(headings)));
    // Ranked rows lie all over the heap, so fetching them takes long enough to share among cores.
    for (List<R> batch : pieces(rows, 16 * ROWS_IN_A_PIECE)) {
      for (byte[] piece :
          pieces(batch, ROWS_IN_A_PIECE).parallelStream()
              .map(some -> rendered(some.stream().map(this::valuesOf)))
              .toList()) {
        out.write(piece);
      }
    }
    out.flush();
  }

  private List<@Nullable Object> valuesOf(R row) {
    List<@Nullable Object> values = new ArrayList<>(cells.size());
    for (Function<R, @Nullable Object> cell : cells) {
      values.add(cell.apply(row));
    }
    return values;
  }

  private static byte[] rendered(Stream<? extends List<?>> records) {
    StringWriter text = new StringWriter(1 << 16);
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      records.forEach(
          values -> {
            String[] record = new String[values.size()];
            Arrays.setAll(record, at -> text(values.get(at)));
            csv.writeRecord(record);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }

  private static <T> List<List<T>> pieces(List<T> all, int size) {
    return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)))
        .toList();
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
