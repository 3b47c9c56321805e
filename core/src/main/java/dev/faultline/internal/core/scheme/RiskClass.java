package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How much risk an asset of some class may carry. Limits are inclusive.
 *
 * @param tolerateUpTo null where nothing is tolerated
 * @param treatUpTo null where {@code beyond} starts right after the tolerate limit
 * @param beyond the treatment past the last limit
 */
public record RiskClass(
    String id,
    String name,
    @Nullable Integer tolerateUpTo,
    @Nullable Integer treatUpTo,
    Treatment beyond) {
  public RiskClass {
    if (tolerateUpTo != null && treatUpTo != null && treatUpTo < tolerateUpTo) {
      throw new BadInputException("the risk class \"" + id + "\" tolerates more than it treats.");
    }
  }

  public boolean tolerates(double rpn) {
    return tolerateUpTo != null && rpn <= tolerateUpTo;
  }

  public Treatment treatmentFor(double globalRpn) {
    if (tolerates(globalRpn)) {
      return Treatment.TOLERATE;
    }
    return treatUpTo != null && globalRpn <= treatUpTo ? Treatment.TREAT : beyond;
  }
}
