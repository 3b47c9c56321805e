package dev.faultline.internal.server.findings;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.audit.Rule;
import dev.faultline.internal.core.audit.Rules;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.core.plan.ControlPlan;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Snapshot;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class FindingRoutes {
  private static final int MOST = 1_000;

  /**
   * An audit rule with its standing in one analysis.
   *
   * @param chosenLevel null unless the team has set one
   */
  record RuleStanding(
      String id,
      String summary,
      String why,
      String remedy,
      RuleLevel usualLevel,
      @Nullable RuleLevel chosenLevel,
      long open) {}

  /**
   * A page of findings. The counts are of the whole analysis.
   *
   * @param total how many there are of the sort that was asked for
   */
  record FindingPage(
      long version,
      long errors,
      long warnings,
      long waived,
      List<RuleStanding> rules,
      int total,
      List<ShownFinding> findings) {}

  private record Opened(LiveAudit audit, Snapshot snapshot) {}

  private final Analyses analyses;
  private final Clock clock;

  FindingRoutes(Analyses analyses, Clock clock) {
    this.analyses = analyses;
    this.clock = clock;
  }

  @Operation(summary = "Audit findings, open or waived, errors first")
  @GetMapping("/api/v1/analyses/{id}/findings")
  FindingPage findings(
      @PathVariable String id,
      @RequestParam(required = false) @Nullable String rule,
      @RequestParam(defaultValue = "false") boolean waived,
      @RequestParam(defaultValue = "0") int offset,
      @RequestParam(defaultValue = "50") int limit) {
    if (offset < 0 || limit < 0 || limit > MOST) {
      throw new BadInputException(
          "Give an offset of 0 or more, and a limit from 0 to " + MOST + ".");
    }
    Rule only = rule == null ? null : Rules.named(rule);
    Opened opened =
        analyses.read(
            id,
            view -> new Opened(LiveAudit.of(view), new Snapshot(view.version(), view.analysis())));
    LiveAudit.Whole whole = opened.audit().whole(opened.snapshot(), LocalDate.now(clock));
    List<Finding> open = whole.findings().stream().filter(Finding::isOpen).toList();
    long errors = open.stream().filter(finding -> finding.level() == RuleLevel.ERROR).count();
    List<Finding> asked =
        whole.findings().stream()
            .filter(
                finding ->
                    finding.isOpen() != waived && (only == null || only.equals(finding.rule())))
            .sorted(Comparator.comparing(Finding::level))
            .toList();
    return new FindingPage(
        whole.version(),
        errors,
        open.size() - errors,
        whole.findings().size() - open.size(),
        standings(opened.snapshot().analysis(), open),
        asked.size(),
        asked.stream().skip(offset).limit(limit).map(ShownFinding::of).toList());
  }

  private static List<RuleStanding> standings(Analysis analysis, List<Finding> open) {
    Map<String, Long> counts =
        open.stream()
            .collect(Collectors.groupingBy(finding -> finding.rule().id(), Collectors.counting()));
    boolean planned = ControlPlan.existsIn(analysis);
    return Rules.all().stream()
        .filter(rule -> planned || !Rules.isOfPlan(rule))
        .map(
            rule ->
                new RuleStanding(
                    rule.id(),
                    rule.summary(),
                    rule.why(),
                    rule.remedy(),
                    rule.level(),
                    analysis.get(Analysis.RULES.field(rule.id())),
                    counts.getOrDefault(rule.id(), 0L)))
        .toList();
  }
}
