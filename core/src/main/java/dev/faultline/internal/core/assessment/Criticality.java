package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.scheme.Likelihood;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A failure mode's criticality number, Cm = beta x alpha x lambda x t. */
public final class Criticality {
  /** Lambda is per million hours and t in hours. */
  public static final String UNIT = "per million missions";

  private Criticality() {}

  /** Null while one of the four is missing: none is ever assumed. */
  public static @Nullable Double of(FailureMode mode) {
    Double beta = mode.get(FailureMode.BETA);
    BigDecimal failures = beta == null ? null : failuresPerMillion(mode);
    return beta == null || failures == null
        ? null
        : finite(failures.multiply(BigDecimal.valueOf(beta)));
  }

  /** The chance that the mode occurs within the operating time, whatever then follows. */
  static @Nullable Likelihood chanceOf(FailureMode mode) {
    BigDecimal failures = failuresPerMillion(mode);
    if (failures == null) {
      return null;
    }
    double chance = -Math.expm1(-failures.doubleValue() / 1e6);
    return new Likelihood(Numbers.rounded(chance), Likelihood.Form.PROBABILITY, chance);
  }

  /** In decimal, so that 0.5 x 0.3 x 7.2 is 1.08 and not a hair less. */
  private static @Nullable BigDecimal failuresPerMillion(FailureMode mode) {
    Double lambda = mode.get(FailureMode.FAILURE_RATE);
    Double alpha = mode.get(FailureMode.ALPHA);
    Double hours = mode.get(FailureMode.OPERATING_HOURS);
    if (lambda == null || alpha == null || hours == null) {
      return null;
    }
    return BigDecimal.valueOf(lambda)
        .multiply(BigDecimal.valueOf(alpha))
        .multiply(BigDecimal.valueOf(hours));
  }

  static double finite(BigDecimal value) {
    return Math.min(Double.MAX_VALUE, value.round(new MathContext(12)).doubleValue());
  }
}
