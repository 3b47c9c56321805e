package dev.faultline.internal.core.audit;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a check may know beside the risk in hand.
 *
 * @param columns what the sheet has a column for; null where the analysis is not a sheet
 */
record Setting(Scheme scheme, Assessor assessor, LocalDate today, @Nullable Set<Topic> columns) {
  boolean sheetHas(Topic topic) {
    return columns != null && columns.contains(topic);
  }

  boolean sheetLacks(Topic topic) {
    return columns != null && !columns.contains(topic);
  }

  Scale scale(Factor factor) {
    return requireNonNull(scheme.scale(factor));
  }

  String written(Factor factor, int rank) {
    return scale(factor).rank(rank).written();
  }

  /** Whether a rating is on its scale and better than a rank. */
  boolean isBetter(Factor factor, @Nullable Rating rating, @Nullable Integer than) {
    Integer rank = Ratings.rankOn(scheme.scale(factor), rating);
    return rank != null && than != null && scale(factor).isWorse(than, rank);
  }
}
