package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Adds the columns of another sheet to a table, where the steps of one FMEA are spread over both.
 */
final class Join {
  private final Table ours;
  private final Table theirs;
  private final Map<String, List<Line>> ourGroups;
  private final Map<String, List<Line>> theirGroups;
  private final Map<String, String> pairs;
  private final int ourKey;
  private final int theirKey;
  private final List<Integer> added = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Map<Line, Integer>> rows = new ArrayList<>();
  private final Notices notices = new Notices();

  private Join(Table ours, int ourKey, Table theirs, int theirKey) {
    this.ours = ours;
    this.theirs = theirs;
    this.ourKey = ourKey;
    this.theirKey = theirKey;
    ourGroups = JoinKeys.grouped(ours, ourKey);
    theirGroups = JoinKeys.grouped(theirs, theirKey);
    pairs =
        JoinKeys.paired(
            ourGroups.keySet(), theirGroups.keySet(), theirs.meaning(theirKey) == Meaning.MODE);
  }

  /** How many steps of the method the sheet holds that the table lacks. */
  static long gain(Table table, Finding other) {
    boolean rival =
        other.has(Meaning.OCCURRENCE) && table.has(Meaning.OCCURRENCE) && other.has(Meaning.CAUSE);
    return rival || other.columns().size() > Finding.WIDEST
        ? 0
        : other.columns().stream()
            .map(SheetColumn::meaning)
            .filter(
                meaning ->
                    meaning.isChain()
                        || meaning.isFactor()
                        || meaning.isAction()
                        || meaning.isRerating())
            .filter(meaning -> !table.has(meaning))
            .count();
  }

  /** By id where both have one, else by failure mode; empty unless most rows find a partner. */
  static Optional<Join> of(Table ours, Table theirs) {
    List<Join> joins = new ArrayList<>();
    for (int their : theirs.columns(meaning -> meaning == Meaning.EXTRA)) {
      for (int our : ours.columns(meaning -> meaning == Meaning.EXTRA)) {
        if (isSameId(ours.heading(our), theirs.heading(their)) && joins.isEmpty()) {
          joins.add(new Join(ours, our, theirs, their));
        }
      }
    }
    joins.removeIf(join -> !join.modesAgree());
    if (theirs.has(Meaning.MODE)) {
      joins.add(new Join(ours, ours.column(Meaning.MODE), theirs, theirs.column(Meaning.MODE)));
    }
    return joins.stream()
        .filter(join -> !join.pairs.isEmpty() && join.pairs.size() * 2 >= join.theirGroups.size())
        .findFirst();
  }

  private static boolean isSameId(String one, String other) {
    Heading words = Heading.ofExact(one);
    return words.has(Concept.NUMBER) && Words.key(one).equals(Words.key(other));
  }

  /** Two sheets that each number their own rows share ids by chance only. */
  private boolean modesAgree() {
    if (!theirs.has(Meaning.MODE)) {
      boolean serial =
          theirGroups.keySet().stream().allMatch(key -> !Double.isNaN(Numerals.decimal(key)));
      return !serial
          || Heading.ofExact(theirs.heading(theirKey))
              .hasAny(Concept.MODE, Concept.FAILURE, Concept.RISK)
          || (pairs.size() == ourGroups.size()
              && theirs.has(Meaning.OCCURRENCE)
              && !ours.has(Meaning.OCCURRENCE));
    }
    long agreeing =
        pairs.keySet().stream()
            .filter(
                key ->
                    isAlike(
                        modeOf(ours, group(ourGroups, key)),
                        modeOf(theirs, group(theirGroups, key))))
            .count();
    return agreeing * 10 >= pairs.size() * 9L;
  }

  private static List<String> modeOf(Table table, List<Line> group) {
    return Words.of(group.get(0).cell(table.column(Meaning.MODE)).text());
  }

  private static boolean isAlike(List<String> one, List<String> other) {
    return one.isEmpty() || other.isEmpty() || one.containsAll(other) || other.containsAll(one);
  }

  private static List<Line> group(Map<String, List<Line>> groups, @Nullable String key) {
    return key == null ? List.of() : groups.getOrDefault(key, List.of());
  }

  Table table() {
    for (int column = 0; column < theirs.width(); column++) {
      Meaning meaning = theirs.meaning(column);
      if (column != theirKey && (meaning == Meaning.EXTRA || !ours.has(meaning))) {
        added.add(column);
      }
    }
    for (int column = 0; column < ours.width() + added.size(); column++) {
      rows.add(new HashMap<>());
    }
    Map<Line, List<Line>> partners = partners();
    for (Line line : ours.lines()) {
      List<Line> matched = partners.getOrDefault(line, List.of());
      addLine(line, matched.isEmpty() ? null : matched.get(0), false);
      matched.stream().skip(1).forEach(further -> addLine(line, further, true));
    }
    addUnmatched(partners);
    return new Table(sources(), lines);
  }

  List<Notice> notices() {
    return notices.toList();
  }

  private List<Table.Source> sources() {
    List<Table.Source> sources = new ArrayList<>();
    for (int column = 0; column < rows.size(); column++) {
      Table.Source source =
          column < ours.width()
              ? ours.sources().get(column)
              : theirs.sources().get(added.get(column - ours.width()));
      sources.add(
          new Table.Source(source.grid(), source.headerRow(), source.column(), rows.get(column)));
    }
    return sources;
  }

  private Map<Line, List<Line>> partners() {
    Map<Line, List<Line>> partners = new HashMap<>();
    pairs.forEach((our, their) -> pair(group(ourGroups, our), group(theirGroups, their), partners));
    return partners;
  }

  /** A failure that only the other sheet analyses is still a risk; an action for none is not. */
  private void addUnmatched(Map<Line, List<Line>> partners) {
    Set<Line> placed = new HashSet<>();
    partners.values().forEach(placed::addAll);
    boolean analyses =
        theirs.has(Meaning.MODE)
            && theirs.columns(meaning -> meaning == Meaning.CAUSE || meaning.isEffect()).length > 0;
    String sheet = ours.sources().get(0).grid().name();
    for (Line line : theirs.lines()) {
      if (line.section() == null && !placed.contains(line)) {
        String outcome = analyses ? "is read on its own" : "is left out";
        notices.addFault(
            "start rows with no partner",
            line.address(),
            "This row "
                + outcome
                + ": "
                + Phrases.quoted(line.cell(theirKey).text())
                + " matches no single row of "
                + sheet
                + ". Word it the same on both sheets.");
        if (analyses) {
          addAlone(line);
        }
      }
    }
  }

  private void addAlone(Line their) {
    Cell[] cells = new Cell[rows.size()];
    Line line = new Line(their.grid(), their.row(), cells, null);
    for (int column = 0; column < cells.length; column++) {
      boolean own = column < ours.width();
      int at = own ? counterpart(column) : added.get(column - ours.width());
      cells[column] = their.cell(at);
      if (their.isCarried(at)) {
        line.carry(column, cells[column]);
      }
      if (!own) {
        rows.get(column).put(line, their.row());
      }
    }
    lines.add(line);
  }

  private int counterpart(int ourColumn) {
    Meaning meaning = ours.meaning(ourColumn);
    return ourColumn == ourKey ? theirKey : meaning == Meaning.EXTRA ? -1 : theirs.column(meaning);
  }

  /** Where a mode has several rows on both sheets, their causes pair them, or else their order. */
  private void pair(List<Line> our, List<Line> their, Map<Line, List<Line>> partners) {
    if (our.size() == 1) {
      partners.put(our.get(0), their);
    } else if (ours.has(Meaning.CAUSE) && theirs.has(Meaning.CAUSE)) {
      Map<String, List<Line>> byCause =
          their.stream().collect(Collectors.groupingBy(line -> causeOf(theirs, line)));
      our.forEach(line -> partners.put(line, byCause.getOrDefault(causeOf(ours, line), List.of())));
    } else if (their.size() == 1 || their.size() == our.size()) {
      for (int at = 0; at < our.size(); at++) {
        partners.put(our.get(at), List.of(their.get(their.size() == 1 ? 0 : at)));
      }
    }
  }

  private static String causeOf(Table table, Line line) {
    return Words.key(line.cell(table.column(Meaning.CAUSE)).text());
  }

  private void addLine(Line our, @Nullable Line their, boolean again) {
    Cell[] cells = new Cell[rows.size()];
    Line line = new Line(our.grid(), our.row(), cells, our.section());
    for (int column = 0; column < cells.length; column++) {
      boolean own = column < ours.width();
      Line from = own ? our : their;
      int at = own ? column : added.get(column - ours.width());
      cells[column] = from == null ? Cell.EMPTY : from.cell(at);
      if (from != null) {
        Map<Line, Integer> earlier = (own ? ours : theirs).sources().get(at).rows();
        rows.get(column)
            .put(line, earlier == null ? Integer.valueOf(from.row()) : earlier.get(from));
        if (from.isCarried(at) || (own && again)) {
          line.carry(column, cells[column]);
        }
      }
    }
    lines.add(line);
    if (their != null) {
      noteDisagreements(our, their);
    }
  }

  private void noteDisagreements(Line our, Line their) {
    for (int column :
        theirs.columns(meaning -> meaning.isFactor() || meaning == Meaning.PRIORITY)) {
      int own = ours.column(theirs.meaning(column));
      String text = their.cell(column).text();
      if (own >= 0 && !text.isEmpty() && !text.equalsIgnoreCase(our.cell(own).text())) {
        notices.addFault(
            "differ between the sheets",
            theirs.address(their, column),
            theirs.meaning(column).label()
                + " is "
                + Phrases.quoted(text)
                + " here but "
                + Phrases.quoted(our.cell(own).text())
                + " in "
                + ours.address(our, own)
                + ", which is used.");
      }
    }
  }
}
