package dev.faultline.internal.formats.plan;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.plan.Headings.Head;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a plan's table, with what each takes over from the row above. */
final class PlanRows {
  /** What a row is about. A row that names none of it goes on with that of the row above. */
  private static final List<PlanColumn> SUBJECT =
      List.of(PlanColumn.NUMBER, PlanColumn.PRODUCT, PlanColumn.PROCESS);

  private static final List<PlanColumn> HOW =
      List.of(
          PlanColumn.TECHNIQUE,
          PlanColumn.SAMPLE_SIZE,
          PlanColumn.SAMPLE_FREQUENCY,
          PlanColumn.METHOD,
          PlanColumn.REACTION_PLAN,
          PlanColumn.OWNER);

  /**
   * A row being read. A column is absent where its cell is blank, and empty where it is struck out.
   */
  static final class Reading {
    final int row;
    final Map<PlanColumn, String> cells = new EnumMap<>(PlanColumn.class);
    final Map<PlanColumn, String> addresses = new EnumMap<>(PlanColumn.class);
    Fields extras = Fields.NONE;
    boolean startsStep = true;

    Reading(int row) {
      this.row = row;
    }

    String get(PlanColumn column) {
      return cells.getOrDefault(column, "");
    }

    void takeOver(Reading above, PlanColumn column) {
      if (!cells.containsKey(column) && above.cells.containsKey(column)) {
        cells.put(column, above.get(column));
        addresses.computeIfPresent(column, (key, own) -> above.addresses.getOrDefault(column, own));
      }
    }
  }

  private final Grid grid;
  private final PlanColumns columns;
  private final Notices notices;
  private final Phrases phrases = new Phrases();
  private final Map<Head, String> extraNames = new LinkedHashMap<>();
  private final List<Reading> readings = new ArrayList<>();

  PlanRows(Headings headings, PlanColumns columns, Notices notices) {
    this.grid = headings.grid();
    this.columns = columns;
    this.notices = notices;
    List<PlanBody.Row> rows = new PlanBody(headings, columns, notices).rows();
    nameExtras(rows);
    rows.forEach(this::read);
    HOW.forEach(this::fillWhereSaidOncePerStep);
  }

  List<Reading> readings() {
    return readings;
  }

  private void nameExtras(List<PlanBody.Row> rows) {
    for (Head head : columns.extra()) {
      if (rows.stream().anyMatch(row -> !text(row.index(), head).isEmpty())) {
        String letters = A1.letters(head.column());
        String name = head.own().isEmpty() ? "Column " + letters : head.own();
        extraNames.put(head, extraNames.containsValue(name) ? name + " (" + letters + ")" : name);
        notices.add(
            columns.addressOf(head),
            Phrases.quoted(name)
                + " is none of a control plan's usual columns. It is kept as it is, and not checked.");
      }
    }
  }

  private void read(PlanBody.Row row) {
    Reading above = readings.isEmpty() ? null : readings.get(readings.size() - 1);
    Reading reading = new Reading(row.index());
    for (PlanColumn column : PlanColumn.values()) {
      readCell(reading, row.index(), column, above);
    }
    for (Map.Entry<Head, String> extra : extraNames.entrySet()) {
      reading.extras =
          reading.extras.with(
              Node.EXTRA.field(extra.getValue()), text(row.index(), extra.getKey()));
    }
    if (row.section() >= 0) {
      readSection(reading, row.section());
    }
    if (above != null && goesOnWithStep(reading, above)) {
      reading.startsStep = false;
      if (isOverflow(reading)) {
        append(reading, above);
        return;
      }
      takeOver(reading, above);
    }
    readings.add(reading);
  }

  private void readCell(Reading reading, int row, PlanColumn column, @Nullable Reading above) {
    List<Head> heads = columns.of(column);
    if (heads.isEmpty()) {
      return;
    }
    int first = heads.get(0).column();
    Optional<Merge> merge = grid.mergeAt(row, first);
    reading.addresses.put(column, grid.address(merge.map(Merge::firstRow).orElse(row), first));
    List<String> parts = new ArrayList<>();
    boolean struck = false;
    for (Head head : heads) {
      String text = text(row, head);
      struck |= Phrases.isStroke(text);
      if (!text.isEmpty() && !Phrases.isStroke(text)) {
        boolean bare =
            heads.size() > 1
                && text.chars().noneMatch(Character::isLetter)
                && column == PlanColumn.SPECIFICATION;
        parts.add(bare ? head.own() + " " + text : text);
      }
    }
    boolean sharesSize =
        column == PlanColumn.SAMPLE_FREQUENCY
            && merge.isPresent()
            && columns.of(PlanColumn.SAMPLE_SIZE).stream()
                .anyMatch(size -> merge.get().covers(row, size.column()));
    String text = sharesSize ? grid.shownAt(row, first).text() : String.join("\n", parts);
    if (above != null && phrases.isDitto(text)) {
      reading.takeOver(above, column);
    } else if (struck || !text.isEmpty()) {
      reading.cells.put(column, text);
    }
  }

  /**
   * A cell that is merged downwards counts in each of its rows; one merged sideways, in its first
   * column.
   */
  private String text(int row, Head head) {
    StringJoiner text = new StringJoiner(" ");
    for (int column : columns.under(head).toArray()) {
      Cell cell = grid.shownAt(row, column);
      if (cell.isError()) {
        notices.addFault(
            "hold an error",
            grid.address(row, column),
            "The cell holds the error " + cell.text() + ", and is read as blank.");
      } else if (!cell.text().isEmpty()
          && grid.mergeAt(row, column).map(Merge::firstColumn).orElse(column) == column) {
        text.add(cell.text());
      }
    }
    return text.toString();
  }

  private void readSection(Reading reading, int section) {
    List<String> texts = Headings.textsIn(grid, section);
    if (texts.size() > 1) {
      readCell(reading, section, PlanColumn.STEP_NUMBER, null);
      readCell(reading, section, PlanColumn.STEP_NAME, null);
    } else {
      reading.cells.put(PlanColumn.STEP_NAME, texts.get(0));
      reading.addresses.put(PlanColumn.STEP_NAME, grid.address(section, grid.width(section) - 1));
    }
  }

  private static boolean goesOnWithStep(Reading reading, Reading above) {
    Predicate<PlanColumn> same =
        column ->
            reading.cells.containsKey(column) && reading.get(column).equals(above.get(column));
    Predicate<PlanColumn> blank = column -> !reading.cells.containsKey(column);
    return Stream.of(PlanColumn.STEP_NUMBER, PlanColumn.STEP_NAME).allMatch(same.or(blank));
  }

  /** Text that did not fit its cell is often typed on in the row below. */
  private boolean isOverflow(Reading reading) {
    return Stream.of(
                PlanColumn.NUMBER, PlanColumn.PRODUCT, PlanColumn.PROCESS, PlanColumn.SPECIAL_CLASS)
            .noneMatch(reading.cells::containsKey)
        && Headings.textsIn(grid, reading.row).size() == 1
        && Stream.of(PlanColumn.PRODUCT, PlanColumn.PROCESS).anyMatch(columns::has);
  }

  private void append(Reading reading, Reading above) {
    reading.cells.forEach(
        (column, text) ->
            above.cells.merge(
                column,
                text,
                (first, more) -> first.equals(more) ? first : (first + "\n" + more).strip()));
    reading
        .extras
        .get(Node.EXTRA)
        .forEach(
            (name, text) -> {
              String first = requireNonNullElse(above.extras.get(Node.EXTRA.field(name)), "");
              above.extras =
                  above.extras.with(
                      Node.EXTRA.field(name),
                      first.equals(text) ? first : (first + "\n" + text).strip());
            });
    notices.addOnce(
        "overflow",
        grid.address(reading.row),
        "This row has one cell only, which is read as going on from the row above.");
  }

  private static void takeOver(Reading reading, Reading above) {
    Stream.of(PlanColumn.STEP_NUMBER, PlanColumn.STEP_NAME, PlanColumn.EQUIPMENT)
        .forEach(column -> reading.takeOver(above, column));
    if (SUBJECT.stream().noneMatch(reading.cells::containsKey)
        && SUBJECT.stream().anyMatch(above.cells::containsKey)) {
      Stream.concat(SUBJECT.stream(), Stream.of(PlanColumn.SPECIAL_CLASS, PlanColumn.SPECIFICATION))
          .forEach(column -> reading.takeOver(above, column));
    }
  }

  /**
   * A blank here is as a rule a gap. It means "the same" only where the whole plan is written so.
   */
  private void fillWhereSaidOncePerStep(PlanColumn column) {
    int steps = 0;
    for (int at = 0; at < readings.size(); at++) {
      Reading reading = readings.get(at);
      if (!reading.startsStep && reading.cells.containsKey(column)) {
        return;
      }
      steps += !reading.startsStep && readings.get(at - 1).cells.containsKey(column) ? 1 : 0;
    }
    if (steps >= 2) {
      IntStream.range(1, readings.size())
          .filter(at -> !readings.get(at).startsStep)
          .forEach(at -> readings.get(at).takeOver(readings.get(at - 1), column));
      notices.add(
          columns.addressOf(columns.of(column).get(0)),
          "The "
              + column.words()
              + " is only ever given on a step's first row, so it is taken to hold for all rows of the step.");
    }
  }
}
