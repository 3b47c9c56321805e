package dev.faultline.internal.formats.sheet.scales;

import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works out the outline of each factor's scale from what the workbook shows. */
final class Spans {
  private static final List<Integer> USUAL_TOPS = List.of(3, 5, 10);
  private static final int PERCENT = 100;

  private final List<Evidence> factors;

  Spans(List<Evidence> factors) {
    this.factors = factors;
  }

  /** Severity and occurrence always; detection too unless the sheet rates just those two. */
  List<Span> all() {
    boolean two =
        factors.size() == 2
            && factors.get(1).factor() == Factor.OCCURRENCE
            && factors.get(0).factor() == Factor.SEVERITY;
    List<Span> spans = new ArrayList<>();
    for (Factor factor :
        two ? List.of(Factor.SEVERITY, Factor.OCCURRENCE) : List.of(Factor.values())) {
      spans.add(
          factors.stream()
              .filter(each -> each.factor() == factor)
              .findFirst()
              .map(this::of)
              .orElseGet(() -> Span.numbered(commonTop())));
    }
    return spans;
  }

  private Span of(Evidence factor) {
    boolean beyondRanks =
        factor.values().highestUpTo(PERCENT) > 10 || factor.values().style() == Tally.Style.SHARES;
    if (isPercentLike(factor) || (beyondRanks && factors.stream().anyMatch(Spans::isPercentLike))) {
      return Span.numbered(PERCENT);
    }
    Tally.Style style = factor.values().style();
    if (style == Tally.Style.ROMAN || (style == Tally.Style.LETTERS && !isInitials(factor))) {
      return lettered(factor, style == Tally.Style.ROMAN);
    }
    return Span.numbered(factor.statedTop().map(Evidence.Top::rank).orElseGet(this::commonTop));
  }

  /** H, M and L stand for words, and are not the ranks of a lettered scale. */
  static boolean isInitials(Evidence factor) {
    return factor.values().texts().stream()
        .map(Numerals::symbol)
        .allMatch(symbol -> "HML".contains(symbol));
  }

  static boolean isPercentLike(Evidence factor) {
    return factor.values().exceeds(10)
        || (factor.values().style() == Tally.Style.SHARES && factor.factor() != Factor.OCCURRENCE);
  }

  private static Span lettered(Evidence factor, boolean roman) {
    Legend legend = factor.legend();
    int top = roman ? 4 : 5;
    for (String text : factor.values().texts()) {
      String symbol = Numerals.symbol(text);
      int place =
          roman ? Numerals.roman(symbol) : symbol.length() == 1 ? symbol.charAt(0) - 'A' + 1 : 0;
      top = place <= 6 ? Math.max(top, place) : top;
    }
    boolean rising =
        legend != null
            && (factor.factor() == Factor.DETECTION ? legend.slope() < 0 : legend.slope() > 0);
    Span.Marks marks =
        roman
            ? (rising ? Span.Marks.I_IS_LOWEST : Span.Marks.I_IS_HIGHEST)
            : (rising ? Span.Marks.A_IS_LOWEST : Span.Marks.A_IS_HIGHEST);
    return new Span(legend == null ? top : legend.steps().size(), marks);
  }

  /** A stated top that all unstated factors fit under; else the least usual one that they do. */
  private int commonTop() {
    int highest = 0;
    int stated = 0;
    for (Evidence factor : factors) {
      Optional<Evidence.Top> top = factor.statedTop();
      stated = Math.max(stated, top.map(Evidence.Top::rank).filter(rank -> rank <= 10).orElse(0));
      highest = top.isPresent() ? highest : Math.max(highest, highestOf(factor));
    }
    int least = highest;
    return stated >= highest && stated > 0
        ? stated
        : USUAL_TOPS.stream().filter(top -> top >= least && least > 0).findFirst().orElse(10);
  }

  private static int highestOf(Evidence factor) {
    return switch (factor.values().style()) {
      case RANKS -> factor.values().highestUpTo(10);
      case WORDS ->
          factor.values().texts().stream()
                  .map(Phrases::levelIn)
                  .anyMatch(level -> level == 1 || level == 5)
              ? 5
              : 3;
      case LETTERS -> isInitials(factor) ? 3 : 0;
      default -> 0;
    };
  }

  /** Where the range was found, for the notice. */
  String source() {
    return factors.stream()
        .flatMap(factor -> factor.statedTop().stream())
        .map(Evidence.Top::source)
        .findFirst()
        .orElseGet(
            () -> {
              int highest =
                  factors.stream().mapToInt(each -> each.values().highestUpTo(10)).max().orElse(0);
              return highest > 0 && highest < 10
                  ? "the ratings (the highest is " + highest + ")"
                  : "the ratings";
            });
  }
}
