package dev.faultline.internal.server.backup;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.server.store.StoredText;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the rows of a backup into their tables, a batch at a time. */
final class Insertion implements BackupFile.Sink {
  private static final int BATCH_SIZE = 1 << 20;

  private final Connection connection;
  private @Nullable PreparedStatement insert;

  /** Roughly, in bytes. */
  private long batched;

  Insertion(Connection connection) {
    this.connection = connection;
  }

  @Override
  public void table(String name, List<String> columns) throws SQLException {
    finish();
    insert =
        connection.prepareStatement(
            "INSERT INTO %s (%s) VALUES (%s)"
                .formatted(
                    Tables.quoted(name),
                    columns.stream().map(Tables::quoted).collect(joining(", ")),
                    String.join(", ", Collections.nCopies(columns.size(), "?"))));
  }

  @Override
  public void row(List<?> values) throws SQLException {
    PreparedStatement statement = requireNonNull(insert);
    for (int at = 0; at < values.size(); at++) {
      Object value = values.get(at);
      // SQLite takes a null character, which PostgreSQL would refuse.
      statement.setObject(at + 1, value instanceof String text ? StoredText.plain(text) : value);
      batched += 32 + (value instanceof String text ? text.length() : 0);
    }
    statement.addBatch();
    if (batched > BATCH_SIZE) {
      statement.executeBatch();
      batched = 0;
    }
  }

  void finish() throws SQLException {
    if (insert != null) {
      insert.executeBatch();
      insert.close();
      insert = null;
    }
  }
}
