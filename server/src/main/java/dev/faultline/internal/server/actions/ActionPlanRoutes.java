package dev.faultline.internal.server.actions;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.server.lists.Paging;
import dev.faultline.internal.server.lists.RiskLine;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.NotFoundException;
import dev.faultline.internal.server.store.SearchText;
import dev.faultline.internal.server.store.Snapshot;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The actions of one analysis, risk by risk. */
@RestController
@RequestMapping("/api/internal/analyses/{id}/actions")
final class ActionPlanRoutes {
  record ActionPlan(List<StandingCount> counts, Paging paging, List<PlannedRisk> risks) {}

  record StandingCount(Standing standing, int risks) {}

  /**
   * A risk with the team's answer to it.
   *
   * @param modeId the risk's own id while the mode has no cause, and so no place for an action
   * @param severityHeld whether a lowered severity is ignored for want of a design change
   */
  record PlannedRisk(
      RiskLine risk,
      NodeId modeId,
      List<String> effects,
      List<String> controls,
      List<PlannedAction> actions,
      @Nullable String justification,
      boolean undecided,
      boolean severityHeld) {

    static PlannedRisk of(AssessedRisk assessed, LocalDate today) {
      Risk risk = assessed.risk();
      return new PlannedRisk(
          RiskLine.of(assessed),
          risk.mode().id(),
          assessed.effects(),
          RiskLine.wordings(risk.controls()),
          risk.actions().stream().map(action -> PlannedAction.of(action, today)).toList(),
          risk.node().get(Cause.JUSTIFICATION),
          Standing.UNDECIDED.holdsFor(assessed, today),
          assessed.severityHeld());
    }
  }

  record VersionedRisk(long version, PlannedRisk planned) {}

  private final Analyses analyses;
  private final Clock clock;

  ActionPlanRoutes(Analyses analyses, Clock clock) {
    this.analyses = analyses;
    this.clock = clock;
  }

  @Operation(summary = "Risks with their actions, the worst first by initial ratings")
  @GetMapping
  ActionPlan actionPlan(
      @PathVariable String id,
      @RequestParam(defaultValue = "plan") Standing standing,
      @RequestParam(defaultValue = "") String search,
      @RequestParam(defaultValue = "0") int offset) {
    LocalDate today = LocalDate.now(clock);
    List<AssessedRisk> found =
        Assessment.of(analyses.snapshot(id).analysis()).worstFirst().stream()
            .filter(
                each ->
                    search.isBlank()
                        || SearchText.matches(SearchText.folded(wordsOf(each.risk())), search))
            .toList();
    List<StandingCount> counts =
        Stream.of(Standing.values())
            .map(each -> new StandingCount(each, those(found, each, today).size()))
            .toList();
    List<AssessedRisk> listed = those(found, standing, today);
    Paging paging = Paging.of(listed, offset);
    return new ActionPlan(
        counts, paging, paging.cut(listed).map(each -> PlannedRisk.of(each, today)).toList());
  }

  @Operation(summary = "One risk with its actions; a mode's id stands for its first risk")
  @GetMapping("/{riskId}")
  VersionedRisk plannedRisk(@PathVariable String id, @PathVariable NodeId riskId) {
    Snapshot snapshot = analyses.snapshot(id);
    Analysis analysis = snapshot.analysis();
    return Risk.allIn(analysis).stream()
        .filter(risk -> risk.id().equals(riskId) || risk.mode().id().equals(riskId))
        .findFirst()
        .map(risk -> PlannedRisk.of(new Assessor(analysis).assess(risk), LocalDate.now(clock)))
        .map(planned -> new VersionedRisk(snapshot.version(), planned))
        .orElseThrow(() -> new NotFoundException("This risk is no longer in the analysis."));
  }

  private static List<AssessedRisk> those(
      List<AssessedRisk> risks, Standing standing, LocalDate today) {
    return risks.stream().filter(each -> standing.holdsFor(each, today)).toList();
  }

  private static String wordsOf(Risk risk) {
    return Stream.concat(
            Stream.of(risk.item().name(), risk.mode().text(), risk.node().text()),
            risk.actions().stream()
                .flatMap(
                    action ->
                        Stream.of(action.text(), requireNonNullElse(action.get(Action.OWNER), ""))))
        .collect(joining("\n"));
  }
}
