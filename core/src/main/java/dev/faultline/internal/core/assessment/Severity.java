package dev.faultline.internal.core.assessment;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.LossStatement;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How bad an effect is, or the worst of several.
 *
 * @param rating what counts as S; null where it is missing
 * @param impact the system impact alone, before the second scale is weighed
 * @param inheritance null unless it is the failure net that decides the rating
 */
public record Severity(
    @Nullable Rating rating, @Nullable Rating impact, @Nullable Inheritance inheritance) {
  static final Severity MISSING = new Severity(null, null, null);

  /**
   * System impact is the worst of the effect's own rank, its criteria and its loss statements. Only
   * where that is within the appetite can user satisfaction raise it.
   */
  static Severity of(Effect effect, Analysis analysis) {
    Scheme scheme = analysis.scheme();
    Scale scale = scheme.severity();
    Rating impact = effect.get(Effect.SEVERITY);
    // Criteria that the scheme does not know still count: dropping one could only understate.
    for (Rating criterion : effect.fields().get(Effect.CRITERIA).values()) {
      impact = worse(scale, impact, criterion);
    }
    for (NodeId loss : effect.list(Effect.LOSSES)) {
      impact = withLoss(impact, loss, analysis);
    }
    boolean satisfactionCounts =
        scheme.severityRules().satisfaction() != null
            && impact != null
            && !Ratings.isBeyondAppetite(scheme, impact);
    return new Severity(
        satisfactionCounts ? worse(scale, impact, effect.get(Effect.SATISFACTION)) : impact,
        impact,
        null);
  }

  /** The worst of several. It is not known while one that is needed is unrated. */
  static final class Worst {
    private final Scale scale;
    private Severity known = MISSING;
    private @Nullable Severity lacking;

    Worst(Scale scale) {
      this.scale = scale;
    }

    /** Of equals, a rating of the team's own is the one that counts. */
    void weigh(Severity other, boolean needed) {
      if (other.rating == null && needed && (lacking == null || other.inheritance == null)) {
        lacking = other;
      }
      Rating rating = worse(scale, known.rating, other.rating);
      boolean takesOver =
          !Objects.equals(rating, known.rating)
              || (other.inheritance == null && Objects.equals(rating, other.rating));
      known =
          new Severity(
              rating,
              worse(scale, known.impact, other.impact),
              takesOver ? other.inheritance : known.inheritance);
    }

    Severity severity() {
      boolean unusable = known.rating != null && Ratings.rankOn(scale, known.rating) == null;
      return lacking == null || unusable
          ? known
          : new Severity(null, known.impact, lacking.inheritance);
    }
  }

  /** Whether the lack of a severity on this effect leaves the worst of the effects unknown. */
  public static boolean needsRating(Effect effect, List<Effect> among) {
    Effect.Level level = effect.get(Effect.LEVEL);
    boolean leadsFurther =
        level != null
            && among.stream()
                .map(other -> other.get(Effect.LEVEL))
                .anyMatch(other -> other != null && other.compareTo(level) > 0);
    return effect.get(Effect.LINKED_MODES) != null
        || (!leadsFurther && (!effect.text().isBlank() || effect.get(Effect.SATISFACTION) != null));
  }

  /** A loss statement gives its class's worst rank, unless the team chose one within the class. */
  private static Rating withLoss(@Nullable Rating impact, NodeId loss, Analysis analysis) {
    Scale scale = analysis.scheme().severity();
    String classId =
        analysis.lossStatements().stream()
            .filter(statement -> statement.id().equals(loss))
            .map(statement -> statement.get(LossStatement.SEVERITY_CLASS))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    for (RankClass each : scale.classesWorstFirst()) {
      if (each.id().equals(classId)) {
        return impact instanceof Rating.Ranked ranked && each.ranks().contains(ranked.rank())
            ? ranked
            : requireNonNull(worse(scale, impact, Rating.of(scale.worstOf(each.ranks()))));
      }
    }
    return new Rating.Unreadable(
        classId.isEmpty() ? "a loss statement with no class" : "loss class " + classId);
  }

  /** A rating that cannot be used wins, so that it is seen and not passed over. */
  private static @Nullable Rating worse(Scale scale, @Nullable Rating one, @Nullable Rating other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    Integer oneRank = Ratings.rankOn(scale, one);
    Integer otherRank = Ratings.rankOn(scale, other);
    return oneRank != null && (otherRank == null || scale.isWorse(otherRank, oneRank))
        ? other
        : one;
  }
}
