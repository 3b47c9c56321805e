package dev.faultline.internal.core;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them: no exponent for ordinary sizes, and no trailing zeros. */
public final class Numbers {
  private static final MathContext THREE_FIGURES = new MathContext(3);

  private Numbers() {}

  public static String exact(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(decimal.scale()) > 15 ? decimal.toString() : decimal.toPlainString();
  }

  /** To three significant figures. */
  public static String rounded(double value) {
    return exact(BigDecimal.valueOf(value).round(THREE_FIGURES).doubleValue());
  }
}
