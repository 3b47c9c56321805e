package dev.faultline.internal.server.comments;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.server.comments.CommentThread.Comment;
import dev.faultline.internal.server.comments.CommentThread.Resolution;
import dev.faultline.internal.server.store.NotFoundException;
import dev.faultline.internal.server.store.StoredText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stored threads. Write only while holding the analysis, which keeps the numbers apart. */
@Component
final class CommentRows {
  private static final String THREADS =
      """
      SELECT t.*, c.author_id, c.author_name, c.made_at, c.content
      FROM comment_thread t
      JOIN comment c ON c.analysis_id = t.analysis_id AND c.thread = t.number
      WHERE t.analysis_id = ? AND t.number BETWEEN ? AND ?
      ORDER BY t.number DESC, c.ordinal
      """;

  private final JdbcClient sql;

  CommentRows(JdbcClient sql) {
    this.sql = sql;
  }

  /** The latest first. */
  List<CommentThread> all(String id) {
    return between(id, 1, Integer.MAX_VALUE);
  }

  CommentThread thread(String id, int number) {
    return between(id, number, number).stream()
        .findFirst()
        .orElseThrow(() -> new NotFoundException("This analysis has no thread " + number + "."));
  }

  private List<CommentThread> between(String id, int first, int last) {
    List<CommentThread> threads = new ArrayList<>();
    sql.sql(THREADS)
        .params(id, first, last)
        .query(
            row -> {
              if (threads.isEmpty()
                  || threads.get(threads.size() - 1).number() != row.getInt("number")) {
                threads.add(withoutComments(row));
              }
              threads.get(threads.size() - 1).comments().add(comment(row));
            });
    return threads;
  }

  private static CommentThread withoutComments(ResultSet row) throws SQLException {
    List<?> subject = (List<?>) requireNonNull(Json.parse(row.getString("subject")));
    String resolver = row.getString("resolved_by");
    return new CommentThread(
        row.getInt("number"),
        new NodeId(row.getString("node_id")),
        subject.stream().map(String::valueOf).toList(),
        false,
        new ArrayList<>(),
        resolver == null
            ? null
            : new Resolution(resolver, Instant.ofEpochMilli(row.getLong("resolved_at"))));
  }

  private static Comment comment(ResultSet row) throws SQLException {
    return new Comment(
        row.getString("author_name"),
        row.getString("author_id"),
        Instant.ofEpochMilli(row.getLong("made_at")),
        row.getString("content"));
  }

  Map<String, Integer> openByNode(String id) {
    Map<String, Integer> counts = new TreeMap<>();
    sql.sql("SELECT node_id FROM comment_thread WHERE analysis_id = ? AND resolved_at IS NULL")
        .param(id)
        .query(
            row -> {
              counts.merge(row.getString(1), 1, Integer::sum);
            });
    return counts;
  }

  /** Gives the number of the new thread. */
  int begin(String id, NodeId node, List<String> subject) {
    int number =
        sql.sql("SELECT count(*) FROM comment_thread WHERE analysis_id = ?")
            .param(id)
            .query((row, at) -> row.getInt(1) + 1)
            .single();
    sql.sql(
            "INSERT INTO comment_thread (analysis_id, number, node_id, subject) VALUES (?, ?, ?, ?)")
        .params(id, number, node.value(), StoredText.json(subject))
        .update();
    return number;
  }

  void add(String id, int thread, int ordinal, Comment comment) {
    sql.sql(
            """
            INSERT INTO comment (analysis_id, thread, ordinal, author_id, author_name, made_at, content)
            VALUES (?, ?, ?, ?, ?, ?, ?)
            """)
        .params(id, thread, ordinal)
        .param(comment.accountId())
        .params(comment.name(), comment.time().toEpochMilli(), comment.text())
        .update();
  }

  /** The first resolution stands. */
  void resolve(String id, int thread, Resolution resolution) {
    sql.sql(
            """
            UPDATE comment_thread SET resolved_by = ?, resolved_at = ?
            WHERE analysis_id = ? AND number = ? AND resolved_at IS NULL
            """)
        .params(resolution.name(), resolution.time().toEpochMilli(), id, thread)
        .update();
  }

  void reopen(String id, int thread) {
    sql.sql(
            """
            UPDATE comment_thread SET resolved_by = NULL, resolved_at = NULL
            WHERE analysis_id = ? AND number = ?
            """)
        .params(id, thread)
        .update();
  }
}
