package dev.faultline.internal.core.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Tag;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which ethical concern carries the risk. A mode counts in full for each of its families, so the
 * shares can add up to more than 1.
 *
 * @param families those that have a mode, the heaviest first
 */
public record FamilyCriticality(Measure measure, List<Share> families) {
  /** What is summed. */
  public enum Measure implements Keyword {
    /** Criticality numbers, where every mode has one. */
    CRITICALITY,
    /** Otherwise each mode's part of its item's global RPN. */
    WEIGHTED_RPN
  }

  /**
   * One family's sum, and its share of the sum over all modes. Both are null while none of its
   * risks is rated.
   *
   * @param modesNotFullyRated these count only by their rated risks, so the sum may yet grow
   */
  public record Share(
      Tag family, int modes, int modesNotFullyRated, @Nullable Double sum, @Nullable Double share) {
    /** Goes before the sum. */
    public String caveat() {
      return sum != null && modesNotFullyRated > 0 ? "at least " : "";
    }
  }

  public static FamilyCriticality of(Scheme scheme, List<AssessedItem> items) {
    List<AssessedMode> modes = items.stream().flatMap(item -> item.modes().stream()).toList();
    boolean quantified =
        !modes.isEmpty() && modes.stream().allMatch(mode -> mode.criticality() != null);
    Map<NodeId, BigDecimal> weights = new HashMap<>();
    if (quantified) {
      modes.forEach(
          mode ->
              weights.put(
                  mode.mode().id(), BigDecimal.valueOf(requireNonNull(mode.criticality()))));
    } else if (!scheme.families().isEmpty()) {
      items.forEach(item -> weights.putAll(item.weightedRpns()));
    }
    double total = sum(modes, weights);
    List<Share> shares = new ArrayList<>();
    for (Tag family : scheme.families()) {
      List<AssessedMode> tagged =
          modes.stream()
              .filter(mode -> mode.mode().list(FailureMode.FAMILIES).contains(family.id()))
              .toList();
      if (!tagged.isEmpty()) {
        double sum = sum(tagged, weights);
        int open =
            quantified
                ? 0
                : (int) tagged.stream().filter(mode -> mode.highestRpn() == null).count();
        shares.add(
            tagged.stream().anyMatch(mode -> weights.containsKey(mode.mode().id()))
                ? new Share(family, tagged.size(), open, sum, total == 0 ? 0 : sum / total)
                : new Share(family, tagged.size(), open, null, null));
      }
    }
    shares.sort(Comparator.comparingDouble(share -> -requireNonNullElse(share.sum(), -1.0)));
    return new FamilyCriticality(quantified ? Measure.CRITICALITY : Measure.WEIGHTED_RPN, shares);
  }

  private static double sum(List<AssessedMode> modes, Map<NodeId, BigDecimal> weights) {
    return Criticality.finite(
        modes.stream()
            .map(mode -> weights.getOrDefault(mode.mode().id(), BigDecimal.ZERO))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
