package dev.faultline.internal.server.rating;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.OccurrenceRank;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.SeverityRules;
import dev.faultline.internal.server.store.Analyses;
import io.swagger.v3.oas.annotations.Operation;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Asked while someone is still typing, so text that cannot be ranked is an answer and no error. */
@RestController
@RequestMapping("/api/internal/analyses/{id}/rating")
final class RatingRoutes {
  private static final Pattern WITH_TIME =
      Pattern.compile(
          "(.+?),? (?:over|for) (\\d{1,3}(?:,\\d{3})+|\\d+(?:\\.\\d+)?) ?(?:h|hrs?|hours?)",
          Pattern.CASE_INSENSITIVE);

  /** The rank and why; or no rank, and why not. */
  record RankedLikelihood(@Nullable Integer rank, String reason) {}

  record ExposureSide(boolean lowLevel, String reason) {}

  private final Analyses analyses;

  RatingRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(summary = "The occurrence rank of \"1 in 400\", \"weekly\" or \"3e-6/h over 5000 h\"")
  @GetMapping("/occurrence")
  RankedLikelihood occurrence(
      @PathVariable String id,
      @RequestParam String text,
      @RequestParam(required = false) @Nullable String mode) {
    return analyses.read(
        id,
        view -> {
          Node node = mode == null ? null : view.find(new NodeId(mode));
          try {
            OccurrenceRank ranked =
                rank(
                    view.analysis().scheme(),
                    text.strip(),
                    node == null ? null : node.get(FailureMode.OPERATING_HOURS));
            return new RankedLikelihood(ranked.rank(), ranked.reason());
          } catch (BadInputException unusable) {
            return new RankedLikelihood(null, String.valueOf(unusable.getMessage()));
          }
        });
  }

  /** A rate with no time of its own goes by the mode's operating time. */
  private static OccurrenceRank rank(Scheme scheme, String text, @Nullable Double modeHours) {
    Matcher timed = WITH_TIME.matcher(text);
    if (timed.matches()) {
      double hours = Double.parseDouble(timed.group(2).replace(",", ""));
      return OccurrenceRank.of(scheme, Likelihood.parse(timed.group(1)), hours);
    }
    Likelihood stated = Likelihood.parse(text);
    boolean rate = stated.form() == Likelihood.Form.RATE;
    if (rate && modeHours == null) {
      throw new BadInputException(
          "A rate needs the operating time: write \"" + text + " over 5000 h\".");
    }
    return OccurrenceRank.of(scheme, stated, rate ? modeHours : null);
  }

  @Operation(summary = "Whether an exposure is low-level, given its TLV or STEL in the same unit")
  @GetMapping("/exposure")
  ExposureSide exposure(
      @PathVariable String id, @RequestParam double exposure, @RequestParam double limit) {
    SeverityRules rules = analyses.snapshot(id).analysis().scheme().severityRules();
    boolean low = rules.isLowLevel(exposure, limit);
    String share = Numbers.rounded(100 * requireNonNull(rules.lowExposureShare()));
    return new ExposureSide(
        low,
        Numbers.exact(exposure)
            + (low ? " is under " : " is not under ")
            + share
            + "% of "
            + Numbers.exact(limit)
            + ".");
  }
}
