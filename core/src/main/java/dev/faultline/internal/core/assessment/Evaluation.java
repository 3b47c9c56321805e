package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.scheme.ActionPriority;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.RpnBand;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme makes of one set of ratings. A rank that is missing or off its scale is null, and
 * so is everything that depends on it.
 */
public record Evaluation(
    Ratings ratings,
    @Nullable Integer severity,
    @Nullable Integer occurrence,
    @Nullable Integer detection,
    @Nullable Integer rpn,
    @Nullable RpnBand band,
    @Nullable ActionPriority actionPriority,
    Verdict verdict,
    String reason) {

  /** Under the scheme's default risk class. */
  public static Evaluation of(Scheme scheme, Ratings ratings) {
    return new Judgement(scheme, scheme.riskClass(null), ratings).evaluate(null);
  }

  Evaluation remarking(String sentence) {
    return new Evaluation(
        ratings,
        severity,
        occurrence,
        detection,
        rpn,
        band,
        actionPriority,
        verdict,
        reason + " " + sentence);
  }

  public @Nullable Integer rank(Factor factor) {
    return switch (factor) {
      case SEVERITY -> severity;
      case OCCURRENCE -> occurrence;
      case DETECTION -> detection;
    };
  }

  public boolean beyondAppetite() {
    return ratings.beyondAppetite();
  }

  /** High Action Priority with an RPN in the acceptable band, or low with one in the worst. */
  public boolean rpnAndPriorityDisagree() {
    return band != null
        && ((actionPriority == ActionPriority.H && band.verdict() == Verdict.ACCEPTABLE)
            || (actionPriority == ActionPriority.L && band.verdict() == Verdict.ACTION_REQUIRED));
  }
}
