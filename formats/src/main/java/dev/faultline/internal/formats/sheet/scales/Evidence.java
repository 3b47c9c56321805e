package dev.faultline.internal.formats.sheet.scales;

import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.cells.StatedRange;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.layout.TableFinder;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook shows of one factor's scale.
 *
 * @param heading the column's heading, and its address
 * @param notes what text around the table says about this factor or about all, by address
 */
record Evidence(
    Factor factor,
    String heading,
    String address,
    Tally values,
    @Nullable Legend legend,
    Map<String, String> notes) {
  /** A scale's highest rank, and the words for where that is said. */
  record Top(int rank, String source) {}

  /** Those of the factors that have a column. */
  static List<Evidence> allIn(Table table, Workbook workbook, TableFinder finder) {
    List<Legend> legends = new ArrayList<>();
    for (Grid grid : workbook.grids()) {
      legends.addAll(LegendFinder.in(grid, finder.failureRows(grid)));
    }
    Layout layout = finder.layout();
    legends.addAll(LegendFinder.beside(layout));
    Map<String, String> notes = notesAround(layout);
    List<Evidence> all = new ArrayList<>();
    boolean scored = false;
    for (Factor factor : Factor.values()) {
      int[] columns =
          table.columns(
              meaning ->
                  meaning == Meaning.of(factor)
                      || (factor == Factor.SEVERITY && meaning == Meaning.CRITERION));
      if (columns.length > 0) {
        Tally values = new Tally(table, columns);
        if (values.style() == Tally.Style.WORDS
            && legendFor(factor, values, legends) == null
            && !scored) {
          scored = true;
          legends.addAll(ScoredWords.legends(table));
        }
        Map<String, String> own = new LinkedHashMap<>(notes);
        own.values().removeIf(note -> !isAbout(note, factor));
        all.add(
            new Evidence(
                factor,
                table.heading(columns[0]),
                table.headingAddress(columns[0]),
                values,
                legendFor(factor, values, legends),
                own));
      }
    }
    return all;
  }

  private static @Nullable Legend legendFor(Factor factor, Tally values, List<Legend> legends) {
    String first =
        switch (values.style()) {
          case LETTERS -> "A";
          case ROMAN -> "I";
          default -> "1";
        };
    return legends.stream()
        .filter(legend -> legend.factor() == factor || legend.factor() == null)
        .filter(
            legend ->
                legend.steps().get(0).mark().equals(first)
                    && !values.exceeds(legend.steps().size()))
        .min(
            Comparator.comparing((Legend legend) -> legend.factor() == null)
                .thenComparingInt(legend -> -legend.steps().size()))
        .orElse(null);
  }

  private static Map<String, String> notesAround(Layout layout) {
    Grid grid = layout.grid();
    Map<String, String> notes = new LinkedHashMap<>();
    int end = Math.min(grid.rowCount(), layout.body().last() + 40);
    for (int row = 0;
        row < end;
        row =
            row + 1 == layout.body().first() ? Math.max(row, layout.body().last()) + 1 : row + 1) {
      for (int column = 0; column < grid.width(row) && !layout.header().contains(row); column++) {
        String text = grid.text(row, column);
        if (text.length() > 2 && text.indexOf('1') >= 0 && notes.size() < 100) {
          notes.put(
              grid.address(row, column),
              text + " " + (StatedRange.isHint(text) ? headingOver(layout, column) : ""));
        }
      }
    }
    return notes;
  }

  private static String headingOver(Layout layout, int column) {
    return layout.columns().stream()
        .filter(each -> each.index() == column && each.meaning().isFactor())
        .map(each -> each.meaning().label())
        .findFirst()
        .orElse("");
  }

  private static boolean isAbout(String note, Factor factor) {
    Set<Concept> words = EnumSet.noneOf(Concept.class);
    Vocabulary.HEADINGS
        .scan(note.substring(0, Math.min(note.length(), 400)))
        .forEach(words::addAll);
    boolean severity = words.contains(Concept.SEVERITY);
    boolean detection = words.contains(Concept.DETECTION);
    boolean occurrence =
        words.contains(Concept.OCCURRENCE)
            || (words.contains(Concept.LIKELIHOOD) && (severity || !detection));
    if (!severity && !occurrence && !detection) {
      return words.contains(Concept.RATING) && !words.contains(Concept.RPN);
    }
    return switch (factor) {
      case SEVERITY -> severity;
      case OCCURRENCE -> occurrence;
      case DETECTION -> detection;
    };
  }

  /** As the heading, a legend or a note states it, unless the values say otherwise. */
  Optional<Top> statedTop() {
    Stream<Top> inHeading =
        StatedRange.in(heading).map(range -> new Top(range.top(), "the headings")).stream();
    Stream<Top> inLegend =
        Stream.ofNullable(legend).map(each -> new Top(each.steps().size(), each.source()));
    Stream<Top> inNotes =
        notes.entrySet().stream()
            .flatMap(
                note ->
                    StatedRange.in(note.getValue())
                        .filter(range -> range.top() <= 10 && range.top() >= values.highestUpTo(10))
                        .map(range -> new Top(range.top(), "the note at " + note.getKey()))
                        .stream());
    return Stream.of(inHeading, inLegend, inNotes)
        .flatMap(tops -> tops)
        .filter(top -> !values.exceeds(top.rank()))
        .findFirst();
  }

  /** Where the workbook says that rank 1 is the worst, if it does. */
  Optional<String> inversion() {
    if (values.style() != Tally.Style.RANKS && values.style() != Tally.Style.WORDS) {
      return Optional.empty();
    }
    if (isWorst(StatedRange.meaningOfOne(heading))) {
      return Optional.of(address);
    }
    if (legend != null && legend.startsWithTheWorst(factor)) {
      return Optional.of(legend.address());
    }
    if (factor != Factor.DETECTION && labelsFall()) {
      return Optional.of(address);
    }
    return notes.entrySet().stream()
        .filter(
            note ->
                Heading.ofExact(note.getValue()).factor() == factor
                    || !Heading.ofExact(note.getValue()).has(Concept.DETECTION))
        .filter(note -> isWorst(StatedRange.meaningOfOne(note.getValue())))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Cells such as "1 - Catastrophic" are a legend of their own. */
  private boolean labelsFall() {
    return values.texts().stream()
        .anyMatch(
            text -> text.length() > 3 && Numerals.rank(Cell.ofText(text)) == 1 && isWorst(text));
  }

  private boolean isWorst(String wording) {
    return factor == Factor.DETECTION
        ? Phrases.opening(wording).contains(CellWord.UNDETECTABLE)
        : Phrases.levelIn(wording) >= 4;
  }
}
