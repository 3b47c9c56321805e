package dev.faultline.internal.server.revisions;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.server.store.NotFoundException;
import dev.faultline.internal.server.store.Snapshot;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stored steps and snapshots. Rows are added, and never altered. */
@Component
final class RevisionRows {
  /** All that an approval keeps. */
  record Frozen(long version, AuditResult audit, String findings, String content) {
    static Frozen of(Snapshot snapshot, LocalDate day) {
      List<ApprovedFinding> findings = ApprovedFinding.allIn(snapshot.analysis(), day);
      return new Frozen(
          snapshot.version(),
          AuditResult.of(findings),
          ApprovedFinding.packed(findings),
          Packed.of(snapshot.analysis()));
    }
  }

  private final JdbcClient sql;

  RevisionRows(JdbcClient sql) {
    this.sql = sql;
  }

  /** The latest first. */
  List<Revision> allAt(String id, long version) {
    List<Step> steps =
        sql.sql("SELECT * FROM revision_step WHERE analysis_id = ? ORDER BY ordinal")
            .param(id)
            .query(
                (row, number) ->
                    new Step(
                        Keyword.parse(Step.Type.class, row.getString("type")),
                        row.getLong("version"),
                        row.getString("author_name"),
                        row.getString("author_id"),
                        Instant.ofEpochMilli(row.getLong("made_at")),
                        row.getString("note")))
            .list();
    return Revision.allAt(version, steps, steps.isEmpty() ? Map.of() : audits(id));
  }

  private Map<Integer, AuditResult> audits(String id) {
    Map<Integer, AuditResult> audits = new HashMap<>();
    sql.sql("SELECT number, errors, warnings, waived FROM revision WHERE analysis_id = ?")
        .param(id)
        .query(
            row -> {
              audits.put(
                  row.getInt(1), new AuditResult(row.getInt(2), row.getInt(3), row.getInt(4)));
            });
    return audits;
  }

  void add(String id, int revision, Step step) {
    sql.sql(
            """
            INSERT INTO revision_step (analysis_id, ordinal, revision, type, version, author_id,
                                       author_name, made_at, note)
            VALUES (?, (SELECT count(*) FROM revision_step WHERE analysis_id = ?), ?, ?, ?, ?, ?, ?, ?)
            """)
        .params(id, id, revision, step.type().keyword(), step.version())
        .param(step.accountId())
        .params(step.name(), step.time().toEpochMilli(), step.note())
        .update();
  }

  void freeze(String id, int number, Frozen frozen) {
    AuditResult audit = frozen.audit();
    sql.sql(
            """
            INSERT INTO revision (analysis_id, number, version, errors, warnings, waived, findings, content)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?)
            """)
        .params(id, number, frozen.version(), audit.errors(), audit.warnings(), audit.waived())
        .params(frozen.findings(), frozen.content())
        .update();
  }

  int lastApproved(String id) {
    return sql.sql("SELECT coalesce(max(number), 0) FROM revision WHERE analysis_id = ?")
        .param(id)
        .query((row, number) -> row.getInt(1))
        .single();
  }

  Optional<Integer> approvedAt(String id, long version) {
    return sql.sql("SELECT number FROM revision WHERE analysis_id = ? AND version = ?")
        .params(id, version)
        .query((row, number) -> row.getInt(1))
        .optional();
  }

  Snapshot snapshot(String id, int number) {
    return sql.sql("SELECT version, content FROM revision WHERE analysis_id = ? AND number = ?")
        .params(id, number)
        .query((row, at) -> new Snapshot(row.getLong(1), Packed.analysisOf(row.getString(2))))
        .optional()
        .orElseThrow(() -> notApproved(number));
  }

  List<ApprovedFinding> findings(String id, int number) {
    return sql.sql("SELECT findings FROM revision WHERE analysis_id = ? AND number = ?")
        .params(id, number)
        .query((row, at) -> ApprovedFinding.unpacked(row.getString(1)))
        .optional()
        .orElseThrow(() -> notApproved(number));
  }

  private static NotFoundException notApproved(int number) {
    return new NotFoundException("This analysis has no approved revision " + number + ".");
  }
}
