package dev.faultline.internal.formats.sheet;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.GridBuilder;
import dev.faultline.internal.formats.grid.Merge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A random analysis, laid out with a random mix of the quirks that real worksheets have. */
final class GeneratedSheet {
  private static final List<String> ENGLISH =
      List.of(
          "Item",
          "Function",
          "Potential failure mode",
          "Effects",
          "Severity",
          "Cause",
          "Occurrence",
          "Controls",
          "Detection",
          "RPN",
          "Recommended action",
          "Owner",
          "Due date",
          "Occurrence",
          "Shift");
  private static final List<String> GERMAN =
      List.of(
          "Bauteil",
          "Funktion",
          "Möglicher Fehler",
          "Fehlerfolge",
          "B",
          "Fehlerursache",
          "A",
          "Kontrolle",
          "E",
          "RPZ",
          "Empfohlene Maßnahme",
          "Verantwortlich",
          "Termin",
          "A",
          "Schicht");
  private static final List<String> FRENCH =
      List.of(
          "Composant",
          "Fonction",
          "Mode de défaillance",
          "Effet",
          "G",
          "Cause",
          "F",
          "Contrôle",
          "D",
          "Criticité",
          "Action corrective",
          "Responsable",
          "Délai",
          "F",
          "Atelier");
  private static final int WIDTH = ENGLISH.size();

  /** How a parent's cell reaches down over its children's rows. */
  private enum Spanning {
    MERGED,
    BLANK,
    REPEATED,
    DITTO_MARK
  }

  /** As {@link Sheets#risks} gives them. */
  final List<String> risks = new ArrayList<>();

  /** The rows that are no part of the analysis, by number. */
  final List<Integer> furniture = new ArrayList<>();

  final Grid grid;
  final int firstBodyRow;

  private final Random random;
  private final GridBuilder builder = Grid.named("FMEA");
  private final List<String> headings;
  private final List<Integer> order = new ArrayList<>(IntStream.range(0, WIDTH).boxed().toList());
  private final Spanning spanning;
  private final boolean paired;
  private final boolean labelled;
  private final int left;
  private int row;
  private int words;

  GeneratedSheet(long seed) {
    random = new Random(seed);
    headings = List.of(ENGLISH, GERMAN, FRENCH).get(random.nextInt(3));
    spanning = Spanning.values()[random.nextInt(4)];
    paired = random.nextBoolean();
    labelled = chance(4);
    left = random.nextInt(3);
    Collections.shuffle(order.subList(3, 10), random);
    top();
    firstBodyRow = row;
    if (chance(3)) {
      furniture("What is it?", "What is it for?", "How does it fail?");
    }
    boolean sections = chance(3);
    for (int items = 1 + random.nextInt(3); items > 0; items--) {
      item(sections);
      between(items > 1);
    }
    bottom();
    grid = builder.build();
  }

  private void top() {
    if (chance(2)) {
      builder
          .set(row++, left, Cell.ofText("Project: " + word()))
          .set(row++, left, Cell.ofText("Team: " + word()));
      row += random.nextInt(2);
    }
    if (chance(3)) {
      builder
          .set(row, left + 10, Cell.ofText("Optimization"))
          .merge(new Merge(row, left + 10, row, left + 13));
      row++;
    }
    headings();
  }

  private void headings() {
    for (int column = 0; column < WIDTH; column++) {
      set(column, headings.get(column));
    }
    row++;
  }

  private void item(boolean section) {
    if (section) {
      builder
          .set(row, left, Cell.ofText(word()))
          .merge(new Merge(row, left, row, left + WIDTH - 1));
      row++;
    }
    int itemRow = row;
    for (int functions = 1 + random.nextInt(2); functions > 0; functions--) {
      int functionRow = row;
      for (int modes = 1 + random.nextInt(2); modes > 0; modes--) {
        mode();
      }
      span(1, functionRow, word());
    }
    span(0, itemRow, word());
  }

  private void mode() {
    int first = row;
    String mode = word();
    int severity = 6 + random.nextInt(5);
    for (int causes = 1 + random.nextInt(3); causes > 0; causes--) {
      severity = paired ? 6 + random.nextInt(5) : severity;
      if (paired) {
        set(3, word());
        set(4, rank(severity));
      }
      cause(mode, severity);
    }
    span(2, first, mode);
    if (!paired) {
      span(3, first, word());
      span(4, first, rank(severity));
    }
  }

  private void cause(String mode, int severity) {
    String cause = word();
    int occurrence = 1 + random.nextInt(10);
    int detection = 1 + random.nextInt(10);
    boolean bad = risks.size() == 2 && chance(3);
    set(5, cause);
    set(6, rank(occurrence));
    set(7, chance(4) ? "" : word());
    set(8, bad ? "huh" : rank(detection));
    set(9, bad ? "#VALUE!" : String.valueOf(severity * occurrence * detection));
    set(14, chance(2) ? word() : "");
    risks.add(
        mode + ": " + cause + " " + severity + " " + occurrence + " " + (bad ? "-" : detection));
    int actions =
        random.nextInt(
            spanning == Spanning.BLANK || (spanning == Spanning.MERGED && !paired) ? 3 : 2);
    for (int action = 0; action < actions; action++) {
      row += action;
      set(10, word());
      set(11, chance(2) ? word() : "");
      set(12, chance(3) ? word() : chance(2) ? "2026-03-1" + random.nextInt(10) : "");
      set(13, chance(2) ? rank(1 + random.nextInt(3)) : "");
    }
    row++;
  }

  private void span(int column, int first, String text) {
    int at = left + order.indexOf(column);
    builder.set(first, at, Cell.ofText(text));
    if (spanning == Spanning.MERGED && row - 1 > first) {
      builder.merge(new Merge(first, at, row - 1, at));
    }
    for (int below = first + 1; below < row; below++) {
      builder.set(
          below,
          at,
          Cell.ofText(
              spanning == Spanning.REPEATED ? text : spanning == Spanning.DITTO_MARK ? "\"" : ""));
    }
  }

  private void between(boolean more) {
    row += random.nextInt(2);
    if (more && chance(4)) {
      furniture.add(row + 1);
      headings();
    }
  }

  private void bottom() {
    for (int unused = random.nextInt(3); unused > 0; unused--) {
      set(9, chance(2) ? "0" : "#VALUE!");
      row++;
    }
    if (chance(3)) {
      furniture("Approved by:", word());
    }
  }

  private void furniture(String... texts) {
    for (int column = 0; column < texts.length; column++) {
      set(column, texts[column]);
    }
    furniture.add(++row);
  }

  private void set(int column, String text) {
    builder.set(row, left + order.indexOf(column), Cell.ofText(text));
  }

  private String rank(int rank) {
    return labelled ? rank + " - as agreed" : String.valueOf(rank);
  }

  /** Each is different, so that it can be traced into the model. */
  private String word() {
    words++;
    return "Wording q" + (char) ('a' + words / 26) + (char) ('a' + words % 26);
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }
}
