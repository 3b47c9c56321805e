package dev.faultline.internal.server.foundations;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.server.revisions.Packed;
import dev.faultline.internal.server.store.NotFoundException;
import dev.faultline.internal.server.store.StoredText;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Which analysis is derived from which, and how much of its foundation each has decided on. */
@Component
final class Derivations {
  /** The revision is the one that it began as. */
  record Derivation(String analysisId, String foundationId, int revision) {}

  /**
   * The base of the next merge, as far as it can be known without unpacking it.
   *
   * @param label the analysis's {@link Analysis#FOUNDATION_UPDATE} while this base holds. An undo
   *     or a restore takes that field back, and with it the base.
   * @param revision the latest of which every change has been decided on
   */
  record Base(String label, int revision) {}

  private static final String AT_FIRST = "";

  private final JdbcClient sql;

  Derivations(JdbcClient sql) {
    this.sql = sql;
  }

  void add(Derivation derivation) {
    sql.sql("INSERT INTO derivation (analysis_id, foundation_id, revision) VALUES (?, ?, ?)")
        .params(derivation.analysisId(), derivation.foundationId(), derivation.revision())
        .update();
    keep(derivation.analysisId(), new Base(AT_FIRST, derivation.revision()), null);
  }

  void remove(String id) {
    sql.sql("DELETE FROM derivation WHERE analysis_id = ?").param(id).update();
  }

  Optional<Derivation> of(String id) {
    return where("analysis_id", id).stream().findFirst();
  }

  Derivation required(String id) {
    return of(id)
        .orElseThrow(() -> new NotFoundException("This analysis does not follow a foundation."));
  }

  List<Derivation> from(String foundationId) {
    return where("foundation_id", foundationId);
  }

  private List<Derivation> where(String column, String id) {
    return sql.sql(
            "SELECT analysis_id, foundation_id, revision FROM derivation WHERE " + column + " = ?")
        .param(id)
        .query((row, at) -> new Derivation(row.getString(1), row.getString(2), row.getInt(3)))
        .list();
  }

  /** With a label that is not known here, the first base holds, and no change is missed. */
  Base baseOf(Derivation derivation, Analysis derived) {
    String label = requireNonNullElse(derived.get(Analysis.FOUNDATION_UPDATE), AT_FIRST);
    return labelled(derivation.analysisId(), StoredText.plain(label))
        .or(() -> labelled(derivation.analysisId(), AT_FIRST))
        .orElseGet(() -> new Base(AT_FIRST, derivation.revision()));
  }

  /** Empty where the base is exactly its revision of the foundation. */
  Optional<Analysis> contentOf(String id, Base base) {
    return sql.sql(
            """
            SELECT content FROM derivation_base
            WHERE analysis_id = ? AND label = ? AND content IS NOT NULL
            """)
        .params(id, base.label())
        .query((row, at) -> Packed.analysisOf(row.getString(1)))
        .optional();
  }

  /** A label that no base of this analysis has had, which History can show. */
  String newLabel(String id, int revision) {
    String label = "revision " + revision;
    for (int step = 2; labelled(id, label).isPresent(); step++) {
      label = "revision " + revision + " (" + step + ")";
    }
    return label;
  }

  void keep(String id, Base base, @Nullable Analysis content) {
    sql.sql(
            """
            INSERT INTO derivation_base (analysis_id, label, revision, content) VALUES (?, ?, ?, ?)
            ON CONFLICT (analysis_id, label)
            DO UPDATE SET revision = excluded.revision, content = excluded.content
            """)
        .params(id, base.label(), base.revision())
        .param(content == null ? null : Packed.of(content))
        .update();
  }

  private Optional<Base> labelled(String id, String label) {
    return sql.sql("SELECT revision FROM derivation_base WHERE analysis_id = ? AND label = ?")
        .params(id, label)
        .query((row, at) -> new Base(label, row.getInt(1)))
        .optional();
  }
}
