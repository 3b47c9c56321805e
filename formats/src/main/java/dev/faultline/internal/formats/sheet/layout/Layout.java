package dev.faultline.internal.formats.sheet.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Where the table is and what its columns hold.
 *
 * @param header empty for a table with no headings
 * @param body from the first row that is read to the last; empty where there is none
 * @param columns from left to right, without those that have neither a heading nor content
 * @param otherSheets the names of the other sheets that look like an FMEA
 */
public record Layout(
    Grid grid, Rows header, Rows body, List<SheetColumn> columns, List<String> otherSheets) {
  public Layout {
    columns = List.copyOf(columns);
    otherSheets = List.copyOf(otherSheets);
  }

  /** The first column with this meaning. */
  public Optional<SheetColumn> column(Meaning meaning) {
    for (SheetColumn column : columns) {
      if (column.meaning() == meaning) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }

  public boolean has(Meaning meaning) {
    return column(meaning).isPresent();
  }

  /** Whether an analysis can be read with it. */
  public boolean isFmea() {
    return has(Meaning.MODE);
  }

  /** The same for all sheets that have these headings in these columns: 32 hexadecimal digits. */
  public String signature() {
    StringBuilder headings = new StringBuilder();
    for (SheetColumn column : columns) {
      if (!column.heading().isEmpty()) {
        headings.append(column.index()).append(' ');
        headings.append(column.heading().toLowerCase(Locale.ROOT)).append('\n');
      }
    }
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(headings.toString().getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
