package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.BadInputException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme adds to a plain severity scale.
 *
 * @param criteria the sides of system impact, of which the worst governs
 * @param satisfaction the second scale, used only where system impact is within the appetite
 * @param appetite the worst system impact that the institution will live with
 * @param lowExposureShare exposure under this share of its published limit is low-level
 */
public record SeverityRules(
    List<Guide> criteria,
    @Nullable Guide satisfaction,
    @Nullable Integer appetite,
    List<Term> terms,
    @Nullable Double lowExposureShare) {
  public static final SeverityRules NONE =
      new SeverityRules(List.of(), null, null, List.of(), null);

  public SeverityRules {
    criteria = List.copyOf(criteria);
    terms = List.copyOf(terms);
    Scheme.checkDistinct(criteria.stream().map(Guide::id), "criterion");
    if (satisfaction != null && appetite == null) {
      throw new BadInputException("a satisfaction scale needs an appetite, to say when it counts.");
    }
    if (lowExposureShare != null && !(lowExposureShare > 0 && lowExposureShare <= 1)) {
      throw new BadInputException("the low exposure share must be above 0 and at most 1.");
    }
  }

  /** Whether an exposure is low-level, given its TLV or STEL in the same unit. */
  public boolean isLowLevel(double exposure, double limit) {
    if (lowExposureShare == null) {
      throw new BadInputException("This scheme does not define low-level exposure.");
    }
    if (!(exposure >= 0 && limit > 0) || Double.isInfinite(exposure + limit)) {
      throw new BadInputException("The exposure must be 0 or more, and its limit above 0.");
    }
    BigDecimal threshold = BigDecimal.valueOf(limit).multiply(BigDecimal.valueOf(lowExposureShare));
    return BigDecimal.valueOf(exposure).compareTo(threshold) < 0;
  }

  void checkFits(Scale severity) {
    criteria.forEach(criterion -> criterion.checkFits(severity));
    if (satisfaction != null) {
      satisfaction.checkFits(severity);
    }
    if (appetite != null && !severity.contains(appetite)) {
      throw new BadInputException("the appetite is " + appetite + "; " + severity.extent() + ".");
    }
  }
}
