package dev.faultline.internal.server.register;

import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.FamilyCriticality;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Tag;
import dev.faultline.internal.server.lists.Paging;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Snapshot;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/internal/analyses/{id}/register")
final class RegisterRoutes {
  record Assets(long version, Paging paging, List<Asset> assets) {}

  /**
   * Which concern carries the risk.
   *
   * @param byCriticality whether the sums are of criticality numbers, and not of weighted RPNs
   * @param untagged how many modes belong to none of the scheme's families
   * @param unrated how many modes have a risk with no RPN
   */
  record FamilyShares(
      boolean byCriticality, List<FamilyShare> families, int untagged, int unrated) {}

  record FamilyShare(
      String id,
      String name,
      int modes,
      int modesNotFullyRated,
      @Nullable Double sum,
      @Nullable Double share) {}

  record RegisterEntries(Paging paging, List<RegisterEntry> entries) {}

  private final Analyses analyses;

  RegisterRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(summary = "Each item's risk class, global RPN and treatment")
  @GetMapping("/assets")
  Assets assets(@PathVariable String id, @RequestParam(defaultValue = "0") int offset) {
    Snapshot snapshot = analyses.snapshot(id);
    List<AssessedItem> items = AssessedItem.allIn(Assessment.of(snapshot.analysis()));
    Paging paging = Paging.of(items, offset);
    return new Assets(snapshot.version(), paging, paging.cut(items).map(Asset::of).toList());
  }

  @Operation(summary = "Criticality by family, the heaviest first")
  @GetMapping("/families")
  FamilyShares familyShares(@PathVariable String id) {
    Assessment assessment = assessment(id);
    Scheme scheme = assessment.analysis().scheme();
    List<AssessedItem> items = AssessedItem.allIn(assessment);
    List<AssessedMode> modes = items.stream().flatMap(item -> item.modes().stream()).toList();
    FamilyCriticality criticality = FamilyCriticality.of(scheme, items);
    boolean byCriticality = criticality.measure() == FamilyCriticality.Measure.CRITICALITY;
    return new FamilyShares(
        byCriticality,
        criticality.families().stream()
            .map(
                each ->
                    new FamilyShare(
                        each.family().id(),
                        each.family().name(),
                        each.modes(),
                        each.modesNotFullyRated(),
                        each.sum(),
                        each.share()))
            .toList(),
        (int) modes.stream().filter(mode -> isUntagged(mode.mode(), scheme)).count(),
        byCriticality ? 0 : (int) modes.stream().filter(mode -> mode.highestRpn() == null).count());
  }

  @Operation(
      summary = "The risks with their families, drivers and both severities, the worst first")
  @GetMapping("/risks")
  RegisterEntries registerEntries(
      @PathVariable String id, @RequestParam(defaultValue = "0") int offset) {
    Assessment assessment = assessment(id);
    List<AssessedRisk> risks = assessment.worstFirst();
    Paging paging = Paging.of(risks, offset);
    return new RegisterEntries(
        paging,
        paging.cut(risks).map(risk -> RegisterEntry.of(risk, assessment.assessor())).toList());
  }

  private static boolean isUntagged(FailureMode mode, Scheme scheme) {
    return scheme.families().stream()
        .map(Tag::id)
        .noneMatch(mode.list(FailureMode.FAMILIES)::contains);
  }

  private Assessment assessment(String id) {
    return Assessment.of(analyses.snapshot(id).analysis());
  }
}
