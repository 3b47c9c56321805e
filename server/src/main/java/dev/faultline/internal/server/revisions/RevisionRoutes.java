package dev.faultline.internal.server.revisions;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.compare.Comparison;
import dev.faultline.internal.core.compare.Diff;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.edits.SavedEdit;
import dev.faultline.internal.server.lists.Paging;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Author;
import dev.faultline.internal.server.store.Origin;
import dev.faultline.internal.server.store.Snapshot;
import io.swagger.v3.oas.annotations.Operation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Listing, comparing and restoring revisions. */
@RestController
@RequestMapping("/api/v1/analyses/{id}")
final class RevisionRoutes {
  record ApprovedFindings(Paging paging, List<ApprovedFinding> findings) {}

  /** The node is null where the later version has no such row. */
  record ChangedRow(@Nullable NodeId node, String subject, List<String> changes) {}

  record ChangedRows(Paging paging, List<ChangedRow> rows) {}

  /** The version is the one that the sender saw, and is willing to replace. */
  record RestoreRequest(long version) {}

  private final Analyses analyses;
  private final Revisions revisions;
  private final RevisionRows rows;

  RevisionRoutes(Analyses analyses, Revisions revisions, RevisionRows rows) {
    this.analyses = analyses;
    this.revisions = revisions;
    this.rows = rows;
  }

  @Operation(summary = "The revisions. The first is the analysis as it stands")
  @GetMapping("/revisions")
  List<Revision> revisions(@PathVariable String id) {
    return revisions.all(id);
  }

  @Operation(summary = "What the audit found when a revision was approved")
  @GetMapping("/revisions/{number}/findings")
  ApprovedFindings findingsAtApproval(
      @PathVariable String id,
      @PathVariable int number,
      @RequestParam(defaultValue = "0") int offset) {
    List<ApprovedFinding> findings = rows.findings(id, number);
    Paging paging = Paging.of(findings, offset);
    return new ApprovedFindings(paging, paging.cut(findings).toList());
  }

  @Operation(summary = "What changed between two versions, such as those of two revisions")
  @GetMapping("/comparison")
  ChangedRows comparison(
      @PathVariable String id,
      @RequestParam long from,
      @RequestParam long to,
      @RequestParam(defaultValue = "0") int offset) {
    Analysis later = revisions.atVersion(id, to);
    List<Comparison.Row> changed = Comparison.byId(revisions.atVersion(id, from), later).rows();
    Set<NodeId> present = new HashSet<>();
    later.items().forEach(item -> item.walk(node -> present.add(node.id())));
    Paging paging = Paging.of(changed, offset);
    return new ChangedRows(
        paging,
        paging
            .cut(changed)
            .map(
                row ->
                    new ChangedRow(
                        present.contains(row.id()) ? row.id() : null, row.subject(), row.words()))
            .toList());
  }

  @Operation(summary = "Make the draft what an approved revision was, in one edit")
  @PostMapping("/revisions/{number}/restore")
  SavedEdit restoreRevision(
      @PathVariable String id,
      @PathVariable int number,
      @RequestBody RestoreRequest request,
      Caller caller) {
    Snapshot seen = analyses.snapshot(id);
    ReviewRoutes.checkSeen(request.version(), seen.version());
    Analysis approved = revisions.approved(id, number);
    List<Change> changes = Diff.between(seen.analysis(), approved);
    if (changes.isEmpty()) {
      throw new BadInputException(
          "The analysis is the same as revision " + number + ", so there is nothing to restore.");
    }
    return SavedEdit.of(
        analyses.edit(
            id,
            Origin.by(Author.of(caller.accountId(), caller.name())),
            draft -> {
              ReviewRoutes.checkSeen(seen.version(), draft.view().version());
              draft.apply(changes);
              // Rewording a mode rewords what links to it, which the revision may not have done.
              draft.apply(Diff.between(draft.view().analysis(), approved));
            }));
  }
}
