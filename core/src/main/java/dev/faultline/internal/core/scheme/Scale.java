package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The ranks of one factor, held in ascending order.
 *
 * @param classes empty, or a division of all the ranks
 * @param lowestIsWorst whether 1 is the worst rank, where most scales make it the best
 */
public record Scale(List<Rank> ranks, List<RankClass> classes, boolean lowestIsWorst) {
  public Scale {
    ranks = ranks.stream().sorted(Comparator.comparingInt(Rank::value)).toList();
    classes = List.copyOf(classes);
    if (ranks.size() < 2) {
      throw new BadInputException("a scale needs at least two ranks.");
    }
    Range all = new Range(ranks.get(0).value(), ranks.get(ranks.size() - 1).value());
    all.checkCoveredBy(ranks.stream().map(r -> new Range(r.value(), r.value())).toList(), "ranks");
    Scheme.checkDistinct(ranks.stream().map(Rank::written), "rank symbol");
    if (!classes.isEmpty()) {
      classes.forEach(each -> all.checkHolds(each.ranks(), "class " + each.id()));
      all.checkCoveredBy(classes.stream().map(RankClass::ranks).toList(), "classes");
      Scheme.checkDistinct(classes.stream().map(RankClass::id), "class");
    }
  }

  public Range range() {
    return new Range(ranks.get(0).value(), ranks.get(ranks.size() - 1).value());
  }

  public boolean contains(int value) {
    return ranks.get(0).value() <= value && value <= ranks.get(ranks.size() - 1).value();
  }

  /** The rank with this value, which must be on the scale. */
  public Rank rank(int value) {
    return ranks.get(value - ranks.get(0).value());
  }

  /** The one rank with this number, symbol or label, in any case. A shared label names none. */
  public Optional<Rank> rankNamed(String text) {
    String name = text.strip();
    Optional<Rank> written =
        ranks.stream()
            .filter(r -> name.equalsIgnoreCase(r.symbol()) || name.equals("" + r.value()))
            .findFirst();
    List<Rank> labelled = ranks.stream().filter(r -> r.label().equalsIgnoreCase(name)).toList();
    return written.or(() -> labelled.size() == 1 ? Optional.of(labelled.get(0)) : Optional.empty());
  }

  /** A number that grows as the rank gets worse, whichever way the scale runs. */
  public int badness(int value) {
    return lowestIsWorst ? -value : value;
  }

  public boolean isWorse(int value, int than) {
    return badness(value) > badness(than);
  }

  public int worstOf(Range some) {
    return lowestIsWorst ? some.from() : some.to();
  }

  public int worst() {
    return worstOf(range());
  }

  public int best() {
    return lowestIsWorst ? range().to() : range().from();
  }

  /** The rank's class. On a scale without classes each rank is its own. */
  public RankClass classOf(int value) {
    for (RankClass each : classes) {
      if (each.ranks().contains(value)) {
        return each;
      }
    }
    return new RankClass(rank(value).written(), rank(value).label(), new Range(value, value));
  }

  /** What {@link #classOf} can give, worst first. */
  public List<RankClass> classesWorstFirst() {
    return range()
        .values()
        .boxed()
        .sorted(Comparator.comparingInt(this::badness).reversed())
        .map(this::classOf)
        .distinct()
        .toList();
  }

  /** Ends a message about a value that is not on the scale. */
  public String extent() {
    return "this scale runs from "
        + ranks.get(0).written()
        + " to "
        + ranks.get(ranks.size() - 1).written();
  }
}
