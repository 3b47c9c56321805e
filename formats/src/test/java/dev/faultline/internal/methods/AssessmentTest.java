package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.action;
import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.detection;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.firstRisk;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.item;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.node;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.rated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.LossStatement;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.json.AssessmentJson;
import dev.faultline.internal.formats.json.Json;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessmentTest {
  private static final String DESIGN = "automotive-design";
  private static final Object DONE = is(Action.STATUS, ActionStatus.COMPLETED);

  private static List<Integer> ranks(Evaluation evaluation) {
    return Arrays.asList(
        evaluation.severity(), evaluation.occurrence(), evaluation.detection(), evaluation.rpn());
  }

  private static Evaluation ethical(Object... effectParts) {
    Node effect = node(Kind.EFFECT, "Harm", effectParts);
    return firstRisk(
            ofModes(
                "ethical", mode("Drifts", effect, cause("Old data", 2, detection("Review", 2)))))
        .initial();
  }

  @Test
  void aCauseIsRatedByTheWorstEffectAndTheBestControl() {
    Node mode =
        mode(
            "Leaks",
            effect("Drips", 4),
            effect("Fire", 9),
            cause("Worn", 3, detection("Look", 8), detection("Test", 2)));
    assertThat(ranks(firstRisk(ofModes(DESIGN, mode)).initial())).containsExactly(9, 3, 2, 54);
  }

  @Test
  void aCauseThatNamesItsEffectsIsRatedAgainstThoseAlone() {
    Node drips = effect("Drips", 4);
    Node mode =
        mode(
            "Leaks",
            drips,
            effect("Fire", 9),
            cause("Worn", 3, is(Cause.LEADS_TO, List.of(drips.id())), detection("Test", 2)));
    assertThat(firstRisk(ofModes(DESIGN, mode)).initial().severity()).isEqualTo(4);
  }

  @Test
  void aModeWithNoCauseIsOneUnratedRisk() {
    Evaluation initial = firstRisk(ofModes(DESIGN, mode("Leaks", effect("Fire", 9)))).initial();
    assertThat(ranks(initial)).containsExactly(9, null, null, null);
    assertThat(initial.reason()).isEqualTo("Unrated: occurrence is missing; detection is missing.");
  }

  @Test
  void anUnratedOrUnreadableEffectIsNotPassedOver() {
    Node cause = cause("Worn", 3, detection("Test", 2));
    for (Node other :
        List.of(
            node(Kind.EFFECT, "Fire"),
            effect("Fire", 11),
            node(Kind.EFFECT, "Fire", is(Effect.SEVERITY, new Rating.Unreadable("9?"))))) {
      Evaluation initial =
          firstRisk(ofModes(DESIGN, mode("Leaks", effect("Drips", 4), other, cause))).initial();
      assertThat(ranks(initial)).containsExactly(null, 3, 2, null);
      assertThat(initial.verdict()).isEqualTo(Verdict.UNRATED);
    }
  }

  @Test
  void anOffScaleControlIsNotPassedOver() {
    Evaluation initial =
        firstRisk(ofModes(DESIGN, rated("Leaks", 5, 5, 5, detection("Look", 0)))).initial();
    assertThat(initial.reason())
        .isEqualTo("Unrated: detection is \"0\", but this scale runs from 1 to 10.");
  }

  @Test
  void aReratingIsAForecastUntilItsActionIsCompleted() {
    AssessedRisk risk =
        firstRisk(
            ofModes(
                DESIGN,
                rated(
                    "Leaks",
                    9,
                    6,
                    7,
                    action(is(Action.DETECTION, 3)),
                    action(
                        DONE,
                        is(Action.OCCURRENCE, 2),
                        is(Action.COMPLETED, LocalDate.of(2026, 5, 1))),
                    action(
                        DONE,
                        is(Action.OCCURRENCE, 4),
                        is(Action.COMPLETED, LocalDate.of(2026, 2, 1))),
                    action(
                        is(Action.STATUS, ActionStatus.NOT_IMPLEMENTED),
                        is(Action.OCCURRENCE, 1)))));
    assertThat(ranks(risk.initial())).containsExactly(9, 6, 7, 378);
    assertThat(ranks(risk.current())).containsExactly(9, 2, 7, 126);
    assertThat(ranks(risk.forecast())).containsExactly(9, 2, 3, 54);
  }

  @Test
  void onlyADesignChangeLowersSeverity() {
    AssessedRisk claimed =
        firstRisk(ofModes(DESIGN, rated("Leaks", 9, 6, 7, action(DONE, is(Action.SEVERITY, 4)))));
    AssessedRisk earned =
        firstRisk(
            ofModes(
                DESIGN,
                rated(
                    "Leaks",
                    9,
                    6,
                    7,
                    action(DONE, is(Action.SEVERITY, 4), is(Action.CHANGES_DESIGN, true)))));
    assertThat(
            Stream.of(claimed.revised(), claimed.current(), claimed.forecast())
                .map(Evaluation::severity))
        .containsExactly(4, 9, 9);
    assertThat(claimed.severityHeld()).isTrue();
    assertThat(earned.current().severity()).isEqualTo(4);
  }

  @Test
  void risksAreOrderedByVerdictThenSeverityThenRpn() {
    Assessment assessment =
        Assessment.of(
            ofModes(
                DESIGN,
                mode("unrated", effect("Fire", 10)),
                rated("low", 10, 1, 1),
                rated("medium", 8, 4, 4),
                rated("high 8", 8, 9, 9),
                rated("high 9 small", 9, 6, 1),
                rated("high 9 large", 9, 6, 2)));
    assertThat(assessment.worstFirst())
        .extracting(risk -> risk.risk().mode().text())
        .containsExactly("high 9 large", "high 9 small", "high 8", "medium", "low", "unrated");
    assertThat(assessment.verdictCounts(AssessedRisk::initial).values())
        .containsExactly(3, 1, 1, 1);
  }

  @Test
  void whatIsBeyondTheAppetiteComesFirstWhateverItsVerdict() {
    Node annoying =
        mode(
            "annoying",
            effect("Slow", 2, is(Effect.SATISFACTION, 9)),
            cause("Load", 10, detection("Log", 9)));
    assertThat(Assessment.of(ofModes("ethical", annoying, rated("harmful", 6, 1, 1))).worstFirst())
        .extracting(risk -> risk.risk().mode().text() + " " + risk.initial().verdict().keyword())
        .containsExactly("harmful acceptable", "annoying action-required");
  }

  @Test
  void theWorstCriterionGoverns() {
    assertThat(
            ethical(is(Effect.CRITERIA.field("people"), 3), is(Effect.CRITERIA.field("rights"), 8))
                .severity())
        .isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({"5,9,9,false", "5,2,5,false", "6,9,6,true"})
  void satisfactionCountsOnlyWithinTheAppetite(
      int impact, int satisfaction, int severity, boolean beyond) {
    assertThat(ethical(is(Effect.SEVERITY, impact), is(Effect.SATISFACTION, satisfaction)))
        .extracting(Evaluation::severity, Evaluation::beyondAppetite)
        .containsExactly(severity, beyond);
  }

  @Test
  void satisfactionAloneIsNoSeverity() {
    assertThat(ethical(is(Effect.SATISFACTION, 4)).verdict()).isEqualTo(Verdict.UNRATED);
  }

  @ParameterizedTest
  @CsvSource({"B,,9", "B,8,8", "B,3,9", "B,10,10", "Z,3,"})
  void aLossStatementGivesItsClassAtLeast(String severityClass, Integer own, Integer severity) {
    Node loss =
        node(
            Kind.LOSS_STATEMENT,
            "Loss of the alarm",
            is(LossStatement.SEVERITY_CLASS, severityClass));
    Node effect =
        node(
            Kind.EFFECT,
            "Silent",
            is(Effect.LOSSES, List.of(loss.id())),
            is(Effect.SEVERITY, own == null ? null : Rating.of(own)));
    assertThat(
            firstRisk(analysis("ethical", loss, item("Alarm", mode("Mute", effect))))
                .initial()
                .severity())
        .isEqualTo(severity);
  }

  @Test
  void aPartTakesTheRiskClassOfTheItemAboveIt() {
    Node asset =
        node(
            Kind.ITEM,
            "Asset",
            is(Item.RISK_CLASS, "limited"),
            item("Part", rated("Drifts", 5, 6, 7)));
    assertThat(firstRisk(analysis("ethical", asset)).initial().verdict())
        .isEqualTo(Verdict.ACCEPTABLE);
  }

  @Test
  void aWithheldVerdictKeepsTheRpnAndSaysWhy() {
    Analysis analysis =
        ofModes(DESIGN, rated("Leaks", 2, 1, 5))
            .with(Analysis.VERDICTS_WITHHELD, "1 is worst here.");
    assertThat(firstRisk(analysis).initial())
        .extracting(
            Evaluation::rpn, Evaluation::actionPriority, Evaluation::verdict, Evaluation::reason)
        .containsExactly(10, null, Verdict.UNRATED, "No verdict: 1 is worst here.");
  }

  @Property(seed = "11")
  void aRiskIsUnratedExactlyWhereARankIsLackingOrVerdictsAreWithheld(@ForAll long seed) {
    Analysis analysis = new RandomAnalyses(seed).analysis();
    Assessment assessment = Assessment.of(analysis);
    for (AssessedRisk risk : assessment.worstFirst()) {
      boolean lacking =
          analysis.scheme().factors().stream()
              .anyMatch(factor -> risk.initial().rank(factor) == null);
      assertThat(risk.initial().verdict() == Verdict.UNRATED)
          .isEqualTo(lacking || analysis.get(Analysis.VERDICTS_WITHHELD) != null);
    }
    assertThat(Json.compact(AssessmentJson.plain(assessment, List.of())))
        .contains("\"risks\":" + assessment.risks().size());
    assertThat(Audit.of(analysis, LocalDate.EPOCH).findings())
        .allMatch(finding -> !finding.message().isBlank());
  }
}
