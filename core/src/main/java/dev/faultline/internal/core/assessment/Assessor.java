package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.OccurrenceRank;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Assesses single risks under one analysis's scheme and ground rules. It looks at nothing but the
 * risk that it is given, so the cost of an edit does not depend on the size of the analysis.
 */
public final class Assessor {
  /** A scheme has few distinct cases, however many risks there are. */
  private record Case(Ratings ratings, @Nullable String riskClassId) {}

  private record Worst(List<Effect> effects, Severity severity) {}

  private final Analysis analysis;
  private final Scheme scheme;
  private final boolean ranksFailureRates;
  private final Map<Case, Evaluation> evaluations = new ConcurrentHashMap<>();

  /**
   * A mode's causes follow each other and mostly share its effects. Any thread's value is right.
   */
  private @Nullable Worst last;

  public Assessor(Analysis analysis) {
    this.analysis = analysis;
    scheme = analysis.scheme();
    ranksFailureRates = scheme.occurrenceTable(Likelihood.Form.PROBABILITY).isPresent();
  }

  public AssessedRisk assess(Risk risk) {
    Ratings ratings = ratingsOf(risk);
    Evaluation initial = evaluate(risk, ratings);
    Double criticality = Criticality.of(risk.mode());
    Rerating rerating = new Rerating(scheme, ratings, risk.actions());
    if (rerating.isEmpty()) {
      return new AssessedRisk(risk, initial, initial, initial, null, criticality);
    }
    return new AssessedRisk(
        risk,
        initial,
        evaluate(risk, rerating.current()),
        evaluate(risk, rerating.forecast()),
        evaluate(risk, rerating.asWritten()),
        criticality);
  }

  /** One action's re-rating as written, with the initial ratings where it gives none. */
  public Evaluation afterAction(Risk risk, Action action) {
    Action planned = new Action(action.id(), action.fields().with(Action.STATUS, null));
    return evaluate(risk, new Rerating(scheme, ratingsOf(risk), List.of(planned)).asWritten());
  }

  public Severity severityOf(Effect effect) {
    return Severity.of(effect, analysis);
  }

  /** That of the mode's worst effect. */
  public Severity severityOf(FailureMode mode) {
    return Severity.worstOf(mode.effects(), analysis);
  }

  /** That of the worst effect that the risk is rated against. */
  @SuppressWarnings("ReferenceEquality") // Comparing by value would cost what it saves.
  public Severity severityOf(Risk risk) {
    Worst worst = last;
    if (worst == null || worst.effects() != risk.effects()) {
      worst = new Worst(risk.effects(), Severity.worstOf(risk.effects(), analysis));
      last = worst;
    }
    return worst.severity();
  }

  private Ratings ratingsOf(Risk risk) {
    Severity severity = severityOf(risk);
    return new Ratings(
        severity.rating(),
        occurrenceOf(risk),
        detectionOf(risk),
        Ratings.isBeyondAppetite(scheme, severity.impact()));
  }

  /** The team's rank; failing that, the one that the mode's failure rate earns. */
  private @Nullable Rating occurrenceOf(Risk risk) {
    Rating rated = risk.cause() == null ? null : risk.cause().get(Cause.OCCURRENCE);
    if (rated != null || !ranksFailureRates) {
      return rated;
    }
    Likelihood chance = Criticality.chanceOf(risk.mode());
    return chance == null ? null : Rating.of(OccurrenceRank.of(scheme, chance, null).rank());
  }

  /** That of the best detection control. One that cannot be used is not passed over. */
  private @Nullable Rating detectionOf(Risk risk) {
    Scale scale = scheme.detection();
    Integer best = null;
    for (Control control : risk.controls()) {
      Rating rating = control.get(Control.DETECTION);
      if (scale != null && rating != null && control.serves(Purpose.DETECTION)) {
        Integer rank = Ratings.rankOn(scale, rating);
        if (rank == null) {
          return rating;
        }
        best = best == null || scale.isWorse(best, rank) ? rank : best;
      }
    }
    return best == null ? null : Rating.of(best);
  }

  private Evaluation evaluate(Risk risk, Ratings ratings) {
    return evaluations.computeIfAbsent(new Case(ratings, risk.riskClassId()), this::evaluate);
  }

  private Evaluation evaluate(Case each) {
    return new Judgement(scheme, scheme.riskClass(each.riskClassId()), each.ratings())
        .evaluate(analysis.get(Analysis.VERDICTS_WITHHELD));
  }
}
