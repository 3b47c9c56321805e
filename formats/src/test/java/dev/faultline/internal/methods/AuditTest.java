package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.action;
import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.changed;
import static dev.faultline.internal.methods.Nodes.detection;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.item;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.node;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.rated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.audit.Rule;
import dev.faultline.internal.core.audit.Rules;
import dev.faultline.internal.core.audit.Topic;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.core.scheme.Treatment;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AuditTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 6, 15);
  private static final String DESIGN = "automotive-design";
  private static final Object DONE = is(Action.STATUS, ActionStatus.COMPLETED);
  private static final Object DROPPED = is(Action.STATUS, ActionStatus.NOT_IMPLEMENTED);
  private static final Object OWNER = is(Action.OWNER, "Design lead");
  private static final Object JUSTIFIED = is(Cause.JUSTIFICATION, "A second seal backs it up.");

  /**
   * A rule, what it must say of the first analysis, and a near miss in which it must find nothing.
   */
  record Case(String rule, String message, Analysis fires, Analysis quiet) {
    @Override
    public String toString() {
      return rule + ": " + message;
    }
  }

  private static Analysis one(int s, int o, int d, Object... parts) {
    return ofModes(DESIGN, rated("Leaks", s, o, d, parts));
  }

  private static Analysis acted(Object... actionParts) {
    return one(8, 6, 5, action(actionParts));
  }

  private static Analysis of(Node... modes) {
    return ofModes(DESIGN, modes);
  }

  private static Node share(double alpha) {
    return mode("Mode " + alpha, is(FailureMode.ALPHA, alpha));
  }

  static Stream<Case> cases() {
    Node drips = effect("Drips", 4);
    Node fire = effect("Fire", 9);
    Node worn = cause("Lip worn", 3, detection("Leak test", 3));
    Object rerated = is(Action.OCCURRENCE, 2);
    Object dated = is(Action.COMPLETED, TODAY);
    Object evidence = is(Action.EVIDENCE, "Report 7");
    Node tolerated =
        changed(item("Model", rated("Bias", 10, 9, 10)), is(Item.DECISION, Treatment.TOLERATE));
    return Stream.of(
        new Case(
            "rpn-mismatch",
            "RPN is 204, but 8 x 6 x 5 is 240",
            one(8, 6, 5, is(Cause.STATED_RPN, "204")),
            one(8, 6, 5, is(Cause.STATED_RPN, "240.0"))),
        new Case(
            "rpn-mismatch",
            "RPN is 100 (high)",
            one(10, 10, 10, is(Cause.STATED_RPN, "100 (high)")),
            one(10, 10, 10, is(Cause.STATED_RPN, "1,000"))),
        new Case(
            "rpn-mismatch",
            "new RPN is 90, but 8 x 2 x 5 is 80",
            acted(rerated, is(Action.STATED_RPN, "90")),
            acted(rerated, is(Action.STATED_RPN, "0"))),
        new Case(
            "priority-mismatch",
            "is High, but the table gives L",
            one(9, 2, 3, is(Cause.STATED_PRIORITY, "High")),
            one(9, 2, 3, is(Cause.STATED_PRIORITY, "l"))),
        new Case(
            "rating-missing",
            "Detection is not rated",
            of(mode("Leaks", fire, cause("Worn", 2))),
            ofModes("mil-std-1629a", mode("Leaks", drips, cause("Worn", 2)))),
        new Case(
            "rating-missing",
            "Severity is not rated",
            of(mode("Leaks", fire, node(Kind.EFFECT, "Drips"), worn)),
            of(mode("Leaks", effect("Fire", 11), worn))),
        new Case("rating-missing", "not rated at all", of(mode("Leaks")), one(1, 1, 1)),
        new Case(
            "rating-off-scale",
            "occurrence rating is \"11\"; this scale runs from 1 to 10",
            one(8, 11, 5),
            one(8, 10, 5)),
        new Case(
            "rating-off-scale",
            "new detection rating is \"0\"",
            acted(is(Action.DETECTION, 0)),
            acted(is(Action.DETECTION, 1))),
        new Case(
            "chain-incomplete",
            "has no effect",
            of(mode("Leaks", effect("", 4), worn)),
            of(mode("Leaks", drips, worn))),
        new Case(
            "chain-incomplete",
            "has no cause",
            of(mode("Leaks", drips)),
            of(mode("Leaks", drips, worn))),
        new Case(
            "action-missing",
            "Action is required",
            one(8, 6, 5, node(Kind.ACTION, "None")),
            one(8, 6, 5, JUSTIFIED)),
        new Case("action-missing", "Action is required", acted(DROPPED), acted()),
        new Case("action-missing", "Action is recommended", one(8, 4, 4), one(8, 2, 4)),
        new Case(
            "action-unassigned",
            "no owner",
            acted(is(Action.DUE, TODAY)),
            acted(OWNER, is(Action.DUE, TODAY))),
        new Case("action-unassigned", "no day", acted(OWNER), acted(DROPPED)),
        new Case(
            "action-overdue",
            "due on 2026-06-14",
            acted(is(Action.DUE, TODAY.minusDays(1))),
            acted(is(Action.DUE, TODAY))),
        new Case(
            "action-overdue",
            "due on 2025-06-15",
            acted(is(Action.DUE, TODAY.minusYears(1))),
            acted(DONE, is(Action.DUE, TODAY.minusYears(1)))),
        new Case(
            "action-unverified",
            "on 2026-07-15, which is still to come",
            acted(DONE, rerated, evidence, is(Action.COMPLETED, TODAY.plusMonths(1))),
            acted(DONE, rerated, evidence, dated)),
        new Case(
            "action-unverified",
            "no evidence, completion date or re-rating",
            acted(DONE),
            acted(DONE, evidence, dated, rerated)),
        new Case(
            "action-dropped",
            "no reason",
            acted(DROPPED),
            acted(DROPPED, is(Action.REMARKS, "It overheats."))),
        new Case(
            "severity-lowered",
            "from 8 to 5",
            acted(is(Action.SEVERITY, 5)),
            acted(is(Action.SEVERITY, 5), is(Action.CHANGES_DESIGN, true))),
        new Case(
            "rerating-unsupported",
            "no prevention action",
            acted(rerated, is(Action.PURPOSE, Purpose.DETECTION)),
            acted(rerated)),
        new Case(
            "rerating-unsupported",
            "no detection action",
            acted(is(Action.DETECTION, 2), is(Action.PURPOSE, Purpose.PREVENTION)),
            acted(is(Action.DETECTION, 5), is(Action.PURPOSE, Purpose.PREVENTION))),
        new Case(
            "severity-inconsistent",
            "severity 7 here, but 9",
            of(mode("Leaks", fire), mode("Sticks", effect(" FIRE.", 7))),
            of(mode("Leaks", effect("Flow > 5", 9)), mode("Sticks", effect("Flow < 5", 7)))),
        new Case(
            "severity-understated",
            "against severity 4, but its mode's worst effect has 9",
            of(mode("Leaks", drips, fire, changed(worn, is(Cause.LEADS_TO, List.of(drips.id()))))),
            of(mode("Leaks", drips, fire, changed(worn, is(Cause.LEADS_TO, List.of(fire.id())))))),
        new Case(
            "severe-accepted",
            "Severity is 3",
            ofModes("simple-3", rated("Leaks", 3, 2, 1)),
            ofModes("simple-3", rated("Leaks", 3, 2, 1, JUSTIFIED))),
        new Case("severe-accepted", "Severity is 9", one(9, 2, 2), one(8, 2, 2)),
        new Case(
            "detection-without-control",
            "rated 9",
            of(mode("Leaks", fire, cause("Worn", 2, detection("n/a", 9)))),
            of(mode("Leaks", fire, cause("Worn", 2, detection("", 10))))),
        new Case(
            "occurrence-without-prevention",
            "rated 1",
            one(8, 1, 5),
            one(
                8,
                1,
                5,
                node(Kind.CONTROL, "Keyed part", is(Control.PURPOSE, Purpose.PREVENTION)))),
        new Case(
            "occurrence-without-prevention",
            "rated 1",
            one(3, 1, 3),
            ofModes("simple-3", rated("Leaks", 3, 1, 3))),
        new Case(
            "cause-vague",
            "does not say what goes wrong",
            of(mode("Leaks", cause("Operator error.", 2))),
            of(mode("Leaks", cause("Operator error: seal fitted backwards", 2)))),
        new Case(
            "cause-vague",
            "only repeats",
            of(mode("Leaks", cause("leaks", 2))),
            of(mode("", cause("", 2)))),
        new Case(
            "duplicate-risk",
            "same mode and cause",
            of(rated("Leaks", 5, 5, 5), rated("leaks", 5, 2, 5)),
            analysis(
                DESIGN,
                item("Seal", rated("Leaks", 5, 5, 5)),
                item("Hose", rated("Leaks", 5, 5, 5)))),
        new Case("function-unanalysed", "function has no failure mode", of(), of(mode("Leaks"))),
        new Case(
            "function-unanalysed",
            "item has no function",
            analysis(DESIGN, node(Kind.ITEM, "Pump")),
            analysis(DESIGN, node(Kind.ITEM, "Pump", item("Seal", mode("Leaks"))))),
        new Case(
            "header-incomplete",
            "no team or date",
            of().with(Analysis.RESPONSIBLE, "Lead"),
            of().with(Analysis.RESPONSIBLE, "Lead")
                .with(Analysis.TEAM, "Design")
                .with(Analysis.REVISED, TODAY)),
        new Case(
            "alpha-total",
            "add up to 1.1",
            of(share(0.7), share(0.4)),
            of(share(0.1), share(0.2), share(0.7))),
        new Case(
            "alpha-total",
            "add up to 0.5",
            of(share(0.3), share(0.2)),
            of(share(0.33), share(0.33), share(0.33))),
        new Case(
            "treatment-unjustified",
            "is to tolerate, where the scheme says terminate",
            analysis("ethical", tolerated),
            analysis(
                "ethical",
                changed(tolerated, is(Item.DECISION_REASON, "Only used in a sandbox")))));
  }

  private static List<Finding> findings(Analysis analysis, String rule) {
    return Audit.of(analysis, TODAY).findings().stream()
        .filter(finding -> finding.rule().id().equals(rule))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aRuleFiresOnceOnItsFaultAndNotOnANearMiss(Case each) {
    assertThat(findings(each.fires(), each.rule()))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains(each.message());
    assertThat(findings(each.quiet(), each.rule())).isEmpty();
  }

  @Test
  void everyRuleOfTheWorksheetHasACase() {
    assertThat(cases().map(Case::rule).distinct())
        .containsExactlyElementsOf(
            Rules.all().stream().filter(rule -> !Rules.isOfPlan(rule)).map(Rule::id).toList());
  }

  @Test
  void theMilderCaseOfAnErrorIsAWarning() {
    assertThat(findings(of(rated("A", 8, 6, 5), rated("B", 8, 4, 4)), "action-missing"))
        .extracting(Finding::level)
        .containsExactly(RuleLevel.ERROR, RuleLevel.WARNING);
    assertThat(findings(of(share(1), share(0.5)), "alpha-total"))
        .extracting(Finding::level)
        .containsExactly(RuleLevel.ERROR);
    assertThat(findings(of(share(0.5)), "alpha-total"))
        .extracting(Finding::level)
        .containsExactly(RuleLevel.WARNING);
  }

  @Test
  void aTeamCanSwitchARuleOffChangeItsLevelOrWaiveAFinding() {
    Field<RuleLevel> level = Analysis.RULES.field("severe-accepted");
    assertThat(findings(one(10, 2, 2).with(level, RuleLevel.OFF), "severe-accepted")).isEmpty();
    assertThat(findings(one(10, 2, 2).with(level, RuleLevel.ERROR), "severe-accepted"))
        .extracting(Finding::level)
        .containsExactly(RuleLevel.ERROR);
    assertThat(
            findings(
                one(10, 2, 2, is(Node.WAIVED.field("severe-accepted"), "Agreed")),
                "severe-accepted"))
        .extracting(Finding::waiver)
        .containsExactly("Agreed");
  }

  @Test
  void whatASheetHasNoColumnForIsSaidOnce() {
    Analysis analysis = of(rated("A", 8, 6, 5, action()), rated("B", 8, 6, 5, action()));
    assertThat(Audit.ofSheet(analysis, TODAY, Set.of(Topic.DUE_DATE)).findings())
        .filteredOn(finding -> finding.rule().id().equals("action-unassigned"))
        .extracting(Finding::message)
        .containsExactly(
            "The sheet has no column for action owners; this concerns 2 rows.",
            "The action has no day on which it is due.",
            "The action has no day on which it is due.");
  }
}
