package dev.faultline.internal.formats.sheet.scales;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.OccurrenceRank;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one factor as ranks of a scale. Each different cell is worked out once. */
final class RankReader {
  /**
   * What a cell comes to.
   *
   * @param assumption how it was made a rank, where that is more than reading its number
   */
  record Read(Rating rating, @Nullable Assumption assumption) {}

  /** The ways in which something that is no rank is made one. */
  enum Assumption {
    WORD,
    CLASS,
    LIKELIHOOD,
    WORST_OF_SEVERAL,
    BEST_OF_SEVERAL
  }

  private final Scheme scheme;
  private final Factor factor;
  private final @Nullable Legend legend;
  private final Map<Cell, Read> known = new HashMap<>();

  RankReader(Scheme scheme, Factor factor, @Nullable Legend legend) {
    this.scheme = scheme;
    this.factor = factor;
    this.legend = legend;
  }

  Read read(Cell cell) {
    Read read = known.get(cell);
    if (read == null) {
      read = workOut(cell);
      known.put(cell, read);
    }
    return read;
  }

  private Read workOut(Cell cell) {
    Scale scale = scheme.scale(factor);
    int rank = Numerals.rank(cell);
    if (rank != Numerals.NONE) {
      return new Read(Rating.of(rank), null);
    }
    String text = cell.text();
    Optional<Read> read =
        scale == null || cell.date().isPresent()
            ? Optional.empty()
            : byName(text, scale)
                .or(() -> ofSeveral(cell, scale))
                .or(() -> byShare(cell, scale))
                .or(() -> byClass(text, scale))
                .or(() -> byLevel(text, scale));
    double number = cell.number().orElse(Double.NaN);
    // A number format can make 7.5 look like a rank.
    boolean disguised = !Double.isNaN(number) && Numerals.rank(Cell.ofText(text)) != Numerals.NONE;
    return read.orElse(
        new Read(new Rating.Unreadable(disguised ? Numbers.exact(number) : text), null));
  }

  private Optional<Read> byName(String text, Scale scale) {
    int place = legend != null && legend.isNumbered() ? legend.placeOf(text) : 0;
    if (legend != null && place > 0) {
      return Optional.of(new Read(Rating.of(place), legend.inferred() ? Assumption.WORD : null));
    }
    String symbol = Numerals.symbol(text);
    Optional<Rank> marked = symbol.isEmpty() ? Optional.empty() : scale.rankNamed(symbol);
    return marked
        .map(rank -> new Read(Rating.of(rank.value()), null))
        .or(
            () ->
                Numerals.hasDigit(text) || scale.ranks().size() > 5
                    ? Optional.empty()
                    : scale
                        .rankNamed(text)
                        .map(rank -> new Read(Rating.of(rank.value()), Assumption.WORD)));
  }

  /** The method takes a mode's worst effect and a cause's best control. */
  private Optional<Read> ofSeveral(Cell cell, Scale scale) {
    List<Integer> ranks = Numerals.ranksByLine(cell);
    if (ranks.isEmpty()
        || factor == Factor.OCCURRENCE
        || !ranks.stream().allMatch(scale::contains)) {
      return Optional.empty();
    }
    Comparator<Integer> badness = Comparator.comparingInt(scale::badness);
    return Optional.of(
        factor == Factor.SEVERITY
            ? new Read(Rating.of(Collections.max(ranks, badness)), Assumption.WORST_OF_SEVERAL)
            : new Read(Rating.of(Collections.min(ranks, badness)), Assumption.BEST_OF_SEVERAL));
  }

  private Optional<Read> byShare(Cell cell, Scale scale) {
    double share = Numerals.decimal(cell);
    if (scale.range().to() == 100 && cell.text().endsWith("%") && !Double.isNaN(share)) {
      return Optional.of(new Read(Rating.of((int) Math.round(share * 100)), null));
    }
    String text = cell.text();
    // "3/4" is a team that could not agree, not a chance of three in four.
    boolean likelihood =
        Double.isNaN(share) ? !text.matches("\\d\\d? ?/ ?(\\d|10)") : share > 0 && share < 1;
    if (factor != Factor.OCCURRENCE || scheme.occurrenceTables().isEmpty() || !likelihood) {
      return Optional.empty();
    }
    try {
      Likelihood stated = Likelihood.parse(Double.isNaN(share) ? text : Numbers.exact(share));
      return Optional.of(
          new Read(
              Rating.of(OccurrenceRank.of(scheme, stated, null).rank()), Assumption.LIKELIHOOD));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** A class stands for its worst rank; on a scale of Roman classes, A is I and B is II. */
  private static Optional<Read> byClass(String text, Scale scale) {
    String symbol = Numerals.symbol(text);
    List<RankClass> classes = scale.classesWorstFirst();
    boolean roman = classes.get(0).id().equals("I");
    for (int at = 0; at < classes.size(); at++) {
      RankClass each = classes.get(at);
      boolean lettered = roman && symbol.equals(String.valueOf((char) ('A' + at)));
      if (lettered
          || (!scale.classes().isEmpty()
              && (each.id().equals(symbol) || each.name().equalsIgnoreCase(text)))) {
        return Optional.of(new Read(Rating.of(scale.worstOf(each.ranks())), Assumption.CLASS));
      }
    }
    return Optional.empty();
  }

  /** Words from "very low" to "very high", spread over a short scale. High detection is good. */
  private Optional<Read> byLevel(String text, Scale scale) {
    int initial = text.length() == 1 ? "LMH".indexOf(text.toUpperCase(Locale.ROOT)) : -1;
    int level = initial >= 0 ? initial + 2 : Phrases.levelOf(text);
    int size = scale.ranks().size();
    if (level == 0
        || size < 3
        || size > 5
        || (Phrases.opening(text).contains(CellWord.NOTHING) && factor != Factor.DETECTION)) {
      return Optional.empty();
    }
    int badness = factor == Factor.DETECTION ? 6 - level : level;
    int step = size == 5 ? badness : Math.min(size, Math.max(1, badness - 1));
    int place = scale.lowestIsWorst() ? size - step : step - 1;
    return Optional.of(new Read(Rating.of(scale.ranks().get(place).value()), Assumption.WORD));
  }
}
