package dev.faultline.internal.server.plan;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.plan.PlanStart;
import dev.faultline.internal.core.plan.Step;
import dev.faultline.internal.core.plan.Steps;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.NotFoundException;
import dev.faultline.internal.server.store.Snapshot;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/internal/analyses/{id}/control-plan")
final class ControlPlanRoutes {
  private static final int MOST = 500;

  /** What a row can share with one step of the FMEA, and all steps to choose among. */
  record Shareable(long version, List<StepChoice> steps, List<CauseChoice> causes) {}

  record StepChoice(NodeId id, String name) {}

  record CauseChoice(String mode, Cause cause) {}

  private final Analyses analyses;
  private final Clock clock;

  ControlPlanRoutes(Analyses analyses, Clock clock) {
    this.analyses = analyses;
    this.clock = clock;
  }

  @Operation(
      summary = "A page of the control plan, or the page that has a given row, with its findings")
  @GetMapping
  ShownPlan controlPlan(
      @PathVariable String id,
      @RequestParam(defaultValue = "0") int offset,
      @RequestParam(defaultValue = "100") int limit,
      @RequestParam(required = false) @Nullable String row) {
    if (offset < 0 || limit < 1 || limit > MOST) {
      throw new BadInputException(
          "Give an offset of 0 or more, and a limit from 1 to " + MOST + ".");
    }
    return ShownPlan.of(
        analyses.snapshot(id),
        offset,
        limit,
        row == null ? null : new NodeId(row),
        LocalDate.now(clock));
  }

  @Operation(
      summary = "The causes of one process step with their controls, for a plan row to link to")
  @GetMapping("/steps/{stepId}")
  Shareable shareable(@PathVariable String id, @PathVariable String stepId) {
    Snapshot snapshot = analyses.snapshot(id);
    List<Step> steps = Steps.of(snapshot.analysis());
    Step step =
        steps.stream()
            .filter(each -> each.item().id().value().equals(stepId))
            .findFirst()
            .orElseThrow(
                () -> new NotFoundException("The analysis has no process step with this id."));
    return new Shareable(
        snapshot.version(),
        steps.stream()
            .map(each -> new StepChoice(each.item().id(), each.name().written()))
            .toList(),
        step.risks().stream()
            .flatMap(
                risk ->
                    Stream.ofNullable(risk.cause())
                        .map(cause -> new CauseChoice(risk.mode().text(), cause)))
            .toList());
  }

  @Operation(
      summary =
          "The changes that give the plan a row for all that it lacks of the FMEA, to be sent as one edit")
  @PostMapping("/start")
  List<Change> startOfPlan(@PathVariable String id) {
    return new PlanStart(analyses.snapshot(id).analysis()).changes();
  }
}
