package dev.faultline.internal.formats.sheet.scales;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Range;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.RpnBand;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.SeverityRules;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.core.scheme.VerdictBasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A scheme made for one sheet whose scales no built-in scheme has.
 *
 * @param spans severity, occurrence and, where it is rated, detection
 * @param inverted whether 1 is the worst rank of all of them
 */
record PlainScheme(List<Span> spans, boolean inverted) {
  private static final String PREFIX = "plain-";
  private static final String INVERTED = "-inverted";
  private static final int LONGEST_LABEL = 40;

  static Optional<PlainScheme> withId(String id) {
    if (!id.startsWith(PREFIX)) {
      return Optional.empty();
    }
    String[] codes = id.substring(PREFIX.length()).replace(INVERTED, "").split("-", -1);
    List<Span> spans = Arrays.stream(codes).flatMap(code -> Span.parse(code).stream()).toList();
    return spans.size() == codes.length && spans.size() >= 2 && spans.size() <= 3
        ? Optional.of(new PlainScheme(spans, id.endsWith(INVERTED)))
        : Optional.empty();
  }

  Scheme toScheme(Map<Factor, Legend> legends) {
    String id =
        PREFIX + spans.stream().map(Span::code).collect(joining("-")) + (inverted ? INVERTED : "");
    return new Scheme(
        id,
        "The sheet's own scales",
        "Made on import for a sheet whose scales no built-in scheme has.",
        null,
        scale(Factor.SEVERITY, legends),
        SeverityRules.NONE,
        scale(Factor.OCCURRENCE, legends),
        List.of(),
        false,
        spans.size() > 2 ? scale(Factor.DETECTION, legends) : null,
        List.of(),
        VerdictBasis.RPN,
        bands(),
        null,
        null,
        List.of(),
        List.of(),
        List.of());
  }

  private Scale scale(Factor factor, Map<Factor, Legend> legends) {
    Span span = span(factor);
    Legend legend = legends.get(factor);
    List<Rank> ranks = new ArrayList<>();
    for (int rank = 1; rank <= span.top(); rank++) {
      String label = "Rank " + rank;
      String description =
          "Rank "
              + rank
              + " of "
              + span.top()
              + " on the sheet's own "
              + factor.words()
              + " scale.";
      if (legend != null && legend.steps().size() == span.top()) {
        Legend.Step step = legend.steps().get(span.placeOf(rank) - 1);
        String opening = step.label().split("[(:,]", -1)[0].strip();
        label = opening.isEmpty() || opening.length() > LONGEST_LABEL ? label : opening;
        description = step.description().isBlank() ? description : step.description();
      }
      ranks.add(new Rank(rank, span.symbol(rank), label, description));
    }
    return new Scale(ranks, List.of(), inverted);
  }

  Span span(Factor factor) {
    return spans.get(List.of(Factor.values()).indexOf(factor));
  }

  private int highestRpn() {
    return spans.stream().mapToInt(Span::top).reduce(1, (one, other) -> one * other);
  }

  /** The share that gives 40 of 125 for three factors, and 12 of 25 for two. */
  int highFrom() {
    return Math.max(3, (int) Math.ceil(highestRpn() * (spans.size() > 2 ? 32 : 48) / 100.0));
  }

  int mediumFrom() {
    return Math.max(2, (highFrom() + 1) / 2);
  }

  private List<RpnBand> bands() {
    if (inverted) {
      int high = Math.max(1, highestRpn() / (spans.size() > 2 ? 12 : 5));
      int medium = Math.max(high + 1, highestRpn() / (spans.size() > 2 ? 4 : 2));
      return bands(
          new Range(1, high), new Range(high + 1, medium), new Range(medium + 1, highestRpn()));
    }
    return bands(
        new Range(highFrom(), highestRpn()),
        new Range(mediumFrom(), highFrom() - 1),
        new Range(1, mediumFrom() - 1));
  }

  private static List<RpnBand> bands(Range high, Range medium, Range low) {
    return List.of(
        new RpnBand("high", high, Verdict.ACTION_REQUIRED),
        new RpnBand("medium", medium, Verdict.ACTION_RECOMMENDED),
        new RpnBand("low", low, Verdict.ACCEPTABLE));
  }
}
