package dev.faultline.internal.formats.json;

import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.assessment.FamilyCriticality;
import dev.faultline.internal.core.assessment.Inheritance;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.net.ModeName;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.RpnBand;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.Notice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of {@code assess} and of the API's assessment route. Keys may be added, never renamed.
 */
public final class AssessmentJson {
  private AssessmentJson() {}

  public static Map<String, @Nullable Object> plain(Assessment assessment, List<Notice> notices) {
    Scheme scheme = assessment.analysis().scheme();
    List<AssessedItem> items = AssessedItem.allIn(assessment);
    return Json.object(
        "title", assessment.analysis().title(),
        "scheme", scheme.id(),
        "summary", summary(assessment),
        "risks", Json.each(assessment.worstFirst(), AssessmentJson::risk),
        "items", Json.each(items, AssessmentJson::item),
        "families",
            scheme.families().isEmpty() ? null : families(FamilyCriticality.of(scheme, items)),
        "notices", Json.each(notices, AssessmentJson::notice));
  }

  /** The ratings and all that follows from them. */
  public static Map<String, @Nullable Object> plain(Evaluation evaluation) {
    RpnBand band = evaluation.band();
    return Json.object(
        "severity", evaluation.severity(),
        "occurrence", evaluation.occurrence(),
        "detection", evaluation.detection(),
        "rpn", evaluation.rpn(),
        "rpnBand", band == null ? null : band.name(),
        "actionPriority", evaluation.actionPriority(),
        "beyondAppetite", evaluation.beyondAppetite(),
        "verdict", evaluation.verdict(),
        "reason", evaluation.reason());
  }

  public static Object notice(Notice notice) {
    return Json.object("location", notice.location(), "message", notice.message());
  }

  private static Object summary(Assessment assessment) {
    return Json.object(
        "risks", assessment.risks().size(),
        "initial", counts(assessment.verdictCounts(AssessedRisk::initial)),
        "current", counts(assessment.verdictCounts(AssessedRisk::current)),
        "forecast", counts(assessment.verdictCounts(AssessedRisk::forecast)));
  }

  private static Object counts(Map<Verdict, Integer> counts) {
    Map<String, Integer> plain = new LinkedHashMap<>();
    counts.forEach((verdict, count) -> plain.put(verdict.keyword(), count));
    return plain;
  }

  private static Object risk(AssessedRisk assessed) {
    Risk risk = assessed.risk();
    Cause cause = risk.cause();
    Evaluation revised = assessed.revised();
    Map<String, @Nullable Object> plain =
        Json.object(
            "id", risk.id().value(),
            "location", risk.source(),
            "item", unlessEmpty(risk.item().name()),
            "function", risk.function().get(Node.TEXT),
            "mode", risk.mode().get(Node.TEXT),
            "effects", assessed.effects(),
            "cause", cause == null ? null : cause.get(Node.TEXT));
    plain.putAll(plain(assessed.initial()));
    plain.put("inheritedFrom", inheritance(assessed.inheritance()));
    plain.put("criticality", assessed.criticality());
    plain.put("revised", revised == null ? null : plain(revised));
    plain.put("current", revised == null ? null : plain(assessed.current()));
    plain.put("forecast", revised == null ? null : plain(assessed.forecast()));
    return plain;
  }

  private static @Nullable Object inheritance(@Nullable Inheritance inheritance) {
    return inheritance == null
        ? null
        : Json.object(
            "effect",
            unlessEmpty(inheritance.effect()),
            "origin",
            mode(inheritance.origin()),
            "through",
            mode(inheritance.through()));
  }

  private static Object mode(ModeName name) {
    return Json.object(
        "id",
        name.id().value(),
        "item",
        unlessEmpty(name.item()),
        "mode",
        unlessEmpty(name.mode()));
  }

  private static Object item(AssessedItem item) {
    List<AssessedItem.Sum> sums = item.criticality();
    Map<String, Double> worstPhase = new TreeMap<>();
    sums.forEach(sum -> worstPhase.merge(sum.severityClass().id(), sum.criticality(), Math::max));
    RiskClass riskClass = item.riskClass();
    return Json.object(
        "id", item.item().id().value(),
        "name", unlessEmpty(item.item().name()),
        "criticality", sums.isEmpty() ? null : worstPhase,
        "criticalityByPhase", sums.isEmpty() ? null : Json.each(sums, AssessmentJson::sum),
        "modesLeftOutOfCriticality", sums.isEmpty() ? null : item.modesLeftOutOfCriticality(),
        "riskClass", riskClass == null ? null : riskClass.id(),
        "globalRpn", item.globalRpn(),
        "recommendedTreatment", item.recommendedTreatment(),
        "treatment", item.treatment());
  }

  private static Object sum(AssessedItem.Sum sum) {
    return Json.object(
        "severityClass",
        sum.severityClass().id(),
        "missionPhase",
        sum.missionPhase(),
        "criticality",
        sum.criticality());
  }

  private static Object families(FamilyCriticality families) {
    return Json.each(
        families.families(),
        each ->
            Json.object(
                "family",
                each.family().id(),
                "modes",
                each.modes(),
                "modesNotFullyRated",
                each.modesNotFullyRated(),
                "measure",
                families.measure(),
                "sum",
                each.sum(),
                "share",
                each.share()));
  }

  private static @Nullable String unlessEmpty(String text) {
    return text.isEmpty() ? null : text;
  }
}
