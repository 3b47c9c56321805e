package dev.faultline.internal.server.schemes;

import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a change of scheme does beside altering verdicts. */
final class Cautions {
  private Cautions() {}

  static List<String> on(Assessment before, Assessment after) {
    if (before.risks().isEmpty()) {
      return List.of();
    }
    List<String> cautions = new ArrayList<>();
    for (Factor factor : Factor.values()) {
      onScale(
              factor,
              before.analysis().scheme().scale(factor),
              after.analysis().scheme().scale(factor))
          .ifPresent(cautions::add);
    }
    count(
        "Risks that would cross the appetite",
        before.risks(),
        after.risks(),
        risk -> risk.initial().beyondAppetite(),
        cautions);
    if (before.analysis().scheme().priorityTable() != null
        && after.analysis().scheme().priorityTable() != null) {
      count(
          "Risks that would get another Action Priority",
          before.risks(),
          after.risks(),
          risk -> Optional.ofNullable(risk.initial().actionPriority()),
          cautions);
    }
    count(
        "Assets that would get another treatment",
        AssessedItem.allIn(before),
        AssessedItem.allIn(after),
        item -> Optional.ofNullable(item.recommendedTreatment()),
        cautions);
    if (before.analysis().get(Analysis.VERDICTS_WITHHELD) != null) {
      cautions.add(
          "Verdicts are withheld in this analysis, so none changes until they are given again.");
    }
    return cautions;
  }

  private static Optional<String> onScale(
      Factor factor, @Nullable Scale before, @Nullable Scale after) {
    if (before == null || after == null) {
      return before == null && after == null
          ? Optional.empty()
          : Optional.of(
              after == null
                  ? "This scheme does not rate "
                      + factor.words()
                      + ". Those ratings are kept, but do not count."
                  : "This scheme also needs a " + factor.words() + " rating for each risk.");
    }
    if (before.best() == after.best() && before.worst() == after.worst()) {
      return Optional.empty();
    }
    return Optional.of(
        "The %s scale would run from %d (best) to %d (worst), not from %d to %d. Ratings keep their numbers, so rate them again."
            .formatted(factor.words(), after.best(), after.worst(), before.best(), before.worst()));
  }

  private static <T> void count(
      String what,
      List<T> before,
      List<T> after,
      java.util.function.Function<T, Object> aspect,
      List<String> cautions) {
    long changed =
        IntStream.range(0, before.size())
            .filter(at -> !aspect.apply(before.get(at)).equals(aspect.apply(after.get(at))))
            .count();
    if (changed > 0) {
      cautions.add(what + ": " + changed + ".");
    }
  }
}
