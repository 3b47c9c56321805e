package dev.faultline.internal.core.assessment;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.OccurrenceRank;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Assesses single risks under one analysis's scheme and ground rules. It looks at the risk that it
 * is given and at the modes above that in the failure net, so the cost of an edit does not depend
 * on the size of the analysis.
 */
public final class Assessor {
  /** A scheme has few distinct cases, however many risks there are. */
  private record Case(
      Ratings ratings, @Nullable String riskClassId, @Nullable Inheritance inheritance) {
    // Written out, as a record's own are slow until the optimising compiler gets to them.
    @Override
    public boolean equals(Object other) {
      return other instanceof Case that
          && same(ratings.severity(), that.ratings.severity())
          && same(ratings.occurrence(), that.ratings.occurrence())
          && same(ratings.detection(), that.ratings.detection())
          && ratings.beyondAppetite() == that.ratings.beyondAppetite()
          && Objects.equals(riskClassId, that.riskClassId)
          && Objects.equals(inheritance, that.inheritance);
    }

    @Override
    public int hashCode() {
      int ranks =
          (hash(ratings.severity()) * 31 + hash(ratings.occurrence())) * 31
              + hash(ratings.detection());
      return ranks * 31 + Objects.hashCode(inheritance);
    }

    private static boolean same(@Nullable Rating one, @Nullable Rating other) {
      return (one instanceof Rating.Ranked first && other instanceof Rating.Ranked second)
          ? first.rank() == second.rank()
          : Objects.equals(one, other);
    }

    private static int hash(@Nullable Rating rating) {
      return rating instanceof Rating.Ranked ranked ? ranked.rank() : Objects.hashCode(rating);
    }
  }

  private static final int RISKS_IN_A_PIECE = 2_000;

  private record Worst(FailureMode mode, List<Effect> effects, Severity severity) {}

  private final Analysis analysis;
  private final FailureNet net;
  private final SeverityFlow flow;
  private final Scheme scheme;
  private final boolean ranksFailureRates;
  private final Map<Case, Evaluation> evaluations = new ConcurrentHashMap<>();

  /**
   * A mode's causes follow each other and mostly share its effects. Any thread's value is right.
   */
  private @Nullable Worst last;

  /** Reads the whole analysis for its net, so make one for many risks. */
  public Assessor(Analysis analysis) {
    this(FailureNet.of(analysis));
  }

  public Assessor(FailureNet net) {
    this.net = net;
    analysis = net.analysis();
    flow = new SeverityFlow(net);
    scheme = analysis.scheme();
    ranksFailureRates = scheme.occurrenceTable(Likelihood.Form.PROBABILITY).isPresent();
  }

  public Analysis analysis() {
    return analysis;
  }

  public FailureNet net() {
    return net;
  }

  public AssessedRisk assess(Risk risk) {
    return assess(risk, severityOf(risk));
  }

  /** In the same order; on all cores, where they are many. */
  List<AssessedRisk> assessAll(List<Risk> risks) {
    AssessedRisk[] assessed = new AssessedRisk[risks.size()];
    IntStream pieces = IntStream.rangeClosed(0, risks.size() / RISKS_IN_A_PIECE);
    (risks.size() > RISKS_IN_A_PIECE ? pieces.parallel() : pieces)
        .forEach(
            piece -> {
              Worst worst = null;
              int end = Math.min(risks.size(), (piece + 1) * RISKS_IN_A_PIECE);
              for (int at = piece * RISKS_IN_A_PIECE; at < end; at++) {
                worst = worstOf(risks.get(at), worst);
                assessed[at] = assess(risks.get(at), worst.severity());
              }
            });
    return List.of(assessed);
  }

  private AssessedRisk assess(Risk risk, Severity severity) {
    Ratings ratings = ratingsOf(risk, severity);
    Evaluation initial = evaluate(risk, ratings, severity);
    Rerating rerating = Rerating.ifAny(scheme, ratings, risk.actions());
    return new AssessedRisk(
        risk,
        initial,
        rerating != null ? evaluate(risk, rerating.current(), severity) : initial,
        rerating != null ? evaluate(risk, rerating.forecast(), severity) : initial,
        rerating != null ? evaluate(risk, rerating.asWritten(), severity) : null,
        Criticality.of(risk.mode()),
        severity.inheritance(),
        net.effectsBeyond(risk));
  }

  /** One action's re-rating as written, with the initial ratings where it gives none. */
  public Evaluation afterAction(Risk risk, Action action) {
    Action planned = new Action(action.id(), action.fields().with(Action.STATUS, null));
    Severity severity = severityOf(risk);
    Rerating rerating = new Rerating(scheme, ratingsOf(risk, severity), List.of(planned));
    return evaluate(risk, rerating.asWritten(), severity);
  }

  /** The worse of its own rating and those of the modes that it links to. */
  public Severity severityOf(Effect effect) {
    return flow.of(effect);
  }

  /** In words, what the net gives an effect and whether that counts. Null where it has no link. */
  public @Nullable String inheritanceOf(Effect effect) {
    if (net.namedBy(effect).isEmpty()) {
      return null;
    }
    Severity given =
        flow.of(
            new Effect(
                effect.id(), Fields.of(Effect.LINKED_MODES, effect.list(Effect.LINKED_MODES))));
    Inheritance inheritance = requireNonNull(given.inheritance());
    Rating own = Severity.of(effect, analysis).rating();
    if (flow.of(effect).inheritance() != null) {
      return inheritance.sentence(given.rating() != null)
          + (own == null ? "" : " The effect's own rating, " + written(own) + ", is outweighed.");
    }
    return "The effect's own rating counts, as the net gives no worse: "
        + written(given.rating())
        + " from "
        + inheritance.words()
        + ". Clear the rating to follow the net.";
  }

  private String written(@Nullable Rating severity) {
    Integer rank = Ratings.rankOn(scheme.severity(), severity);
    return rank == null
        ? Objects.toString(severity, "no rating")
        : scheme.severity().rank(rank).written();
  }

  /** What a mode gives to those that lead to it. */
  public Severity handedDownBy(Failure upper) {
    return flow.handedDownBy(upper);
  }

  /** All that the net gives a mode. While this and the mode are the same, so are its figures. */
  public List<Severity> inheritedBy(FailureMode mode) {
    return net.above(mode).stream().map(flow::handedDownBy).toList();
  }

  /** That of the mode's worst effect. */
  public Severity severityOf(FailureMode mode) {
    return flow.of(mode, mode.effects());
  }

  /** That of the worst effect that the risk is rated against. */
  public Severity severityOf(Risk risk) {
    Worst worst = worstOf(risk, last);
    last = worst;
    return worst.severity();
  }

  @SuppressWarnings("ReferenceEquality") // Comparing by value would cost what it saves.
  private Worst worstOf(Risk risk, @Nullable Worst previous) {
    return previous != null
            && previous.effects() == risk.effects()
            && previous.mode() == risk.mode()
        ? previous
        : new Worst(risk.mode(), risk.effects(), flow.of(risk.mode(), risk.effects()));
  }

  private Ratings ratingsOf(Risk risk, Severity severity) {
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

  private Evaluation evaluate(Risk risk, Ratings ratings, Severity severity) {
    Inheritance inheritance = severity.inheritance();
    boolean inherited =
        inheritance != null && Objects.equals(ratings.severity(), severity.rating());
    Case wanted = new Case(ratings, risk.riskClassId(), inherited ? inheritance : null);
    Evaluation known = evaluations.get(wanted);
    return known == null ? evaluations.computeIfAbsent(wanted, this::evaluate) : known;
  }

  private Evaluation evaluate(Case each) {
    Evaluation evaluation =
        new Judgement(scheme, scheme.riskClass(each.riskClassId()), each.ratings())
            .evaluate(analysis.get(Analysis.VERDICTS_WITHHELD));
    Inheritance inheritance = each.inheritance();
    return inheritance == null
        ? evaluation
        : evaluation.remarking(inheritance.sentence(each.ratings().severity() != null));
  }
}
