package dev.faultline.internal.server.analyses;

import dev.faultline.internal.server.store.Catalogue;
import dev.faultline.internal.server.store.Listing;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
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

  CatalogueRoutes(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  @Operation(summary = "The analyses, the last changed first")
  @GetMapping
  List<Listing> list(
      @RequestParam(defaultValue = "") String search,
      @RequestParam(defaultValue = "false") boolean binned) {
    return catalogue.search(search, binned);
  }

  @Operation(summary = "Move an analysis to the bin")
  @PostMapping("/{id}/bin")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void bin(@PathVariable String id) {
    catalogue.bin(id);
  }

  @Operation(summary = "Take an analysis out of the bin")
  @PostMapping("/{id}/restore")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void restore(@PathVariable String id) {
    catalogue.restore(id);
  }

  @Operation(summary = "Delete an analysis that is in the bin, for good")
  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void delete(@PathVariable String id) {
    catalogue.deleteForGood(id);
  }
}
