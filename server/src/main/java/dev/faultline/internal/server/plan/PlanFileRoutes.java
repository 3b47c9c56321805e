package dev.faultline.internal.server.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.core.plan.CrossCheck;
import dev.faultline.internal.core.plan.PlanIntake;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.plan.PlanFile;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.findings.ShownFinding;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Snapshot;
import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping(
    path = "/api/internal/analyses/{id}/control-plan",
    consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
final class PlanFileRoutes {
  /**
   * A team's own plan, set against this version of the analysis.
   *
   * @param sheets all that the file has, to choose another
   * @param absentRows how many stored rows the file does not have
   */
  record PlanReview(
      long version,
      int rows,
      List<String> sheets,
      long errors,
      long warnings,
      List<CrossFinding> findings,
      List<Notice> notices,
      List<PlanConsequence> consequences,
      int absentRows) {}

  /** The cell is in the file; it is null where the finding is on a node of the FMEA. */
  record CrossFinding(ShownFinding finding, @Nullable String cell) {}

  record PlanConsequence(PlanIntake.Fate fate, @Nullable String row, String words) {}

  private final Analyses analyses;
  private final Clock clock;

  PlanFileRoutes(Analyses analyses, Clock clock) {
    this.analyses = analyses;
    this.clock = clock;
  }

  @Operation(
      summary =
          "Cross-checks a control plan file, and says what taking it in would change; nothing is saved")
  @Needs(Role.VIEWER)
  @PostMapping("/review")
  PlanReview reviewPlan(
      @PathVariable String id,
      @RequestPart MultipartFile file,
      @RequestParam(required = false) @Nullable String sheet,
      @RequestParam(defaultValue = "false") boolean replace)
      throws IOException {
    Snapshot now = analyses.snapshot(id);
    PlanFile plan = read(file, sheet);
    CrossCheck check = CrossCheck.of(now.analysis(), plan.table());
    List<Finding> findings = Audit.of(now.analysis(), LocalDate.now(clock)).findingsOnPlan(check);
    PlanIntake intake = new PlanIntake(check, replace);
    List<Notice> notices = new ArrayList<>(plan.noticesWith(check));
    if (!plan.unusedTitle().isEmpty()) {
      notices.add(
          new Notice(
              null,
              "The plan shares the FMEA's header, so only its phase and number are taken from the title block. Not taken: "
                  + plan.unusedTitle().stream().map(Phrases::quoted).collect(joining(", "))
                  + "."));
    }
    return new PlanReview(
        now.version(),
        plan.table().lines().size(),
        plan.sheets(),
        ShownPlan.count(findings, RuleLevel.ERROR),
        ShownPlan.count(findings, RuleLevel.WARNING),
        ShownPlan.worstFirst(findings)
            .map(each -> new CrossFinding(ShownFinding.of(each), plan.addressOf(each).orElse(null)))
            .toList(),
        notices,
        intake.consequences().stream()
            .map(
                each ->
                    new PlanConsequence(
                        each.fate(),
                        each.line() == null ? null : plan.addressOf(each.line()),
                        each.words()))
            .toList(),
        intake.absentRows());
  }

  @Operation(
      summary = "The changes that take a reviewed control plan file in, to be sent as one edit")
  @PostMapping("/changes")
  List<Change> changesOfPlan(
      @PathVariable String id,
      @RequestParam long version,
      @RequestPart MultipartFile file,
      @RequestParam(required = false) @Nullable String sheet,
      @RequestParam(defaultValue = "false") boolean replace)
      throws IOException {
    Snapshot now = analyses.snapshot(id);
    if (now.version() != version) {
      throw new BadInputException(
          "The analysis was edited while you reviewed this file. Review it again.");
    }
    return new PlanIntake(CrossCheck.of(now.analysis(), read(file, sheet).table()), replace)
        .changes();
  }

  private static PlanFile read(MultipartFile file, @Nullable String sheet) throws IOException {
    return PlanFile.read(
        file.getBytes(), requireNonNullElse(file.getOriginalFilename(), "upload"), sheet);
  }
}
