package dev.faultline.internal.server.backup;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a backup holds.
 *
 * @param rows by table
 */
public record Contents(Instant made, Map<String, Long> rows) {
  public long rowsOf(String table) {
    return rows.getOrDefault(table, 0L);
  }

  /** Counts the rows that pass through it. */
  static final class Tally implements BackupFile.Sink {
    private final Map<String, Long> rows = new HashMap<>();
    private final BackupFile.@Nullable Sink next;
    private String table = "";

    Tally(BackupFile.@Nullable Sink next) {
      this.next = next;
    }

    @Override
    public void table(String name, List<String> columns) throws IOException, SQLException {
      table = name;
      if (next != null) {
        next.table(name, columns);
      }
    }

    @Override
    public void row(List<?> values) throws IOException, SQLException {
      rows.merge(table, 1L, Long::sum);
      if (next != null) {
        next.row(values);
      }
    }

    Contents contents(BackupFile.Heading heading) {
      return new Contents(heading.made(), Map.copyOf(rows));
    }
  }
}
