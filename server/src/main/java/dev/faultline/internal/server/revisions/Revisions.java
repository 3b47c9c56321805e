package dev.faultline.internal.server.revisions;

import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Edit;
import dev.faultline.internal.server.store.EditLog;
import dev.faultline.internal.server.store.NotFoundException;
import dev.faultline.internal.server.store.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the revisions of an analysis. */
@Component
public final class Revisions {
  /** Published within the transaction that approves a revision. */
  public record Approval(String analysisId) {}

  /** A revision with its content. */
  public record Edition(Revision revision, Analysis analysis) {}

  private final Analyses analyses;
  private final EditLog log;
  private final RevisionRows rows;

  Revisions(Analyses analyses, EditLog log, RevisionRows rows) {
    this.analyses = analyses;
    this.log = log;
    this.rows = rows;
  }

  /** The latest first: that one is the analysis as it stands. */
  List<Revision> all(String id) {
    return rows.allAt(id, analyses.snapshot(id).version());
  }

  /** The revision with this number or, with none, the analysis as it stands. */
  public Edition edition(String id, @Nullable Integer number) {
    Snapshot now = analyses.snapshot(id);
    Revision latest = rows.allAt(id, now.version()).get(0);
    if (number == null || number == latest.number()) {
      return new Edition(latest, now.analysis());
    }
    Snapshot frozen = rows.snapshot(id, number);
    return new Edition(rows.allAt(id, frozen.version()).get(0), frozen.analysis());
  }

  /** Without loading the analysis. */
  public Revision latestAt(String id, long version) {
    return rows.allAt(id, version).get(0);
  }

  /** The number of the latest approved revision; 0 while there is none. */
  public int lastApproved(String id) {
    return rows.lastApproved(id);
  }

  /** The content of an approved revision. */
  public Analysis approved(String id, int number) {
    return rows.snapshot(id, number).analysis();
  }

  /** A version that was never approved is found by taking back the edits since. */
  Analysis atVersion(String id, long version) {
    Snapshot now = analyses.snapshot(id);
    if (version < 0 || version > now.version()) {
      throw new NotFoundException(
          "There is no version %s; this analysis is at version %s."
              .formatted(version, now.version()));
    }
    if (version == now.version()) {
      return now.analysis();
    }
    return rows.approvedAt(id, version)
        .map(number -> approved(id, number))
        .orElseGet(() -> without(log.between(id, version, now.version()), now.analysis()));
  }

  private static Analysis without(List<Edit> edits, Analysis analysis) {
    Editor editor = new Editor(analysis);
    for (int at = edits.size() - 1; at >= 0; at--) {
      editor.apply(edits.get(at).inverse());
    }
    return editor.analysis();
  }
}
