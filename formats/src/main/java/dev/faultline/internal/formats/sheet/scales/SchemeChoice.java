package dev.faultline.internal.formats.sheet.scales;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Tags;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Chooses the scheme for a sheet that names none, and says why in a notice. */
final class SchemeChoice {
  private static final String OTHERWISE = " To use another, choose it with --scheme.";

  private final Table table;
  private final List<Evidence> factors;
  private final String wording;
  private final String sheet;
  private final Notices notices;

  /**
   * Starts with what is known.
   *
   * @param wording the file's name, the sheet's name and its title: they tell design from process
   */
  SchemeChoice(Table table, List<Evidence> factors, String wording, String sheet, Notices notices) {
    this.table = table;
    this.factors = factors;
    this.wording = wording;
    this.sheet = sheet;
    this.notices = notices;
  }

  Scheme choose() {
    if (table.columns(SchemeChoice::isOfRegister).length > 0 && fitsTenPoints()) {
      return told(Tags.taggingScheme(), "the sheet has the columns of an ethical risk register");
    }
    if (isCriticalityAnalysis()) {
      Scheme scheme =
          Schemes.builtIn().stream()
              .filter(each -> each.detection() == null && each.severity().lowestIsWorst())
              .findFirst()
              .orElseThrow();
      return told(
          scheme, "the sheet is a criticality analysis, with severity class 1 or I the worst");
    }
    if (factors.stream().allMatch(factor -> factor.values().style() == Tally.Style.EMPTY)
        && factors.stream().allMatch(factor -> factor.statedTop().isEmpty())) {
      Scheme scheme =
          suiting(Schemes.builtIn().stream().filter(each -> each.priorityTable() != null).toList());
      notices.add(
          sheet,
          "No ratings were found, so the risks are unrated; if there are any, name their columns with --map. The scheme is "
              + scheme.id()
              + "."
              + OTHERWISE);
      return scheme;
    }
    return byLabels().orElseGet(this::byScales);
  }

  private static boolean isOfRegister(Meaning meaning) {
    return meaning.compareTo(Meaning.CRITERION) >= 0 && meaning.compareTo(Meaning.DECISION) <= 0;
  }

  private boolean fitsTenPoints() {
    return factors.stream()
        .allMatch(factor -> factor.statedTop().map(top -> top.rank() == 10).orElse(true));
  }

  private Optional<Evidence> evidence(Factor factor) {
    return factors.stream()
        .filter(each -> each.factor() == factor && each.values().style() != Tally.Style.EMPTY)
        .findFirst();
  }

  /** Four severity classes, the first of them worst; levels A to E or rates; no detection rank. */
  private boolean isCriticalityAnalysis() {
    boolean rates =
        table.has(Meaning.FAILURE_RATE) || table.has(Meaning.ALPHA) || table.has(Meaning.BETA);
    Evidence severity = evidence(Factor.SEVERITY).orElse(null);
    Evidence occurrence = evidence(Factor.OCCURRENCE).orElse(null);
    boolean levels =
        occurrence != null
            && occurrence.values().style() == Tally.Style.LETTERS
            && !Spans.isInitials(occurrence);
    if (evidence(Factor.DETECTION).isPresent()
        || severity == null
        || factors.stream().anyMatch(SchemeChoice::legendRises)) {
      return severity == null && rates && evidence(Factor.DETECTION).isEmpty();
    }
    boolean occurrenceFits =
        occurrence == null
            || levels
            || occurrence.values().style() == Tally.Style.SHARES
            || occurrence.values().style() == Tally.Style.WORDS;
    return occurrenceFits
        && switch (severity.values().style()) {
          case ROMAN ->
              severity.values().texts().stream()
                      .filter(text -> Numerals.roman(Numerals.symbol(text)) > 4)
                      .count()
                  < 2;
          case RANKS -> rates && severity.values().highestUpTo(10) <= 4;
          case LETTERS -> !Spans.isInitials(severity) && (rates || levels);
          default -> rates || levels;
        };
  }

  private static boolean legendRises(Evidence factor) {
    Legend legend = factor.legend();
    return legend != null && legend.slope() > 0;
  }

  /** A sheet rated in the very words of a built-in scheme. */
  private Optional<Scheme> byLabels() {
    if (factors.size() < 3
        || factors.stream()
            .anyMatch(
                factor ->
                    factor.values().style() != Tally.Style.WORDS || factor.legend() != null)) {
      return Optional.empty();
    }
    return Schemes.builtIn().stream()
        .filter(
            scheme ->
                scheme.severity().ranks().size() <= 5
                    && factors.stream().allMatch(factor -> isLabelledBy(factor, scheme)))
        .findFirst()
        .map(scheme -> told(scheme, "the ratings are its words"));
  }

  private static boolean isLabelledBy(Evidence factor, Scheme scheme) {
    Scale scale = scheme.scale(factor.factor());
    return scale != null
        && factor.values().texts().stream().allMatch(text -> scale.rankNamed(text).isPresent());
  }

  private Scheme byScales() {
    Spans outline = new Spans(factors);
    List<Span> spans = outline.all();
    boolean unstated = factors.stream().allMatch(factor -> factor.statedTop().isEmpty());
    boolean prioritised =
        table.has(Meaning.PRIORITY)
            && unstated
            && spans.size() == 3
            && factors.stream()
                .allMatch(
                    factor ->
                        factor.values().style() == Tally.Style.RANKS
                            && !Spans.isPercentLike(factor));
    List<Span> wanted = prioritised ? Collections.nCopies(3, Span.numbered(10)) : spans;
    boolean inverted = factors.stream().allMatch(factor -> factor.inversion().isPresent());
    List<Scheme> fitting =
        inverted
            ? List.of()
            : Schemes.builtIn().stream().filter(scheme -> fits(scheme, wanted)).toList();
    String source = prioritised ? "its Action Priority column" : outline.source();
    if (fitting.isEmpty()) {
      return plain(new PlainScheme(spans, inverted), source);
    }
    return told(
        suiting(fitting), "the scales run from " + wanted.get(0).words() + ", going by " + source);
  }

  private static boolean fits(Scheme scheme, List<Span> spans) {
    List<Span> own = new ArrayList<>();
    for (Factor factor : scheme.factors()) {
      Scale scale = requireNonNull(scheme.scale(factor));
      own.add(Span.numbered(scale.lowestIsWorst() ? 0 : scale.range().to()));
    }
    return own.equals(spans) && scheme.families().isEmpty();
  }

  /**
   * Of schemes with the same scales, the one whose name says design or process as the sheet does.
   */
  private Scheme suiting(List<Scheme> schemes) {
    String headings =
        IntStream.range(0, table.width()).mapToObj(table::heading).collect(joining(" | "));
    int leaning = 3 * leaningToProcess(wording) + leaningToProcess(headings);
    return schemes.stream()
        .filter(scheme -> leaning > 0 && leaningToProcess(scheme.name()) > 0)
        .findFirst()
        .orElse(schemes.get(0));
  }

  private static int leaningToProcess(String text) {
    int leaning = 0;
    for (Set<CellWord> phrase : Vocabulary.CELLS.scan(text)) {
      leaning +=
          (phrase.contains(CellWord.PROCESS) ? 1 : 0) - (phrase.contains(CellWord.DESIGN) ? 1 : 0);
    }
    return leaning;
  }

  private Scheme plain(PlainScheme plain, String source) {
    StringJoiner scales = new StringJoiner(", ");
    Scheme scheme = plain.toScheme(legends(factors));
    for (Factor factor : scheme.factors()) {
      scales.add(factor.words() + " " + plain.span(factor).words());
    }
    String bands =
        Doubts.about(factors, null).isPresent()
            ? ""
            : " Its RPN bands are only a convention: action is required from "
                + plain.highFrom()
                + " and recommended from "
                + plain.mediumFrom()
                + ".";
    notices.add(
        sheet,
        "No built-in scheme has this sheet's scales, so one is made from "
            + source
            + ": "
            + scales
            + (plain.spans().size() == 2 ? ", no detection." : ".")
            + bands
            + OTHERWISE);
    return scheme;
  }

  static Map<Factor, Legend> legends(List<Evidence> factors) {
    Map<Factor, Legend> legends = new EnumMap<>(Factor.class);
    for (Evidence factor : factors) {
      Legend legend = factor.legend();
      if (legend != null) {
        legends.put(factor.factor(), legend);
      }
    }
    return legends;
  }

  private Scheme told(Scheme scheme, String why) {
    notices.add(
        sheet,
        "The sheet names no scheme, so "
            + scheme.id()
            + " is assumed: "
            + why
            + "."
            + (scheme.priorityTable() != null
                    && table.has(Meaning.RPN)
                    && !table.has(Meaning.PRIORITY)
                ? " Its verdicts go by Action Priority, not by RPN; the scheme can be edited to go by your own RPN limits."
                : "")
            + OTHERWISE);
    return scheme;
  }
}
