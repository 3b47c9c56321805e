package dev.faultline.internal.server.analyses;

import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.live.Signals;
import dev.faultline.internal.server.revisions.Revisions;
import dev.faultline.internal.server.store.Catalogue;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The list of analyses, and the bin. */
@RestController
@RequestMapping("/api/v1/analyses")
final class CatalogueRoutes {
  private final Catalogue catalogue;
  private final Access access;
  private final Signals signals;
  private final Revisions revisions;

  CatalogueRoutes(Catalogue catalogue, Access access, Signals signals, Revisions revisions) {
    this.revisions = revisions;
    this.catalogue = catalogue;
    this.access = access;
    this.signals = signals;
  }

  @Operation(summary = "The analyses that you may see, the last changed first")
  @GetMapping
  List<ListedAnalysis> list(
      @RequestParam(defaultValue = "") String search,
      @RequestParam(defaultValue = "false") boolean binned,
      Caller caller) {
    Function<String, Optional<Role>> roles = access.rolesOf(caller);
    return catalogue.search(search, binned).stream()
        .flatMap(
            each ->
                roles
                    .apply(each.id())
                    .map(
                        role ->
                            ListedAnalysis.of(
                                each, role, revisions.latestAt(each.id(), each.version())))
                    .stream())
        .toList();
  }

  @Operation(summary = "Move an analysis to the bin")
  @PostMapping("/{id}/bin")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Role.OWNER)
  void bin(@PathVariable String id) {
    catalogue.bin(id);
    signals.announce(id, "details");
  }

  @Operation(summary = "Take an analysis out of the bin")
  @PostMapping("/{id}/restore")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Role.OWNER)
  void restore(@PathVariable String id) {
    catalogue.restore(id);
    signals.announce(id, "details");
  }

  @Operation(summary = "Delete an analysis that is in the bin, for good")
  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Role.OWNER)
  void delete(@PathVariable String id) {
    catalogue.deleteForGood(id);
    signals.announce(id, "details");
  }
}
