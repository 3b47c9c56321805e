package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * The ratings of a risk at one time, as written; null where one is missing.
 *
 * @param beyondAppetite whether the system impact behind the severity is past the scheme's appetite
 */
public record Ratings(
    @Nullable Rating severity,
    @Nullable Rating occurrence,
    @Nullable Rating detection,
    boolean beyondAppetite) {

  /** Bare ratings, whose severity is taken as system impact. */
  public static Ratings of(
      Scheme scheme,
      @Nullable Rating severity,
      @Nullable Rating occurrence,
      @Nullable Rating detection) {
    return new Ratings(severity, occurrence, detection, isBeyondAppetite(scheme, severity));
  }

  static boolean isBeyondAppetite(Scheme scheme, @Nullable Rating impact) {
    Integer appetite = scheme.severityRules().appetite();
    Integer rank = rankOn(scheme.severity(), impact);
    return appetite != null && rank != null && scheme.severity().isWorse(rank, appetite);
  }

  /** The rank, if the rating is one and is on the scale. */
  public static @Nullable Integer rankOn(@Nullable Scale scale, @Nullable Rating rating) {
    return scale != null && rating instanceof Rating.Ranked ranked && scale.contains(ranked.rank())
        ? ranked.rank()
        : null;
  }

  public @Nullable Rating get(Factor factor) {
    return switch (factor) {
      case SEVERITY -> severity;
      case OCCURRENCE -> occurrence;
      case DETECTION -> detection;
    };
  }
}
