package dev.faultline.internal.server.foundations;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.foundations.Derivations.Derivation;
import dev.faultline.internal.server.live.Signals;
import dev.faultline.internal.server.revisions.Revisions;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Catalogue;
import dev.faultline.internal.server.store.Listing;
import dev.faultline.internal.server.store.Transactions;
import io.swagger.v3.oas.annotations.Operation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/**
 * Both ends of the tie between a foundation and its descendants. Each shows only what the caller
 * may see.
 */
@RestController
@RequestMapping("/api/v1/analyses/{id}")
final class FoundationRoutes {
  /**
   * Where an analysis comes from.
   *
   * @param foundation null too where the caller may not see it
   */
  record Ancestry(boolean derived, @Nullable Relative foundation) {}

  /**
   * The analysis at the other end, and how the derived one stands.
   *
   * @param derivedFrom the foundation's revision that the derived one began as
   * @param decidedUpTo the latest revision of which it has taken or declined every change
   * @param latest the foundation's latest approved revision
   */
  record Relative(
      String id, String title, int derivedFrom, int decidedUpTo, int latest, boolean behind) {}

  record NewDescendant(String title) {}

  private final Analyses analyses;
  private final Catalogue catalogue;
  private final Revisions revisions;
  private final Derivations derivations;
  private final Access access;
  private final Transactions transactions;
  private final Signals signals;

  FoundationRoutes(
      Analyses analyses,
      Catalogue catalogue,
      Revisions revisions,
      Derivations derivations,
      Access access,
      Transactions transactions,
      Signals signals) {
    this.analyses = analyses;
    this.catalogue = catalogue;
    this.revisions = revisions;
    this.derivations = derivations;
    this.access = access;
    this.transactions = transactions;
    this.signals = signals;
  }

  @Operation(summary = "The foundation that this analysis follows, and whether it is behind")
  @GetMapping("/foundation")
  Ancestry ancestry(@PathVariable String id, Caller caller) {
    Optional<Derivation> derivation = derivations.of(id);
    return new Ancestry(
        derivation.isPresent(),
        derivation
            .filter(found -> access.may(caller, found.foundationId(), Role.VIEWER))
            .map(found -> relative(catalogue.listing(found.foundationId()), found))
            .orElse(null));
  }

  @Operation(summary = "Stop following the foundation, for good. The content stays as it is")
  @DeleteMapping("/foundation")
  @Needs(Role.OWNER)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void detach(@PathVariable String id) {
    Derivation derivation = derivations.required(id);
    transactions.run(() -> derivations.remove(id));
    signals.announce(id, UpdateRoutes.TOPIC);
    signals.announce(derivation.foundationId(), UpdateRoutes.TOPIC);
  }

  @Operation(summary = "The analyses derived from this one, those that are behind first")
  @GetMapping("/descendants")
  List<Relative> descendants(@PathVariable String id, Caller caller) {
    return derivations.from(id).stream()
        .filter(each -> access.may(caller, each.analysisId(), Role.VIEWER))
        .filter(each -> catalogue.binnedAt(each.analysisId()).isEmpty())
        .map(each -> relative(catalogue.listing(each.analysisId()), each))
        .sorted(
            Comparator.comparing((Relative each) -> !each.behind())
                .thenComparing(Relative::title, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  @Operation(summary = "Derive a new analysis from the latest approved revision of this one")
  @PostMapping("/descendants")
  @Needs(Role.VIEWER)
  @ResponseStatus(HttpStatus.CREATED)
  Relative derive(@PathVariable String id, @RequestBody NewDescendant request, Caller caller) {
    String title = request.title().strip();
    if (title.isEmpty()) {
      throw new BadInputException("An analysis needs a title.");
    }
    int revision = revisions.lastApproved(id);
    if (revision == 0) {
      throw new BadInputException(
          "Only an approved revision can be a foundation, and this analysis has none yet.");
    }
    Analysis content =
        Inheritance.from(revisions.approved(id, revision)).with(Analysis.TITLE, title);
    String derived =
        transactions.get(
            () -> {
              String made = access.owning(caller, () -> analyses.create(content, List.of()));
              derivations.add(new Derivation(made, id, revision));
              signals.announce(id, UpdateRoutes.TOPIC);
              return made;
            });
    return new Relative(derived, title, revision, revision, revision, false);
  }

  @EventListener
  void tellDescendants(Revisions.Approval approval) {
    signals.announce(approval.analysisId(), UpdateRoutes.TOPIC);
    derivations
        .from(approval.analysisId())
        .forEach(each -> signals.announce(each.analysisId(), UpdateRoutes.TOPIC));
  }

  private Relative relative(Listing other, Derivation derivation) {
    Analysis derived = analyses.snapshot(derivation.analysisId()).analysis();
    int decided = derivations.baseOf(derivation, derived).revision();
    int latest = revisions.lastApproved(derivation.foundationId());
    return new Relative(
        other.id(), other.title(), derivation.revision(), decided, latest, decided < latest);
  }
}
