package dev.faultline.internal.formats.sheet.layout;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the RPN columns, and lets three columns that multiply to a fourth settle the ratings. */
final class Products {
  private static final int UNNAMED_TRIED = 8;
  private static final int ROW_WEIGHT = 1000;
  private static final List<Factor> FACTORS = List.of(Factor.values());

  private final Columns columns;
  private final RatingColumns ratings;

  /** In how many rows the factors gave the total, of those that could tell. */
  private record Agreement(int agreeing, int rows) {
    boolean holds() {
      return agreeing > 0 && agreeing * 2 >= rows;
    }
  }

  Products(Columns columns, RatingColumns ratings) {
    this.columns = columns;
    this.ratings = ratings;
  }

  void findInitial() {
    List<Candidate> totals = totals(Meaning.RPN);
    totals.sort(Comparator.comparing((Candidate total) -> total.words.has(Concept.NEW)));
    Candidate total = productOf(factors(Meaning::of), totals);
    if (total != null) {
      refactor(total);
    }
    for (int at = 0; total == null && at < Math.min(totals.size(), UNNAMED_TRIED); at++) {
      total = refactor(totals.get(at)) ? totals.get(at) : null;
    }
    columns.offer(total == null ? byHeading(totals) : total, Meaning.RPN);
  }

  void findRevised() {
    List<Candidate> factors = factors(Meaning::rerating);
    Candidate first = columns.with(Meaning.RPN);
    List<Candidate> totals = totals(Meaning.NEW_RPN);
    totals.removeIf(
        total -> first != null && total.index() < first.index() && !total.words.has(Concept.NEW));
    Candidate total = productOf(factors, totals);
    for (Candidate each : totals) {
      boolean repeats = first != null && each.head.leaf().equalsIgnoreCase(first.head.leaf());
      if (total == null && !factors.isEmpty() && (repeats || each.words.has(Concept.RPN))) {
        total = each;
      }
    }
    columns.offer(total, Meaning.NEW_RPN);
  }

  private List<Candidate> factors(java.util.function.Function<Factor, Meaning> meaning) {
    List<Candidate> factors = new ArrayList<>();
    for (Factor factor : Factor.values()) {
      factors.addAll(columns.where(column -> column.meaning == meaning.apply(factor)));
    }
    return factors;
  }

  /** Those that are called an RPN come first. */
  private List<Candidate> totals(Meaning meaning) {
    if (columns.isGiven(meaning)) {
      return columns.where(column -> column.meaning == meaning);
    }
    List<Candidate> totals =
        columns.where(
            column ->
                column.isFree()
                    && (column.values.holdsNumbers() || column.values.isEmpty())
                    && (column.words.has(Concept.RPN)
                        ? !isAboutRpn(column.words)
                        : !column.words.has(Concept.NUMBER)));
    totals.sort(Comparator.comparing((Candidate total) -> !total.words.has(Concept.RPN)));
    return totals;
  }

  private static boolean isAboutRpn(Heading words) {
    return words.hasAny(Concept.ASIDE, Concept.CLASS, Concept.DERIVED);
  }

  private static @Nullable Candidate productOf(List<Candidate> factors, List<Candidate> totals) {
    for (Candidate total : totals) {
      if (factors.size() >= 2
          && agreement(factors, total).holds()
          && (isCalledTotal(total) || agreement(factors, total).agreeing() > 2)) {
        return total;
      }
    }
    return null;
  }

  private static boolean isCalledTotal(Candidate column) {
    return column.given
        || column.words.letters() > 1
        || column.words.hasAny(
            Concept.RPN,
            Concept.SCORE,
            Concept.CRITICALITY,
            Concept.RISK,
            Concept.LETTER_RISK,
            Concept.RATING);
  }

  /** An RPN by another formula is kept as the team's own column: none of its values is wrong. */
  private @Nullable Candidate byHeading(List<Candidate> totals) {
    List<Candidate> factors = factors(Meaning::of);
    for (Candidate total : totals) {
      if (total.isFree() && total.words.has(Concept.RPN) && !total.words.has(Concept.NEW)) {
        Agreement agreement = agreement(factors, total);
        if (factors.size() < 2
            || agreement.rows() < 4
            || agreement.agreeing() * 5 > agreement.rows()) {
          return total;
        }
        columns.note(
            total,
            "Column "
                + total.named()
                + " is not the product of the ratings in "
                + factors.stream().map(Candidate::named).collect(joining(", "))
                + ", so it is kept as an extra column. Check that those are the right columns.");
        return null;
      }
    }
    return null;
  }

  /** Looks for other columns that give the total in more rows, and makes them the ratings. */
  private boolean refactor(Candidate total) {
    List<Candidate> best = List.of();
    Agreement present = agreement(factors(Meaning::of), total);
    if (present.holds() && present.agreeing() == present.rows()) {
      return false;
    }
    // Rows that agree count before headings do, and a tie leaves the columns as they are.
    int bestWeight = present.holds() ? (present.agreeing() + 1) * ROW_WEIGHT - 1 : -1;
    for (Candidate severity : options(Factor.SEVERITY, total)) {
      for (Candidate occurrence : options(Factor.OCCURRENCE, total)) {
        for (Candidate detection : options(Factor.DETECTION, total)) {
          List<Candidate> three = List.of(severity, occurrence, detection);
          int weight = new HashSet<>(three).size() == 3 ? weightOf(three, total) : -1;
          if (weight > bestWeight) {
            best = three;
            bestWeight = weight;
          }
        }
      }
    }
    if (!best.isEmpty()) {
      adopt(best, total);
    }
    return !best.isEmpty();
  }

  private List<Candidate> options(Factor factor, Candidate total) {
    if (columns.isGiven(Meaning.of(factor))) {
      return columns.where(column -> column.meaning == Meaning.of(factor));
    }
    List<Candidate> unnamed =
        columns.where(
            column ->
                column.isFree()
                    && column.values.holdsRanks()
                    && !column.words.hasAny(Concept.NUMBER, Concept.NEW)
                    && Arrays.stream(Factor.values())
                        .allMatch(any -> RatingColumns.weight(column, any) < 70));
    unnamed.sort(Comparator.comparingInt(column -> Math.abs(column.index() - total.index())));
    Set<Candidate> options = new TreeSet<>(Comparator.comparingInt(Candidate::index));
    options.addAll(ratings.initial(factor));
    options.addAll(unnamed.subList(0, Math.min(unnamed.size(), UNNAMED_TRIED)));
    options.remove(total);
    return options.stream().limit(2L * UNNAMED_TRIED).toList();
  }

  private static int weightOf(List<Candidate> three, Candidate total) {
    Agreement agreement = agreement(three, total);
    if (!agreement.holds() || agreement.agreeing() < (isCalledTotal(total) ? 1 : 3)) {
      return -1;
    }
    int weight = agreement.agreeing() * ROW_WEIGHT;
    for (Factor factor : FACTORS) {
      weight += Math.max(0, RatingColumns.weight(three.get(FACTORS.indexOf(factor)), factor));
    }
    return weight;
  }

  private void adopt(List<Candidate> three, Candidate total) {
    columns
        .where(column -> column.meaning.isFactor() && !column.given)
        .forEach(column -> column.meaning = Meaning.EXTRA);
    for (Factor factor : Factor.values()) {
      Candidate column = three.get(FACTORS.indexOf(factor));
      columns.offer(column, Meaning.of(factor));
      if (!column.given && RatingColumns.weight(column, factor) <= 0) {
        columns.note(
            column,
            "Column "
                + column.named()
                + " is taken for "
                + factor.words()
                + ", because with the other two ratings it multiplies to column "
                + total.named()
                + ".");
      }
    }
  }

  private static Agreement agreement(List<Candidate> factors, Candidate total) {
    int agreeing = 0;
    int rows = 0;
    for (int row = 0; row < total.values.numbers().size(); row++) {
      double product = 1;
      for (Candidate factor : factors) {
        product *= factor.values.numbers().get(row);
      }
      double stated = total.values.numbers().get(row);
      if (stated > 0 && product > 0 && (stated > 1 || product > 1)) {
        rows++;
        agreeing += Math.abs(stated - product) < 1e-6 ? 1 : 0;
      }
    }
    return new Agreement(agreeing, rows);
  }
}
