package dev.faultline.internal.server.store;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.Notice;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The one row that each analysis has, and its import notices. */
@Component
final class AnalysisRows {
  record State(long version, RiskCounts counts, boolean binned) {}

  private static final String STATE = "version, risks, open_high_risks, unrated_risks, binned_at";

  private final JdbcClient sql;
  private final JdbcTemplate batches;

  AnalysisRows(JdbcClient sql, JdbcTemplate batches) {
    this.sql = sql;
    this.batches = batches;
  }

  State state(String id) {
    return state("SELECT " + STATE + " FROM analysis WHERE id = ?", id);
  }

  /** Until the transaction ends, no other server can edit this analysis. */
  State lock(String id) {
    return state("UPDATE analysis SET version = version WHERE id = ? RETURNING " + STATE, id);
  }

  private State state(String statement, String id) {
    return sql.sql(statement)
        .param(id)
        .query(
            (row, number) ->
                new State(
                    row.getLong("version"),
                    new RiskCounts(
                        row.getInt("risks"),
                        row.getInt("open_high_risks"),
                        row.getInt("unrated_risks")),
                    row.getObject("binned_at") != null))
        .optional()
        .orElseThrow(() -> NotFoundException.analysis(id));
  }

  void insert(String id, Analysis analysis, RiskCounts counts, Instant now) {
    describing(
            """
            INSERT INTO analysis (id, version, title, search_text, scheme_id, scheme_name,
                                  risks, open_high_risks, unrated_risks, created_at, changed_at)
            VALUES (:id, 0, :title, :search, :schemeId, :schemeName, :risks, :high, :unrated,
                    :now, :now)
            """,
            analysis,
            counts)
        .param("id", id)
        .param("now", now.toEpochMilli())
        .update();
  }

  void update(String id, Edit edit, Analysis analysis, RiskCounts counts) {
    describing(
            """
            UPDATE analysis
            SET version = :version, title = :title, search_text = :search, scheme_id = :schemeId,
                scheme_name = :schemeName, risks = :risks, open_high_risks = :high,
                unrated_risks = :unrated,
                changed_at = :now
            WHERE id = :id
            """,
            analysis,
            counts)
        .param("id", id)
        .param("version", edit.version())
        .param("now", edit.time().toEpochMilli())
        .update();
  }

  private JdbcClient.StatementSpec describing(
      String statement, Analysis analysis, RiskCounts counts) {
    return sql.sql(statement)
        .param("title", StoredText.plain(analysis.title()))
        .param("search", StoredText.plain(SearchText.of(analysis)))
        .param("schemeId", StoredText.plain(analysis.scheme().id()))
        .param("schemeName", StoredText.plain(analysis.scheme().name()))
        .param("risks", counts.risks())
        .param("high", counts.openHigh())
        .param("unrated", counts.unrated());
  }

  void insertNotices(String id, List<Notice> notices) {
    List<Object[]> rows = new ArrayList<>();
    for (Notice notice : notices) {
      String location = notice.location() == null ? null : StoredText.plain(notice.location());
      rows.add(new Object[] {id, rows.size(), location, StoredText.plain(notice.message())});
    }
    batches.batchUpdate(
        "INSERT INTO import_notice (analysis_id, ordinal, location, message) VALUES (?, ?, ?, ?)",
        rows);
  }

  List<Notice> notices(String id) {
    return sql.sql(
            "SELECT location, message FROM import_notice WHERE analysis_id = ? ORDER BY ordinal")
        .param(id)
        .query((row, number) -> new Notice(row.getString("location"), row.getString("message")))
        .list();
  }
}
