package dev.faultline.internal.core.audit;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.FailureMode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class AlphaTotal implements Check.OfAnalysis {
  /** Shares are rounded when they are written: six modes of 0.167, or three of 0.33, are whole. */
  private static final BigDecimal MOST = new BigDecimal("1.005");

  private static final BigDecimal LEAST = new BigDecimal("0.99");

  @Override
  public Rule rule() {
    return Rule.error(
        "alpha-total",
        "An item's alphas add up to more than 1. A warning where they fall short.",
        "Alpha is a mode's share of the item's failures: too much inflates criticality, and too little means that a mode is missing.",
        "Correct the shares, or add the modes that make up the rest.");
  }

  @Override
  public Stream<Fault> faultsIn(Assessment assessment, Setting setting) {
    return AssessedItem.allIn(assessment).stream()
        .flatMap(
            item ->
                byPhase(item).entrySet().stream()
                    .flatMap(phase -> faults(item, phase.getKey(), phase.getValue())));
  }

  private static Map<String, List<FailureMode>> byPhase(AssessedItem item) {
    return item.modes().stream()
        .map(AssessedMode::mode)
        .collect(
            Collectors.groupingBy(
                mode -> requireNonNullElse(mode.get(FailureMode.MISSION_PHASE), ""),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private static Stream<Fault> faults(AssessedItem item, String phase, List<FailureMode> modes) {
    List<FailureMode> shared =
        modes.stream().filter(mode -> mode.get(FailureMode.ALPHA) != null).toList();
    if (shared.isEmpty()) {
      return Stream.empty();
    }
    BigDecimal total = totalOf(shared);
    boolean over = total.compareTo(MOST) > 0;
    // Under a global RPN, modes with no alpha take up the rest.
    boolean restIsTaken = item.riskClass() != null && shared.size() < modes.size();
    boolean wholeOverPhases =
        isWhole(totalOf(item.modes().stream().map(AssessedMode::mode).toList()));
    String message =
        "The alphas of this item"
            + (phase.isEmpty() ? "" : " in the phase " + Wording.quoted(phase))
            + " add up to "
            + Numbers.exact(total.doubleValue())
            + ", not 1.";
    return Fault.when(
        over || (!isWhole(total) && !restIsTaken && !wholeOverPhases),
        () ->
            Fault.at(List.of(item.item().name(), phase), shared.get(0), FailureMode.ALPHA, message)
                .lesser(!over));
  }

  private static boolean isWhole(BigDecimal total) {
    return total.compareTo(LEAST) >= 0 && total.compareTo(MOST) <= 0;
  }

  private static BigDecimal totalOf(List<FailureMode> modes) {
    return modes.stream()
        .map(mode -> BigDecimal.valueOf(requireNonNullElse(mode.get(FailureMode.ALPHA), 0.0)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
