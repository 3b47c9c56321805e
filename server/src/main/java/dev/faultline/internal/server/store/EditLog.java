package dev.faultline.internal.server.store;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.formats.json.ChangeJson;
import dev.faultline.internal.formats.json.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Every edit that was ever saved. Rows are added, and never altered. */
@Component
public final class EditLog {
  private final JdbcClient sql;
  private final JdbcTemplate batches;

  EditLog(JdbcClient sql, JdbcTemplate batches) {
    this.sql = sql;
    this.batches = batches;
  }

  void append(String analysisId, Edit edit, AnalysisView after) {
    Author author = edit.origin().author();
    sql.sql(
            """
            INSERT INTO edit (analysis_id, version, edit_id, client_id, made_at, author_id, author_name)
            VALUES (?, ?, ?, ?, ?, ?, ?)
            """)
        .params(analysisId, edit.version(), edit.origin().editId())
        .param(edit.origin().clientId())
        .param(edit.time().toEpochMilli())
        .param(author == null ? null : author.id())
        .param(author == null ? null : StoredText.plain(author.name()))
        .update();
    Trails trails = new Trails(after, edit.changes());
    batches.batchUpdate(
        """
        INSERT INTO edit_change (analysis_id, version, ordinal, content, subject, target)
        VALUES (?, ?, ?, ?, ?, ?)
        """,
        IntStream.range(0, edit.changes().size()).boxed().toList(),
        1_000,
        (statement, ordinal) -> {
          Change change = edit.changes().get(ordinal);
          statement.setString(1, analysisId);
          statement.setLong(2, edit.version());
          statement.setInt(3, ordinal);
          statement.setString(4, StoredText.json(ChangeJson.plain(change)));
          statement.setString(5, Mention.written(trails.subjectOf(change)));
          statement.setString(6, Mention.written(trails.targetOf(change)));
        });
  }

  Optional<Edit> withId(String analysisId, String editId) {
    return sql.sql("SELECT version FROM edit WHERE analysis_id = ? AND edit_id = ?")
        .params(analysisId, editId)
        .query((row, number) -> row.getLong(1))
        .optional()
        .map(version -> between(analysisId, version - 1, version).get(0));
  }

  /** The edits after one version, up to and including another, in order. */
  public List<Edit> between(String analysisId, long after, long upTo) {
    List<Edit> edits = new ArrayList<>();
    sql.sql(
            """
            SELECT e.version, e.edit_id, e.client_id, e.made_at, e.author_id, e.author_name, c.content
            FROM edit e
            LEFT JOIN edit_change c ON c.analysis_id = e.analysis_id AND c.version = e.version
            WHERE e.analysis_id = ? AND e.version > ? AND e.version <= ?
            ORDER BY e.version, c.ordinal
            """)
        .params(analysisId, after, upTo)
        .query(
            row -> {
              long version = row.getLong("version");
              if (edits.isEmpty() || edits.get(edits.size() - 1).version() != version) {
                Origin origin =
                    new Origin(row.getString("edit_id"), row.getString("client_id"), author(row));
                edits.add(new Edit(version, origin, time(row), new ArrayList<>()));
              }
              if (row.getString("content") != null) {
                edits.get(edits.size() - 1).changes().add(change(row));
              }
            });
    return edits;
  }

  /** The changes made before a given one, the latest first. */
  public List<LoggedChange> before(String analysisId, long version, int ordinal, int limit) {
    return sql.sql(
            """
            SELECT c.version, c.ordinal, e.made_at, e.author_id, e.author_name, c.content, c.subject, c.target
            FROM edit_change c
            JOIN edit e ON e.analysis_id = c.analysis_id AND e.version = c.version
            WHERE c.analysis_id = ? AND (c.version, c.ordinal) < (?, ?)
            ORDER BY c.version DESC, c.ordinal DESC
            LIMIT ?
            """)
        .params(analysisId, version, ordinal, limit)
        .query(
            (row, number) ->
                new LoggedChange(
                    row.getLong("version"),
                    row.getInt("ordinal"),
                    time(row),
                    author(row),
                    change(row),
                    Mention.read(row.getString("subject")),
                    Mention.read(row.getString("target"))))
        .list();
  }

  private static Instant time(ResultSet row) throws SQLException {
    return Instant.ofEpochMilli(row.getLong("made_at"));
  }

  private static @Nullable Author author(ResultSet row) throws SQLException {
    return Author.of(row.getString("author_id"), row.getString("author_name"));
  }

  private static Change change(ResultSet row) throws SQLException {
    return ChangeJson.read(Json.parse(row.getString("content")));
  }
}
