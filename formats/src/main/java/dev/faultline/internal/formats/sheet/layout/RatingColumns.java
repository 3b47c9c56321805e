package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the columns of severity, occurrence and detection, initial and revised. */
final class RatingColumns {
  /** The weight of a heading that names the factor outright, over values that do not gainsay it. */
  private static final int NAMED = 85;

  private static final int LEAST = 25;

  private final Columns columns;
  private final Map<Factor, List<Candidate>> initial = new EnumMap<>(Factor.class);
  private final Map<Factor, List<Candidate>> revised = new EnumMap<>(Factor.class);

  RatingColumns(Columns columns) {
    this.columns = columns;
    for (Factor factor : Factor.values()) {
      sort(factor);
    }
  }

  void assign() {
    boolean rerated = false;
    for (Factor factor : Factor.values()) {
      rerated |= !initial(factor).isEmpty() && !revised(factor).isEmpty();
    }
    // Letters such as R have several senses, so the surer factors choose first.
    List<Factor> order = new ArrayList<>(List.of(Factor.values()));
    order.sort(Comparator.comparingInt(factor -> -bestWeight(factor)));
    for (Factor factor : order) {
      boolean onlyRevised =
          initial(factor).isEmpty() && !rerated && !followActions(revised(factor));
      columns.offer(
          best(factor, onlyRevised ? revised(factor) : initial(factor)), Meaning.of(factor));
    }
    assignCombined();
    assignByNeighbour();
    new Products(columns, this).findInitial();
    for (Factor factor : order) {
      Candidate first = columns.with(Meaning.of(factor));
      if (first != null) {
        List<Candidate> alike = new ArrayList<>(revised(factor));
        alike.removeIf(later -> !isAlike(first, later));
        columns.offer(best(factor, alike), Meaning.rerating(factor));
        noteDoubts(factor, first);
      } else {
        columns.offer(best(factor, revised(factor)), Meaning.rerating(factor));
      }
    }
    new Products(columns, this).findRevised();
  }

  private void assignCombined() {
    for (Candidate column : columns.where(Candidate::isFree)) {
      if (!columns.any(other -> other.meaning.isFactor())
          && column.values.mostly(CombinedRatings::isWrittenIn)
          && !CombinedRatings.namedBy(column.head.text()).isEmpty()) {
        columns.fix(column, Meaning.SEVERITY);
        columns.note(
            column,
            "Column "
                + column.named()
                + " is read as all three ratings, in the order of its heading.");
      }
    }
  }

  /** A bare "Rating" rates what stands before it: the effect, the cause or the control. */
  private void assignByNeighbour() {
    for (int at = 1; at < columns.all().size(); at++) {
      Candidate column = columns.all().get(at);
      Heading words = column.words;
      Heading before = columns.all().get(at - 1).words;
      if (column.isFree()
          && words.has(Concept.RATING)
          && !words.hasSubject()
          && words.unknownWords() == 0
          && column.values.holdsRanks()) {
        Meaning meaning =
            before.has(Concept.CAUSE)
                ? Meaning.OCCURRENCE
                : before.hasAny(Concept.EFFECT, Concept.IMPACT)
                    ? Meaning.SEVERITY
                    : before.hasAny(Concept.CONTROL, Concept.DETECTION)
                        ? Meaning.DETECTION
                        : Meaning.EXTRA;
        columns.offer(column, meaning);
        if (!column.isFree()) {
          columns.note(
              column,
              "Column "
                  + column.named()
                  + " is taken for "
                  + meaning.words()
                  + ", going by the column before it.");
        }
      }
    }
  }

  private boolean followActions(List<Candidate> ratings) {
    return !ratings.isEmpty()
        && columns.any(
            column -> column.words.has(Concept.ACTION) && column.index() < ratings.get(0).index());
  }

  List<Candidate> initial(Factor factor) {
    return initial.getOrDefault(factor, List.of());
  }

  private List<Candidate> revised(Factor factor) {
    return revised.getOrDefault(factor, List.of());
  }

  /**
   * A column is a re-rating if it says so, or if it repeats one that stands in an earlier group.
   */
  private void sort(Factor factor) {
    List<Candidate> early = new ArrayList<>();
    List<Candidate> late = new ArrayList<>();
    for (Candidate column : columns.all()) {
      if (column.meaning == Meaning.of(factor)
          || (column.isFree() && weight(column, factor) >= LEAST)) {
        boolean repeats =
            early.stream().limit(3).anyMatch(first -> isLaterGroup(first, column, factor))
                && !column.words.has(Concept.INITIAL);
        boolean marked = column.words.has(Concept.NEW) && !column.words.has(Concept.INITIAL);
        (!column.given && (marked || repeats) ? late : early).add(column);
      }
    }
    initial.put(factor, early);
    revised.put(factor, late);
  }

  private boolean isLaterGroup(Candidate first, Candidate column, Factor factor) {
    boolean same = Words.key(first.head.leaf()).equals(Words.key(column.head.leaf()));
    if (!first.given && weight(first, factor) < Math.min(NAMED, weight(column, factor) - 30)) {
      return false;
    }
    return columns.any(
        between ->
            between.index() > first.index()
                && between.index() < column.index()
                && (between.words.has(Concept.RPN)
                    || (between.words.hasAny(
                            Concept.ACTION, Concept.TAKEN, Concept.RECOMMENDED, Concept.OWNER)
                        && !between.words.has(Concept.CURRENT))
                    || (same
                        && (isOtherFactor(between, factor)
                            || between.words.has(Concept.MEASURE)))));
  }

  private static boolean isOtherFactor(Candidate column, Factor factor) {
    return Arrays.stream(Factor.values())
        .anyMatch(other -> other != factor && weight(column, other) >= LEAST);
  }

  private static boolean isAlike(Candidate first, Candidate later) {
    return later.index() != first.index()
        && (later.values.isEmpty()
            || first.values.isEmpty()
            || later.values.holdsNumbers() == first.values.holdsNumbers());
  }

  private int bestWeight(Factor factor) {
    Candidate best = best(factor, initial(factor));
    return best == null ? 0 : weight(best, factor);
  }

  private static @Nullable Candidate best(Factor factor, List<Candidate> among) {
    Candidate best = null;
    for (Candidate column : among) {
      if (column.isFree() && (best == null || outweighs(column, best, factor))) {
        best = column;
      }
    }
    return best;
  }

  /** Of two severities that are equally likely, the higher cannot understate a risk. */
  private static boolean outweighs(Candidate column, Candidate other, Factor factor) {
    int lead = weight(column, factor) - weight(other, factor);
    return lead > 0
        || (lead == 0 && factor == Factor.SEVERITY && column.values.sum() > other.values.sum());
  }

  private void noteDoubts(Factor factor, Candidate chosen) {
    if (chosen.given) {
      return;
    }
    if (byHeading(chosen, factor) == LEAST && !chosen.values.isEmpty()) {
      columns.note(
          chosen,
          "No heading names "
              + factor.words()
              + "; column "
              + chosen.named()
              + " is taken for it.");
    }
    for (Candidate other : initial(factor).subList(0, Math.min(initial(factor).size(), 5))) {
      boolean rival =
          other.isFree()
              && other.values.holdsRanks()
              && weight(other, factor) >= Math.min(NAMED, weight(chosen, factor));
      if (rival) {
        columns.note(
            other,
            "Column "
                + other.named()
                + " could also be "
                + factor.words()
                + ". Column "
                + chosen.named()
                + " is used; to change that, map "
                + factor.keyword()
                + "="
                + A1.letters(other.index())
                + ".");
      }
    }
  }

  /** How well heading and values together suit the factor; 0 or less for not at all. */
  static int weight(Candidate column, Factor factor) {
    int heading = byHeading(column, factor);
    Sample values = column.values;
    if (heading == 0) {
      return 0;
    }
    int weight = heading - 6 * Math.min(column.words.unknownWords(), 5);
    if (values.isEmpty()) {
      return namesText(column.words) || heading == LEAST ? 0 : weight - 5;
    }
    if (values.holdsText()) {
      boolean couldBeWords =
          factor != Factor.DETECTION
              && heading >= 70
              && !namesText(column.words)
              && values.isShort(30);
      return couldBeWords ? weight - 40 : 0;
    }
    return weight + (values.holdsRanks() ? 20 : values.holdsNumbers() ? -15 : 0);
  }

  private static boolean namesText(Heading words) {
    return words.hasAny(
            Concept.CONTROL,
            Concept.ACTION,
            Concept.MEASURE,
            Concept.METHOD,
            Concept.ASIDE,
            Concept.NAME,
            Concept.JUSTIFICATION,
            Concept.REMARKS)
        || (words.has(Concept.IMPACT)
            && !words.hasAny(Concept.SEVERITY, Concept.RATING, Concept.NEW));
  }

  private static int byHeading(Candidate column, Factor factor) {
    Heading words = column.words;
    if (words.hasAny(
            Concept.RPN,
            Concept.PRIORITY,
            Concept.DERIVED,
            Concept.BETA,
            Concept.ALPHA,
            Concept.RATE,
            Concept.SATISFACTION)
        || (words.has(Concept.ASIDE) && !words.has(Concept.RATING))) {
      return 0;
    }
    if (words.factor() != null) {
      boolean loose = factor == Factor.OCCURRENCE && !words.has(Concept.OCCURRENCE);
      return words.factor() != factor ? 0 : loose ? 80 : 100;
    }
    if (words.hasAny(Concept.SEVERITY, Concept.OCCURRENCE, Concept.DETECTION)) {
      return 0;
    }
    return words.isLetter() ? byLetter(words, factor) : byKinship(column, factor);
  }

  /** "S. No." numbers the rows, and "D id" is an id. */
  private static int byLetter(Heading words, Factor factor) {
    if (words.has(Concept.NUMBER)) {
      return 0;
    }
    Concept letter =
        switch (factor) {
          case SEVERITY -> Concept.LETTER_SEVERITY;
          case OCCURRENCE -> Concept.LETTER_OCCURRENCE;
          case DETECTION -> Concept.LETTER_DETECTION;
        };
    if (words.has(letter)) {
      return words.has(Concept.LETTER_RISK) ? 35 : 65;
    }
    return factor == Factor.SEVERITY && words.has(Concept.LETTER_IMPACT) ? 28 : 0;
  }

  /** "Impact" over ratings is a severity, and so, for want of a better, is "Criticality". */
  private static int byKinship(Candidate column, Factor factor) {
    Heading words = column.words;
    if (factor != Factor.SEVERITY || words.has(Concept.NUMBER)) {
      return 0;
    }
    if (words.hasAny(Concept.IMPACT, Concept.SYSTEM_IMPACT)) {
      return 70;
    }
    boolean classes =
        words.has(Concept.CLASS)
            && column.values.mostly(text -> Numerals.roman(Numerals.symbol(text)) > 0);
    boolean rated =
        words.hasAny(Concept.EFFECT, Concept.CRITICALITY) && column.values.holdsRatings();
    return classes || rated ? LEAST : 0;
  }
}
