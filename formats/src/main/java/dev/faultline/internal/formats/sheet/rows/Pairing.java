package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Scale;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Settles which effects each cause is rated against: those beside it, or its mode's worst. The
 * sheet's own RPN shows which its authors meant: first the risk's, then that of the other risks.
 */
final class Pairing {
  private record Open(Draft cause, List<Draft> all, boolean aligned) {}

  private final Sheet sheet;
  private final List<Open> open = new ArrayList<>();
  private int pairedVotes;
  private int worstVotes;

  Pairing(Sheet sheet) {
    this.sheet = sheet;
  }

  /**
   * Rates a cause against the effects beside it for now.
   *
   * @param aligned whether every effect of the mode starts on a line that starts a risk
   */
  void weigh(
      RiskLines risk,
      Draft cause,
      List<Draft> beside,
      List<Draft> all,
      @Nullable Rating worst,
      boolean aligned) {
    Rating own = worstOf(beside);
    boolean differs = !Objects.equals(own, worst);
    cause.leadsTo = beside.isEmpty() ? all : beside;
    if (beside.isEmpty() || !isUsable(own)) {
      return;
    }
    if (!differs) {
      cause.leadsTo = aligned ? beside : all;
    } else if (risk.rpnConfirms(own, sheet)) {
      pairedVotes++;
    } else if (risk.rpnConfirms(worst, sheet)) {
      worstVotes++;
      cause.leadsTo = all;
    } else {
      open.add(new Open(cause, all, aligned));
    }
  }

  private boolean isUsable(@Nullable Rating rating) {
    return Ratings.rankOn(sheet.scales().scheme().severity(), rating) != null;
  }

  /** The worst that is on the scale. */
  @Nullable Rating worstOf(List<Draft> effects) {
    Scale scale = sheet.scales().scheme().severity();
    Integer worst = null;
    for (Draft effect : effects) {
      Integer rank = Ratings.rankOn(scale, effect.fields.get(Effect.SEVERITY));
      worst = rank != null && (worst == null || scale.isWorse(rank, worst)) ? rank : worst;
    }
    return worst == null ? null : Rating.of(worst);
  }

  /** With no RPN to go by, effects that run row by row with the causes are paired with them. */
  void settle() {
    for (Open each : open) {
      boolean paired = (each.aligned() && pairedVotes >= worstVotes) || pairedVotes > worstVotes;
      if (!paired) {
        each.cause().leadsTo = each.all();
        sheet
            .notices()
            .addOnce(
                "worst",
                each.cause().line.address(),
                "This cause is rated against the worst effect of its failure mode, not against the milder one on its row.");
      }
    }
  }
}
