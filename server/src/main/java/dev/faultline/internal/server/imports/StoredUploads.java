package dev.faultline.internal.server.imports;

import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.store.StoredText;
import dev.faultline.internal.server.store.Transactions;
import java.io.ByteArrayOutputStream;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Uploaded files in the store, until they are imported, a day old, or not among a person's last.
 */
@Component
final class StoredUploads {
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  record File(String name, byte[] content) {}

  private static final int PART_BYTES = 1 << 20;
  private static final int MOST_A_PERSON = 8;
  private static final Duration KEPT = Duration.ofDays(1);

  private final JdbcClient sql;
  private final Transactions transactions;
  private final Clock clock;

  StoredUploads(JdbcClient sql, Transactions transactions, Clock clock) {
    this.sql = sql;
    this.transactions = transactions;
    this.clock = clock;
  }

  /** Each part is a transaction, so that edits need not wait for a large file. */
  void add(Caller caller, String id, File file) {
    long now = clock.millis();
    makeRoom(caller, now);
    byte[] content = file.content();
    for (int from = 0; from < content.length; from += PART_BYTES) {
      int part = from / PART_BYTES;
      String text =
          Base64.getEncoder()
              .encodeToString(
                  Arrays.copyOfRange(content, from, Math.min(content.length, from + PART_BYTES)));
      transactions.run(
          () ->
              sql.sql(
                      """
                      INSERT INTO import_upload (id, part, account_id, file_name, saved_at, content)
                      VALUES (?, ?, ?, ?, ?, ?)
                      """)
                  .params(id, part, caller.key(), StoredText.plain(file.name()), now, text)
                  .update());
    }
  }

  boolean has(Caller caller, String id) {
    return sql.sql("SELECT id FROM import_upload WHERE id = ? AND part = 0 AND account_id = ?")
        .params(id, caller.key())
        .query(String.class)
        .optional()
        .isPresent();
  }

  Optional<File> get(String id) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    List<String> names =
        sql.sql("SELECT file_name, content FROM import_upload WHERE id = ? ORDER BY part")
            .param(id)
            .query(
                (row, number) -> {
                  content.writeBytes(Base64.getDecoder().decode(row.getString("content")));
                  return row.getString("file_name");
                })
            .list();
    return names.stream().findFirst().map(name -> new File(name, content.toByteArray()));
  }

  void remove(String id) {
    transactions.run(() -> sql.sql("DELETE FROM import_upload WHERE id = ?").param(id).update());
  }

  private void makeRoom(Caller caller, long now) {
    transactions.run(
        () ->
            sql.sql(
                    """
                    DELETE FROM import_upload
                    WHERE saved_at < :stale OR (account_id = :account AND id NOT IN (
                      SELECT id FROM import_upload WHERE account_id = :account
                      GROUP BY id ORDER BY max(saved_at) DESC LIMIT :kept))
                    """)
                .param("stale", now - KEPT.toMillis())
                .param("account", caller.key())
                .param("kept", MOST_A_PERSON - 1)
                .update());
  }
}
