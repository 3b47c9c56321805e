package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.Treatment;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An item with the figures that sum over its own failure modes.
 *
 * @param riskClass null in a scheme without risk classes, as are global RPN and treatment
 */
public record AssessedItem(
    Item item, List<AssessedMode> modes, @Nullable RiskClass riskClass, boolean withheld) {
  /** Cr: the criticality numbers of one severity class and one mission phase, summed. */
  public record Sum(RankClass severityClass, @Nullable String missionPhase, double criticality) {}

  private record Group(RankClass severityClass, @Nullable String missionPhase) {}

  /** The items that have failure modes, in worksheet order. */
  public static List<AssessedItem> allIn(Assessment assessment) {
    Map<NodeId, List<AssessedMode>> byItem = new LinkedHashMap<>();
    for (AssessedMode mode : AssessedMode.allIn(assessment)) {
      byItem.computeIfAbsent(mode.item().id(), id -> new ArrayList<>()).add(mode);
    }
    return byItem.values().stream().map(modes -> of(modes, assessment.analysis())).toList();
  }

  private static AssessedItem of(List<AssessedMode> modes, Analysis analysis) {
    Risk first = modes.get(0).risks().get(0).risk();
    return new AssessedItem(
        first.item(),
        modes,
        analysis.scheme().riskClass(first.riskClassId()),
        analysis.get(Analysis.VERDICTS_WITHHELD) != null);
  }

  /** One sum for each class and phase that has a mode with a criticality number. */
  public List<Sum> criticality() {
    Map<Group, BigDecimal> sums = new LinkedHashMap<>();
    for (AssessedMode mode : modes) {
      Double criticality = mode.criticality();
      RankClass severityClass = mode.severityClass();
      if (criticality != null && severityClass != null) {
        Group group = new Group(severityClass, mode.mode().get(FailureMode.MISSION_PHASE));
        sums.merge(group, BigDecimal.valueOf(criticality), BigDecimal::add);
      }
    }
    return sums.entrySet().stream()
        .map(
            sum ->
                new Sum(
                    sum.getKey().severityClass(),
                    sum.getKey().missionPhase(),
                    Criticality.finite(sum.getValue())))
        .toList();
  }

  /** How many modes are in none of the sums, for want of a class or a criticality number. */
  public int modesLeftOutOfCriticality() {
    return (int)
        modes.stream()
            .filter(mode -> mode.criticality() == null || mode.severityClass() == null)
            .count();
  }

  /** Each mode's highest RPN times its share, summed. Null while a mode lacks an RPN. */
  public @Nullable Double globalRpn() {
    if (riskClass == null || modes.stream().anyMatch(mode -> mode.highestRpn() == null)) {
      return null;
    }
    return Criticality.finite(
        weightedRpns().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** By mode id. Modes with no alpha share equally what the others leave. */
  Map<NodeId, BigDecimal> weightedRpns() {
    BigDecimal left = BigDecimal.ONE;
    int unshared = 0;
    for (AssessedMode mode : modes) {
      Double alpha = mode.mode().get(FailureMode.ALPHA);
      left = alpha == null ? left : left.subtract(BigDecimal.valueOf(alpha));
      unshared += alpha == null ? 1 : 0;
    }
    // Where the others leave nothing, a share of 0 would hide the mode: it counts as one of equals.
    BigDecimal equalShare =
        left.signum() > 0
            ? left.divide(BigDecimal.valueOf(Math.max(1, unshared)), MathContext.DECIMAL128)
            : BigDecimal.ONE.divide(BigDecimal.valueOf(modes.size()), MathContext.DECIMAL128);
    Map<NodeId, BigDecimal> weighted = new HashMap<>();
    for (AssessedMode mode : modes) {
      Double alpha = mode.mode().get(FailureMode.ALPHA);
      Integer rpn = mode.highestRpnSoFar();
      if (rpn != null) {
        weighted.put(
            mode.mode().id(),
            BigDecimal.valueOf(rpn)
                .multiply(alpha == null ? equalShare : BigDecimal.valueOf(alpha)));
      }
    }
    return weighted;
  }

  /** What the scheme calls for, by global RPN and risk class. */
  public @Nullable Treatment recommendedTreatment() {
    if (riskClass == null || withheld) {
      return null;
    }
    if (riskClass.tolerateUpTo() == null && riskClass.treatUpTo() == null) {
      return riskClass.beyond();
    }
    Double globalRpn = globalRpn();
    return globalRpn == null ? null : riskClass.treatmentFor(globalRpn);
  }

  /** The team's recorded decision, else what the scheme calls for. */
  public @Nullable Treatment treatment() {
    Treatment decision = item.get(Item.DECISION);
    return decision == null ? recommendedTreatment() : decision;
  }

  /** Why the scheme calls for its treatment, or for none. Null in a scheme without risk classes. */
  public @Nullable String treatmentReason() {
    if (riskClass == null) {
      return null;
    }
    Treatment recommended = recommendedTreatment();
    if (recommended == null) {
      return withheld
          ? "Verdicts are withheld."
          : "There is no global RPN until all of the item's risks are rated.";
    }
    List<String> limits = new ArrayList<>();
    if (riskClass.tolerateUpTo() != null) {
      limits.add("tolerate to " + riskClass.tolerateUpTo());
    }
    if (riskClass.treatUpTo() != null) {
      limits.add("treat to " + riskClass.treatUpTo());
    }
    limits.add((limits.isEmpty() ? "always " : "else ") + riskClass.beyond().words());
    Double globalRpn = globalRpn();
    String figure =
        globalRpn == null
            ? "Risk"
            : "Global RPN " + Numbers.exact(Math.round(globalRpn * 100) / 100.0) + " in risk";
    return figure + " class " + riskClass.name() + ": " + String.join(", ", limits) + ".";
  }
}
