package dev.faultline.internal.formats.sheet.scales;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.layout.TableFinder;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The scheme that a sheet is read under, and the reading of its rating cells. */
public final class Scales {
  private static final int WORDS_LISTED = 8;

  private final Table table;
  private final Scheme scheme;
  private final @Nullable String withheld;
  private final Notices notices;
  private final Map<Factor, RankReader> readers = new EnumMap<>(Factor.class);
  private final Map<Factor, Map<String, String>> words = new EnumMap<>(Factor.class);

  private Scales(
      Table table,
      Scheme scheme,
      @Nullable String withheld,
      List<Evidence> factors,
      Notices notices) {
    this.table = table;
    this.scheme = scheme;
    this.withheld = withheld;
    this.notices = notices;
    Map<Factor, Legend> legends = SchemeChoice.legends(factors);
    for (Factor factor : Factor.values()) {
      readers.put(factor, new RankReader(scheme, factor, legends.get(factor)));
    }
  }

  /**
   * What the user and the sheet's title block say.
   *
   * @param chosen the user's scheme, which outranks all else
   * @param namedId the scheme that the title block names; empty if none
   * @param wording the names of file and sheet, and the title
   */
  public record Hints(@Nullable Scheme chosen, String namedId, String wording) {}

  public static Scales of(
      Table table, Workbook workbook, TableFinder finder, Hints hints, Notices notices) {
    List<Evidence> factors = Evidence.allIn(table, workbook, finder);
    String sheet = finder.layout().grid().name();
    String id = namedId(table, hints).toLowerCase(Locale.ROOT);
    Optional<PlainScheme> plain =
        hints.chosen() == null ? PlainScheme.withId(id) : Optional.empty();
    Scheme named =
        Optional.ofNullable(hints.chosen())
            .or(() -> Schemes.builtIn(id))
            .or(() -> plain.map(each -> each.toScheme(SchemeChoice.legends(factors))))
            .orElse(null);
    if (named == null && !id.isEmpty()) {
      notices.add(
          sheet,
          "The sheet names the scheme "
              + Phrases.quoted(id)
              + ", which is not built in. Give its file with --scheme.");
    }
    Scheme scheme =
        named != null
            ? named
            : new SchemeChoice(table, factors, hints.wording(), sheet, notices).choose();
    // A built-in scheme with inverted or lettered scales is only ever assumed for a sheet it fits.
    boolean answers =
        plain.isEmpty()
            ? named != null || scheme.matrix() != null
            : plain.get().spans().stream().allMatch(span -> span.top() <= 10);
    Optional<Notice> doubt =
        Doubts.about(factors, answers ? scheme : null)
            .or(
                () ->
                    plain
                        .filter(PlainScheme::inverted)
                        .map(
                            any ->
                                new Notice(
                                    sheet, "the scales are inverted, with 1 the worst rank.")));
    doubt.ifPresent(
        why ->
            notices.add(
                why.location(),
                "No verdicts are given: "
                    + why.message()
                    + " To get verdicts, give a scheme that fits with --scheme."));
    noteOtherSchemes(table, id, notices);
    noteAbsentFactors(table, scheme, sheet, notices);
    return new Scales(table, scheme, doubt.map(Notice::message).orElse(null), factors, notices);
  }

  private static String namedId(Table table, Hints hints) {
    int column = table.column(Meaning.SCHEME);
    return column < 0
        ? hints.namedId()
        : table.lines().stream()
            .map(line -> line.cell(column).text())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(hints.namedId());
  }

  private static void noteOtherSchemes(Table table, String id, Notices notices) {
    int column = table.column(Meaning.SCHEME);
    for (Line line : column < 0 ? List.<Line>of() : table.lines()) {
      String own = line.cell(column).text();
      if (!own.isEmpty() && !own.equalsIgnoreCase(id)) {
        notices.addOnce(
            "other scheme",
            table.address(line, column),
            "This row names the scheme "
                + Phrases.quoted(own)
                + ", but one sheet is read under one scheme. Move it to a sheet of its own.");
      }
    }
  }

  private static void noteAbsentFactors(Table table, Scheme scheme, String sheet, Notices notices) {
    boolean rated = table.columns(Meaning::isFactor).length > 0;
    for (Factor factor : Factor.values()) {
      boolean present = table.has(Meaning.of(factor));
      boolean otherwise =
          table.has(factor == Factor.SEVERITY ? Meaning.CRITERION : Meaning.FAILURE_RATE)
              && factor != Factor.DETECTION;
      if (rated && !present && !otherwise && scheme.scale(factor) != null) {
        notices.add(
            sheet,
            "No column was found for "
                + factor.words()
                + ", so the risks are unrated. If there is one, name it, as in --map "
                + factor.keyword()
                + "=H.");
      } else if (present && scheme.scale(factor) == null) {
        notices.add(
            table.headingAddress(table.column(Meaning.of(factor))),
            "The scheme "
                + scheme.id()
                + " does not rate "
                + factor.words()
                + ", so this column does not count.");
      }
    }
  }

  public Scheme scheme() {
    return scheme;
  }

  /** Why verdicts would mislead; null where they would not. */
  public @Nullable String withheld() {
    return withheld;
  }

  /** The rating in a cell, with no notice; null where the cell is empty. */
  public @Nullable Rating peek(Factor factor, Cell cell) {
    return cell.text().isEmpty() || Phrases.isStroke(cell.text())
        ? null
        : reader(factor).read(cell).rating();
  }

  /** The rating in a cell, with a notice if it is not on the scale or had to be worked out. */
  public @Nullable Rating read(Factor factor, Line line, int column) {
    Cell cell = line.cell(column);
    if (cell.isUncomputed()) {
      notices.addFault(
          "hold formulas with no result",
          table.address(line, column),
          factor.words()
              + " is a formula that was saved without its result. Open the file in a spreadsheet and save it again.");
    }
    if (cell.text().isEmpty() || Phrases.isStroke(cell.text())) {
      return null;
    }
    RankReader.Read read = reader(factor).read(cell);
    Scale scale = scheme.scale(factor);
    if (scale != null && Ratings.rankOn(scale, read.rating()) == null) {
      String name = table.meaning(column).isRerating() ? "new " + factor.words() : factor.words();
      notices.addFault(
          "hold no usable " + name,
          table.address(line, column),
          name
              + " is "
              + Phrases.quoted(
                  read.rating() instanceof Rating.Unreadable as ? as.text() : cell.text())
              + "; "
              + scale.extent()
              + ".");
    } else if (read.assumption() != null && scale != null) {
      note(factor, read, scale, line, column);
    }
    return read.rating();
  }

  /** Whether the cell's occurrence was ranked from a stated likelihood, such as "1 in 400". */
  public boolean isLikelihood(Cell cell) {
    return !cell.text().isEmpty()
        && reader(Factor.OCCURRENCE).read(cell).assumption() == RankReader.Assumption.LIKELIHOOD;
  }

  private RankReader reader(Factor factor) {
    return requireNonNull(readers.get(factor));
  }

  private void note(Factor factor, RankReader.Read read, Scale scale, Line line, int column) {
    String text = line.cell(column).text();
    String rank = scale.rank(((Rating.Ranked) read.rating()).rank()).written();
    if (read.assumption() == RankReader.Assumption.WORST_OF_SEVERAL
        || read.assumption() == RankReader.Assumption.BEST_OF_SEVERAL) {
      String which = factor == Factor.SEVERITY ? "worst" : "best";
      notices.addOnce(
          "several " + factor,
          table.address(line, column),
          "The cell lists several ranks for "
              + factor.words()
              + "; the "
              + which
              + ", "
              + rank
              + ", is used.");
    } else {
      words.computeIfAbsent(factor, any -> new LinkedHashMap<>()).putIfAbsent(text, rank);
    }
  }

  /** Says, once all cells are read, which words were taken for which ranks. */
  public void noteWords() {
    words.forEach(
        (factor, ranks) -> {
          String list =
              ranks.entrySet().stream()
                  .limit(WORDS_LISTED)
                  .sorted(
                      Map.Entry.comparingByValue(
                          Comparator.comparingInt(String::length)
                              .thenComparing(Comparator.naturalOrder())))
                  .map(word -> Phrases.quoted(word.getKey()) + " as " + word.getValue())
                  .collect(joining(", "));
          int column = table.column(Meaning.of(factor));
          notices.add(
              column < 0 ? null : table.headingAddress(column),
              "Not all of "
                  + factor.words()
                  + " is written as ranks. Read: "
                  + list
                  + (ranks.size() > WORDS_LISTED ? ", and so on." : "."));
        });
  }
}
