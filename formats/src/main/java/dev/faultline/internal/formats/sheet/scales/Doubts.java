package dev.faultline.internal.formats.sheet.scales;

import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.Notice;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reasons for which verdicts on a sheet would mislead. */
final class Doubts {
  private Doubts() {}

  /**
   * The first reason, at the cell that shows it.
   *
   * @param chosen the scheme that the user chose, if any: it lifts the doubts that it answers
   */
  static Optional<Notice> about(List<Evidence> factors, @Nullable Scheme chosen) {
    return factors.stream().flatMap(factor -> about(factor, chosen).stream()).findFirst();
  }

  private static Optional<Notice> about(Evidence factor, @Nullable Scheme chosen) {
    String name = factor.factor().words();
    Scale scale = chosen == null ? null : chosen.scale(factor.factor());
    if (chosen != null && scale == null) {
      return Optional.empty();
    }
    if (Spans.isPercentLike(factor)
        && (scale == null || factor.values().exceeds(scale.range().to()))) {
      return Optional.of(
          new Notice(
              factor.address(), name + " looks like percentages or amounts, not like ranks."));
    }
    if (factor.inversion().isPresent() && (scale == null || !scale.lowestIsWorst())) {
      return Optional.of(
          new Notice(
              factor.inversion().get(),
              "the " + name + " scale looks inverted, with 1 the worst rank."));
    }
    Tally.Style style = factor.values().style();
    Legend legend = factor.legend();
    if (chosen == null
        && style == Tally.Style.LETTERS
        && !Spans.isInitials(factor)
        && (legend == null || legend.slope() == 0)) {
      return Optional.of(
          new Notice(
              factor.address(),
              "no legend says whether "
                  + name
                  + " A is the worst or the best; it is ranked as the worst."));
    }
    return Optional.empty();
  }
}
