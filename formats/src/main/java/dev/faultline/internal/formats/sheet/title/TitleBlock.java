package dev.faultline.internal.formats.sheet.title;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.cells.Dates;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.layout.TableFinder;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Label;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The header of an analysis, as far as a workbook states it. */
public final class TitleBlock {
  private static final int LONGEST_TITLE = 140;
  private static final int TITLE_AMONG_FIRST = 4;
  private static final int COVER_ROWS = 30;
  private static final int MOST_FIELDS = 100;
  private static final String NOTES = "Notes";

  private final Dates dates;
  private final Notices notices;
  private final Map<Field<?>, String> addresses = new HashMap<>();
  private final StringJoiner wording = new StringJoiner(" | ");
  private Fields fields = Fields.NONE;
  private String schemeId = "";

  /** Reads what stands above the table; a cover sheet fills in what that leaves open. */
  public TitleBlock(
      Workbook workbook, TableFinder finder, String fileName, Dates dates, Notices notices) {
    this.dates = dates;
    this.notices = notices;
    Layout layout = finder.layout();
    List<Entries.Entry> own =
        Entries.above(layout.grid(), Math.min(finder.titleEnd(), layout.grid().rowCount()));
    List<Entries.Entry> cover = cover(workbook, finder);
    Stream.concat(own.stream(), cover.stream()).forEach(entry -> dates.learnFrom(entry.value()));
    List<Entries.Entry> rest = new ArrayList<>(own);
    rest.removeIf(this::readLabelled);
    cover.forEach(this::readLabelled);
    List<Entries.Entry> top = own.subList(0, Math.min(own.size(), TITLE_AMONG_FIRST));
    rest.removeIf(entry -> readAsStandIn(entry, top.contains(entry)));
    keep(rest);
    int dot = fileName.lastIndexOf('.');
    String name = dot > 0 ? fileName.substring(0, dot) : fileName;
    fields = fields.with(Analysis.TITLE, requireNonNullElse(fields.get(Analysis.TITLE), name));
    wording.add(name).add(layout.grid().name()).add(layout.grid().caption().orElse(""));
    own.stream()
        .filter(entry -> entry.value().text().length() <= LONGEST_TITLE)
        .forEach(
            entry -> wording.add(entry.label().isEmpty() ? entry.value().text() : entry.label()));
  }

  private static List<Entries.Entry> cover(Workbook workbook, TableFinder finder) {
    Grid first = workbook.grids().get(0);
    int rows = Math.min(first.rowCount(), COVER_ROWS);
    if (IntStream.range(0, rows).anyMatch(finder.failureRows(first))
        || first.equals(finder.layout().grid())) {
      return List.of();
    }
    List<Entries.Entry> known =
        Entries.above(first, rows).stream()
            .filter(entry -> !entry.value().isEmpty() && !Entries.labelled(entry.label()).isEmpty())
            .toList();
    long filled = IntStream.range(0, rows).filter(row -> first.width(row) > 0).count();
    // In a wide table, a label's neighbour is only the next heading.
    return known.size() >= 3
            || (first.columnCount() <= 4
                && filled <= 20
                && known.stream()
                    .noneMatch(entry -> Heading.ofExact(entry.value().text()).isPlain()))
        ? known
        : List.of();
  }

  /** Whether the entry is dealt with. */
  private boolean readLabelled(Entries.Entry entry) {
    Label label = Entries.labelled(entry.label()).stream().findFirst().orElse(null);
    // The classic form's "FMEA Date (Orig.) ... (Rev.) ...". With no date, "Rev." is a level.
    if (label == null
        && Words.key(entry.label()).equals("rev")
        && dates.in(entry.value()).isPresent()) {
      label = Label.REVISED;
    }
    if (label == null || label == Label.AUTHOR) {
      return entry.value().isEmpty();
    }
    return switch (label) {
      case STARTED -> setDate(Analysis.STARTED, entry);
      case REVISED -> setDate(Analysis.REVISED, entry);
      case SCHEME -> {
        schemeId = schemeId.isEmpty() ? entry.value().text() : schemeId;
        yield true;
      }
      default -> set(textField(label), entry.value().text(), entry);
    };
  }

  private static Field<String> textField(Label label) {
    return switch (label) {
      case NUMBER -> Analysis.NUMBER;
      case COMPANY -> Analysis.COMPANY;
      case SITE -> Analysis.SITE;
      case CUSTOMER -> Analysis.CUSTOMER;
      case PROGRAMME -> Analysis.PROGRAMME;
      case RESPONSIBLE -> Analysis.RESPONSIBLE;
      case TEAM -> Analysis.TEAM;
      case CONFIDENTIALITY -> Analysis.CONFIDENTIALITY;
      case GROUND_RULES -> Analysis.GROUND_RULES;
      default -> Analysis.TITLE;
    };
  }

  private boolean setDate(Field<LocalDate> field, Entries.Entry entry) {
    Dates.Found found = dates.in(entry.value()).orElse(null);
    if (found == null) {
      addresses.putIfAbsent(field, entry.address());
      return entry.value().isEmpty();
    }
    boolean set = set(field, found.date(), entry);
    if (set && found.guessed()) {
      notices.addOnce("day first", entry.address(), found.doubt(entry.value().text()));
    }
    return set && found.rest().isEmpty();
  }

  private <T> boolean set(Field<T> field, T value, Entries.Entry entry) {
    if (fields.get(field) != null) {
      return entry.value().isEmpty();
    }
    fields = fields.with(field, value);
    addresses.put(field, entry.address());
    return true;
  }

  /** An unlabelled line is the title, and the author is responsible, where nothing else says. */
  private boolean readAsStandIn(Entries.Entry entry, boolean atTop) {
    String text = Words.onOneLine(entry.value().text());
    if (Entries.labelled(entry.label()).contains(Label.AUTHOR)) {
      set(Analysis.RESPONSIBLE, entry.value().text(), entry);
      return false;
    }
    boolean free = entry.label().isEmpty() || isFormName(entry.label());
    boolean title =
        free
            && atTop
            && Heading.ofExact(text).factor() == null
            && !Heading.ofExact(text).concepts().equals(Set.of(Concept.RATING))
            && text.length() <= LONGEST_TITLE
            && text.length() > 3
            && !text.contains("=")
            && !text.endsWith(".")
            && !text.contains("?")
            && text.chars().anyMatch(Character::isLetter)
            && dates.in(text).filter(date -> date.rest().isEmpty()).isEmpty();
    return (free && isFormName(text)) || (title && set(Analysis.TITLE, text, entry));
  }

  static boolean isFormName(String text) {
    List<Set<CellWord>> phrases =
        text.length() > LONGEST_TITLE ? List.of() : Vocabulary.CELLS.scan(text);
    return !phrases.isEmpty()
        && phrases.stream().allMatch(phrase -> phrase.contains(CellWord.FORM_NAME));
  }

  private void keep(List<Entries.Entry> entries) {
    Map<Field<String>, StringJoiner> extras = new LinkedHashMap<>();
    for (Entries.Entry entry : entries) {
      boolean named = !entry.label().isBlank() && extras.size() < MOST_FIELDS;
      Field<String> field = Node.EXTRA.field(named ? entry.label() : NOTES);
      String label = named || entry.label().isBlank() ? "" : entry.label() + ": ";
      extras
          .computeIfAbsent(field, any -> new StringJoiner("\n"))
          .add(label + entry.value().text());
      addresses.putIfAbsent(field, entry.address());
    }
    extras.forEach((field, text) -> fields = fields.with(field, text.toString()));
  }

  public Fields fields() {
    return fields;
  }

  /** The cell of each field, or of its label where it is left blank. */
  public Map<Field<?>, String> addresses() {
    return addresses;
  }

  /** Empty where no scheme is named. */
  public String schemeId() {
    return schemeId;
  }

  /** What the sheet calls itself, which tells a design FMEA from a process FMEA. */
  public String wording() {
    return wording.toString();
  }
}
