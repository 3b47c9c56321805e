package dev.faultline.internal.core.audit;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.core.plan.ControlPlan;
import dev.faultline.internal.core.plan.CrossCheck;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the rules over an analysis, with the levels and waivers that its team has set. */
public final class Audit {
  private record Key(String rule, NodeId node, Kind kind, Field<?> field, String message) {}

  private record Gap(Rule rule, Topic topic) {}

  private final Analysis analysis;
  private final Setting setting;

  private Audit(Assessor assessor, LocalDate today, @Nullable Set<Topic> columns) {
    analysis = assessor.analysis();
    setting = new Setting(analysis.scheme(), assessor, today, columns);
  }

  public static Audit of(Analysis analysis, LocalDate today) {
    return of(new Assessor(analysis), today);
  }

  public static Audit of(Assessor assessor, LocalDate today) {
    return new Audit(assessor, today, null);
  }

  /** For an analysis just read from a sheet: what it has no column for is said once. */
  public static Audit ofSheet(Analysis analysis, LocalDate today, Set<Topic> columns) {
    Set<Topic> present = new HashSet<>(columns);
    // Many forms keep the due date in the owner's column.
    if (Risk.allIn(analysis).stream()
        .flatMap(risk -> risk.actions().stream())
        .anyMatch(action -> action.get(Action.DUE) != null)) {
      present.add(Topic.DUE_DATE);
    }
    return new Audit(new Assessor(analysis), today, present);
  }

  /**
   * Every finding, waived ones included: those across modes, the rest in worksheet order, then
   * those on the control plan.
   */
  public List<Finding> findings() {

    return Stream.concat(findingsWithoutPlan().stream(), findingsOnStoredPlan().stream()).toList();
  }

  /** For where a team's own plan is checked in place of the stored one. */
  public List<Finding> findingsWithoutPlan() {

    Assessment assessment = Assessment.of(setting.assessor());

    Collected found = new Collected();
    checkAcrossModes(assessment, found);
    checkEach(assessment.risks(), found);
    return found.findings();
  }

  /** The findings that depend on nothing but these risks, such as those of one edited mode. */
  public List<Finding> findingsOn(List<AssessedRisk> risks) {
    Collected found = new Collected();
    checkEach(risks, found);
    return found.findings();
  }

  /** The findings that {@link #findingsOn} cannot give, since they take the whole analysis. */
  public List<Finding> findingsAcrossModes(Assessment assessment) {
    Collected found = new Collected();
    checkAcrossModes(assessment, found);
    return Stream.concat(found.findings().stream(), findingsOnStoredPlan().stream()).toList();
  }

  /** Those of the control plan rules. */
  public List<Finding> findingsOnPlan(CrossCheck plan) {
    Collected found = new Collected();
    for (Check.OfPlan check : switchedOn(Check.OfPlan.class)) {
      check.faultsIn(plan).forEach(fault -> found.add(check.rule(), fault));
    }
    return found.findings();
  }

  private List<Finding> findingsOnStoredPlan() {
    return ControlPlan.existsIn(analysis)
        ? findingsOnPlan(CrossCheck.of(new ControlPlan(analysis)))
        : List.of();
  }

  private void checkAcrossModes(Assessment assessment, Collected found) {
    for (Check.OfAnalysis check : switchedOn(Check.OfAnalysis.class)) {
      check.faultsIn(assessment, setting).forEach(fault -> found.add(check.rule(), fault));
    }
  }

  private void checkEach(List<AssessedRisk> risks, Collected found) {
    List<Check.OfRisk> checks = switchedOn(Check.OfRisk.class);
    for (AssessedRisk risk : risks) {
      for (Check.OfRisk check : checks) {
        check.faultsIn(risk, setting).forEach(fault -> found.add(check.rule(), fault));
      }
    }
  }

  private <C extends Check> List<C> switchedOn(Class<C> scope) {
    return Rules.CHECKS.stream()
        .filter(scope::isInstance)
        .map(scope::cast)
        .filter(check -> chosenLevel(check.rule()) != RuleLevel.OFF)
        .toList();
  }

  private @Nullable RuleLevel chosenLevel(Rule rule) {
    return analysis.get(Analysis.RULES.field(rule.id()));
  }

  private Finding finding(Rule rule, Fault fault) {
    RuleLevel level =
        fault.lesser() ? RuleLevel.WARNING : requireNonNullElse(chosenLevel(rule), rule.level());
    String subject = fault.path().stream().filter(part -> !part.isBlank()).collect(joining(" / "));
    String waiver = fault.node().get(Node.WAIVED.field(rule.id()));
    return new Finding(
        rule,
        level,
        fault.node().id(),
        fault.kind(),
        fault.field(),
        subject,
        fault.message(),
        waiver == null || waiver.isBlank() ? null : waiver);
  }

  /** A mode's causes share its effects, so one fault can be reported several times. */
  private final class Collected {
    private final Set<Key> seen = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Gap, List<Fault>> gaps = new LinkedHashMap<>();

    void add(Rule rule, Fault fault) {
      if (!seen.add(
          new Key(rule.id(), fault.node().id(), fault.kind(), fault.field(), fault.message()))) {
        return;
      }
      Topic wants = fault.wants();
      if (wants != null && setting.sheetLacks(wants)) {
        gaps.computeIfAbsent(new Gap(rule, wants), gap -> new ArrayList<>()).add(fault);
      } else {
        findings.add(finding(rule, fault));
      }
    }

    List<Finding> findings() {
      return Stream.concat(
              gaps.entrySet().stream().map(gap -> once(gap.getKey(), gap.getValue())),
              findings.stream())
          .toList();
    }

    private Finding once(Gap gap, List<Fault> faults) {
      String extent = faults.size() == 1 ? "1 row" : faults.size() + " rows";
      String message =
          "The sheet has no column for " + gap.topic().words() + "; this concerns " + extent + ".";
      Fault fault =
          Fault.at(
              List.of("the column for " + gap.topic().words()), analysis, Analysis.TITLE, message);
      return finding(gap.rule(), fault.lesser(faults.stream().allMatch(Fault::lesser)));
    }
  }
}
