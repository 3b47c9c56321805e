package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.Numbers;

/**
 * How likely a cause is, as someone wrote it.
 *
 * @param value a share from 0 to 1 for a ratio or probability; events an hour for the other two
 */
public record Likelihood(String text, Form form, double value) {
  /** The ways to state a likelihood. */
  public enum Form implements Keyword {
    /** {@code 1 in 400}, {@code 2 per 1000}, {@code 50 ppm} */
    RATIO,
    /** {@code 0.15}, {@code 15%} */
    PROBABILITY,
    /** {@code weekly}, {@code 3 times a year} */
    FREQUENCY,
    /** {@code 3e-6/h}, {@code 120 FIT}: it needs an operating time */
    RATE
  }

  public Likelihood {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw new BadInputException("\"" + text + "\" is not a usable likelihood.");
    }
    if ((form == Form.RATIO || form == Form.PROBABILITY) && value > 1) {
      throw new BadInputException(
          "\""
              + text
              + "\" is more than certain. A probability runs from 0 to 1; or write \"1 in 400\".");
    }
  }

  public static Likelihood parse(String text) {
    return LikelihoodWording.read(text);
  }

  public boolean isPerTime() {
    return form == Form.FREQUENCY || form == Form.RATE;
  }

  /** The chance of at least one event in the operating time: 1 - exp(-rate x time). */
  public Likelihood over(double hours) {
    if (!(hours > 0) || Double.isInfinite(hours)) {
      throw new BadInputException("The operating time must be a number of hours above 0.");
    }
    double chance = -Math.expm1(-value * hours);
    String words =
        text
            + " over "
            + Numbers.exact(hours)
            + " hours (probability "
            + Numbers.rounded(chance)
            + ")";
    return new Likelihood(words, Form.PROBABILITY, chance);
  }
}
