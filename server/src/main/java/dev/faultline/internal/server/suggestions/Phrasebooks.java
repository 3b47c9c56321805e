package dev.faultline.internal.server.suggestions;

import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.NodeJson;
import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Catalogue;
import dev.faultline.internal.server.store.Listing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
  private final Access access;

  Phrasebooks(Catalogue catalogue, Analyses analyses, JdbcTemplate sql, Access access) {
    this.catalogue = catalogue;
    this.analyses = analyses;
    this.sql = sql;
    this.access = access;
  }

  /**
   * The wordings that pass the test, with how often each is used in all that the caller may see.
   */
  synchronized Map<String, Integer> matching(
      Caller caller, WordingKind kind, Predicate<String> test) {
    List<Listing> listed = catalogue.list();
    byAnalysis.keySet().retainAll(listed.stream().map(Listing::id).collect(Collectors.toSet()));
    Map<String, Integer> found = new HashMap<>();
    Function<String, Optional<Role>> roles = access.rolesOf(caller);
    for (Listing listing : listed) {
      if (roles.apply(listing.id()).isEmpty()) {
        continue;
      }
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
