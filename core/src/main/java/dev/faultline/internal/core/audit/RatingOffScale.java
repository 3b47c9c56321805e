package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

final class RatingOffScale implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.error(
        "rating-off-scale",
        "A rating is not a rank of its scale.",
        "Nothing can be computed from it, so the risk stays unrated.",
        "Enter one rank of the scale, or choose the scheme that the team really used.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    List<Fault> faults = new ArrayList<>();
    for (Kind kind : List.of(Kind.EFFECT, Kind.CAUSE, Kind.CONTROL, Kind.ACTION)) {
      for (Node node : risk.nodesOf(kind)) {
        for (Field<?> field : node.fields().present()) {
          Scale scale =
              node.get(field) instanceof Rating
                  ? setting.scheme().scale(Factor.ratedIn(field.key()))
                  : null;
          if (scale != null
              && node.get(field) instanceof Rating rating
              && Ratings.rankOn(scale, rating) == null) {
            String name = (node instanceof Action ? "The new " : "The ") + field.words();
            faults.add(
                Fault.at(
                    risk,
                    node,
                    field,
                    name
                        + " rating is "
                        + Wording.quoted(rating.toString())
                        + "; "
                        + scale.extent()
                        + "."));
          }
        }
      }
    }
    return faults.stream();
  }
}
