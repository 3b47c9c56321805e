package dev.faultline.internal.server.foundations;

import dev.faultline.internal.core.compare.Diff;
import dev.faultline.internal.core.compare.Merge;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.edits.SavedEdit;
import dev.faultline.internal.server.foundations.Derivations.Base;
import dev.faultline.internal.server.foundations.Derivations.Derivation;
import dev.faultline.internal.server.live.Signals;
import dev.faultline.internal.server.returns.OfferedChange;
import dev.faultline.internal.server.revisions.Revisions;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Author;
import dev.faultline.internal.server.store.Edit;
import dev.faultline.internal.server.store.Origin;
import io.swagger.v3.oas.annotations.Operation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Offers a derived analysis the changes of its foundation, and carries out what is decided. */
@RestController
@RequestMapping("/api/v1/analyses/{id}/foundation/update")
final class UpdateRoutes {
  static final String TOPIC = "foundation";

  /** The revision is the foundation's latest approved one. */
  record FoundationOffers(int revision, List<OfferedChange> offers) {}

  /** The edit is null where nothing was taken. */
  record FoundationUpdate(@Nullable SavedEdit edit) {}

  /** The foundation as a derived analysis is to see it. */
  private record Source(Derivation derivation, int revision, Analysis content) {}

  private final Analyses analyses;
  private final Revisions revisions;
  private final Derivations derivations;
  private final Access access;
  private final Signals signals;

  UpdateRoutes(
      Analyses analyses,
      Revisions revisions,
      Derivations derivations,
      Access access,
      Signals signals) {
    this.analyses = analyses;
    this.revisions = revisions;
    this.derivations = derivations;
    this.access = access;
    this.signals = signals;
  }

  @Operation(summary = "The foundation's changes that are not yet taken or declined")
  @GetMapping
  FoundationOffers offers(@PathVariable String id, Caller caller) {
    Source source = sourceOf(id, caller);
    Analysis ours = analyses.snapshot(id).analysis();
    Merge merge = merge(source, derivations.baseOf(source.derivation(), ours), ours);
    return new FoundationOffers(source.revision(), OfferedChange.allOf(merge));
  }

  @Operation(summary = "Take some offers in one edit, and decline others")
  @PostMapping
  FoundationUpdate decide(@PathVariable String id, @RequestBody Choices choices, Caller caller) {
    Source source = sourceOf(id, caller);
    if (source.revision() != choices.revision()) {
      throw new ResponseStatusException(
          HttpStatus.CONFLICT,
          "The foundation is at revision " + source.revision() + " now. Review its changes again.");
    }
    if (choices.take().isEmpty()) {
      // No edit, so that declining does not open a draft or end a review.
      analyses.holding(id, view -> settle(source, choices, view.analysis()));
      return new FoundationUpdate(null);
    }
    Edit edit =
        analyses.edit(
            id,
            Origin.by(Author.of(caller.accountId(), caller.name())),
            draft -> {
              Analysis ours = draft.view().analysis();
              draft.apply(Diff.between(ours, settle(source, choices, ours)));
            });
    return new FoundationUpdate(SavedEdit.of(edit));
  }

  /** Moves the base on, and gives the analysis as it is to be. */
  private Analysis settle(Source source, Choices choices, Analysis ours) {
    String id = source.derivation().analysisId();
    Base base = derivations.baseOf(source.derivation(), ours);
    Merge merge = merge(source, base, ours);
    Set<Integer> taken = OfferedChange.numbersOf(choices.take(), merge);
    Set<Integer> decided = new HashSet<>(OfferedChange.numbersOf(choices.decline(), merge));
    decided.addAll(taken);
    String label = taken.isEmpty() ? base.label() : derivations.newLabel(id, source.revision());
    Analysis merged = merge.accepting(proposal -> taken.contains(proposal.number()));
    if (decided.size() == merge.proposals().size()) {
      derivations.keep(id, new Base(label, source.revision()), null);
    } else {
      Analysis next = merge.baseAfter(proposal -> decided.contains(proposal.number()));
      derivations.keep(id, new Base(label, base.revision()), next);
    }
    signals.announce(id, TOPIC);
    signals.announce(source.derivation().foundationId(), TOPIC);
    return merged.with(Analysis.FOUNDATION_UPDATE, label);
  }

  private Source sourceOf(String id, Caller caller) {
    Derivation derivation = derivations.required(id);
    if (!access.may(caller, derivation.foundationId(), Role.VIEWER)) {
      throw new ResponseStatusException(
          HttpStatus.FORBIDDEN,
          "The foundation of this analysis is not shared with you. Its owner can change that.");
    }
    int revision = revisions.lastApproved(derivation.foundationId());
    return new Source(derivation, revision, inherited(derivation, revision));
  }

  private Merge merge(Source source, Base base, Analysis ours) {
    Analysis common =
        base.revision() >= source.revision()
            ? source.content()
            : derivations
                .contentOf(source.derivation().analysisId(), base)
                .orElseGet(() -> inherited(source.derivation(), base.revision()));
    return new Merge(common, ours, source.content());
  }

  private Analysis inherited(Derivation derivation, int revision) {
    return Inheritance.from(revisions.approved(derivation.foundationId(), revision));
  }
}
