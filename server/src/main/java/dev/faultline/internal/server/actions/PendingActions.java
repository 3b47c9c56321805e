package dev.faultline.internal.server.actions;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Catalogue;
import dev.faultline.internal.server.store.Listing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** The actions that someone still has to do, in all analyses outside the bin. */
@Component
final class PendingActions {
  /** An action with what it is for. The verdict is its risk's current one. */
  record Pending(
      Listing analysis, NodeId riskId, String mode, String cause, Verdict verdict, Action action) {

    /** On one line; empty where nobody is named. */
    String owner() {
      return requireNonNullElse(action.get(Action.OWNER), "").strip().replaceAll("\\s+", " ");
    }

    LocalDate dueOrNever() {
      return requireNonNullElse(action.get(Action.DUE), LocalDate.MAX);
    }
  }

  private record Found(long version, List<Pending> actions) {}

  private final Catalogue catalogue;
  private final Analyses analyses;
  private final Access access;

  /** Kept by analysis, so that the list reopens only those that were edited. */
  private final Map<String, Found> found = new HashMap<>();

  PendingActions(Catalogue catalogue, Analyses analyses, Access access) {
    this.catalogue = catalogue;
    this.analyses = analyses;
    this.access = access;
  }

  /**
   * Of the analyses that the caller may see: the longest overdue first, and those with no date
   * last.
   */
  synchronized List<Pending> byLateness(Caller caller) {
    List<Listing> listed = catalogue.list();
    found.keySet().retainAll(listed.stream().map(Listing::id).collect(Collectors.toSet()));
    Function<String, Optional<Role>> roles = access.rolesOf(caller);
    return listed.stream()
        .filter(listing -> roles.apply(listing.id()).isPresent())
        .sorted(Comparator.comparing(Listing::id))
        .flatMap(listing -> upToDate(listing).actions().stream())
        .sorted(Comparator.comparing(Pending::dueOrNever).thenComparing(Pending::verdict))
        .toList();
  }

  private Found upToDate(Listing listing) {
    return found.compute(
        listing.id(),
        (id, known) ->
            known != null && known.version() == listing.version() ? known : findIn(listing));
  }

  private Found findIn(Listing listing) {
    List<Pending> pending = new ArrayList<>();
    for (AssessedRisk assessed :
        Assessment.of(analyses.snapshot(listing.id()).analysis()).risks()) {
      Risk risk = assessed.risk();
      for (Action action : risk.actions()) {
        if (action.status().isPending()) {
          pending.add(
              new Pending(
                  listing,
                  risk.id(),
                  risk.mode().text(),
                  risk.node().text(),
                  assessed.current().verdict(),
                  action));
        }
      }
    }
    return new Found(listing.version(), pending);
  }
}
