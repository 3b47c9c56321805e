package dev.faultline.internal.server.store;

import dev.faultline.internal.core.BadInputException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Which analyses there are, and the bin. Nothing here loads an analysis. */
@Component
public final class Catalogue {
  private static final String LISTING =
      """
      SELECT a.*, (SELECT count(*) FROM node n
                   WHERE n.analysis_id = a.id AND n.pending_due < :today) AS overdue_actions
      FROM analysis a
      """;

  private final JdbcClient sql;
  private final Transactions transactions;
  private final OpenAnalyses opened;
  private final Clock clock;

  Catalogue(JdbcClient sql, Transactions transactions, OpenAnalyses opened, Clock clock) {
    this.sql = sql;
    this.transactions = transactions;
    this.opened = opened;
    this.clock = clock;
  }

  /** All that are not in the bin, the last changed first. */
  public List<Listing> list() {
    return search("", false);
  }

  /** Those whose header holds every word, either in the bin or outside it. */
  public List<Listing> search(String words, boolean binned) {
    List<Listing> found = new ArrayList<>();
    listings(
            binned
                ? "WHERE binned_at IS NOT NULL ORDER BY binned_at DESC, id"
                : "WHERE binned_at IS NULL ORDER BY changed_at DESC, id")
        .query(
            row -> {
              if (SearchText.matches(row.getString("search_text"), words)) {
                found.add(listing(row));
              }
            });
    return found;
  }

  public Listing listing(String id) {
    return listings("WHERE id = :id")
        .param("id", id)
        .query((row, number) -> listing(row))
        .optional()
        .orElseThrow(() -> NotFoundException.analysis(id));
  }

  /** The refusal for an id that names no analysis. */
  public static NotFoundException unknown(String id) {
    return NotFoundException.analysis(id);
  }

  /** Empty unless it is in the bin. */
  public Optional<Instant> binnedAt(String id) {
    return sql.sql("SELECT binned_at FROM analysis WHERE id = ? AND binned_at IS NOT NULL")
        .param(id)
        .query((row, number) -> Instant.ofEpochMilli(row.getLong(1)))
        .optional();
  }

  public void bin(String id) {
    alter(id, "UPDATE analysis SET binned_at = coalesce(binned_at, :now) WHERE id = :id");
  }

  public void restore(String id) {
    alter(id, "UPDATE analysis SET binned_at = NULL WHERE id = :id");
  }

  /** Only what is in the bin can go, so that no single step loses an analysis. */
  public void deleteForGood(String id) {
    if (!alter(id, "DELETE FROM analysis WHERE id = :id AND binned_at IS NOT NULL")) {
      throw new BadInputException("Move this analysis to the bin before deleting it for good.");
    }
    opened.close(id);
  }

  private boolean alter(String id, String statement) {
    return transactions.get(
        () ->
            sql.sql(statement).param("id", listing(id).id()).param("now", clock.millis()).update()
                > 0);
  }

  private JdbcClient.StatementSpec listings(String condition) {
    return sql.sql(LISTING + condition).param("today", LocalDate.now(clock).toString());
  }

  private static Listing listing(ResultSet row) throws SQLException {
    return new Listing(
        row.getString("id"),
        row.getString("title"),
        row.getString("scheme_id"),
        row.getString("scheme_name"),
        row.getLong("version"),
        row.getInt("risks"),
        row.getInt("open_high_risks"),
        row.getInt("unrated_risks"),
        row.getInt("overdue_actions"),
        Instant.ofEpochMilli(row.getLong("created_at")),
        Instant.ofEpochMilli(row.getLong("changed_at")),
        row.getObject("binned_at") == null ? null : Instant.ofEpochMilli(row.getLong("binned_at")));
  }
}
