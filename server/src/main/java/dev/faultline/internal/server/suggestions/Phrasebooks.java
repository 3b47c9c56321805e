package dev.faultline.internal.server.suggestions;

import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.NodeJson;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Catalogue;
import dev.faultline.internal.server.store.Listing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/**
 * A phrasebook for each analysis outside the bin, read from the store without opening the analysis.
 */
@Component
final class Phrasebooks {
  private final Map<String, Phrasebook> byAnalysis = new HashMap<>();
  private final Catalogue catalogue;
  private final Analyses analyses;
  private final JdbcTemplate sql;

  Phrasebooks(Catalogue catalogue, Analyses analyses, JdbcTemplate sql) {
    this.catalogue = catalogue;
    this.analyses = analyses;
    this.sql = sql;
  }

  /** The wordings that pass the test, with how often each is used in all. */
  synchronized Map<String, Integer> matching(WordingKind kind, Predicate<String> test) {
    List<Listing> listed = catalogue.list();
    byAnalysis.keySet().retainAll(listed.stream().map(Listing::id).collect(Collectors.toSet()));
    Map<String, Integer> found = new HashMap<>();
    for (Listing listing : listed) {
      upToDate(listing)
          .usesOf(kind)
          .forEach(
              (text, uses) -> {
                if (test.test(text)) {
                  found.merge(text, uses, Integer::sum);
                }
              });
    }
    return found;
  }

  private Phrasebook upToDate(Listing listing) {
    Phrasebook book = byAnalysis.computeIfAbsent(listing.id(), this::read);
    if (book.version() >= listing.version()) {
      return book;
    }
    return analyses.read(
        listing.id(),
        view -> {
          book.catchUpWith(view);
          return book;
        });
  }

  /** In one statement, so that the version belongs to the wordings. */
  private Phrasebook read(String analysisId) {
    Phrasebook book = new Phrasebook();
    RowCallbackHandler adding =
        row -> {
          Kind kind = Kind.valueOf(row.getString("kind"));
          Fields fields = NodeJson.readFields(kind, Json.parse(row.getString("fields")));
          book.add(kind.node(new NodeId(row.getString("id")), fields), row.getLong("version"));
        };
    sql.query(
        """
        SELECT a.version, n.id, n.kind, n.fields
        FROM analysis a JOIN node n ON n.analysis_id = a.id
        WHERE a.id = ?
        """,
        adding,
        analysisId);
    return book;
  }
}
