package dev.faultline.internal.formats.report.content;

import dev.faultline.internal.formats.report.content.Table.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Shares a table's width among its columns by what they hold. All lengths are in ems. */
public final class Widths {
  public static final double PADDING = 0.42;
  public static final double MARK = 1.05;

  /** From here on, characters are a full em wide and stand without spaces. */
  public static final int FIRST_IDEOGRAPHIC = 0x2E80;

  /** A longer word is broken, so that one part number cannot starve the other columns. */
  private static final double LONGEST_WORD = 8.5;

  private static final double LONGEST_LABEL = 15;
  private static final double COMFORTABLE_TEXT = 9;
  private static final double BAR = 11;
  private static final double LONGEST_COUNTED = 200;
  private static final double BOLD = 1.08;

  private final Table table;
  private final IntToDoubleFunction advance;
  private final double[] least;
  private final double[] most;
  private final double[] bulk;

  /** Measures the table, given the width of each character. */
  public Widths(Table table, IntToDoubleFunction advance) {
    this.table = table;
    this.advance = advance;
    least = new double[table.columns().size()];
    most = new double[least.length];
    bulk = new double[least.length];
    for (int column = 0; column < least.length; column++) {
      least[column] = setting(column) == Setting.BAR ? BAR : 1.3 + 2 * PADDING;
      most[column] = least[column];
      if (table.role().hasHeader() && setting(column) != Setting.NARROW) {
        measure(column, table.columns().get(column).heading(), BOLD, 0, true);
      }
    }
    table.rows().forEach(this::measure);
    table.groups().forEach(this::makeRoomFor);
  }

  private void measure(List<Cell> row) {
    for (int column = 0; column < least.length; column++) {
      Cell cell = row.get(column);
      if (!cell.isCovered()) {
        double mark = cell.verdict() == null ? 0 : MARK;
        double length =
            measure(column, cell.text(), cell.strong() ? BOLD : 1, mark, false)
                + measure(column, cell.note(), 1, mark, false);
        bulk[column] += Math.pow(Math.min(length, LONGEST_COUNTED) / cell.rows(), 2);
      }
    }
  }

  private double measure(int column, String text, double weight, double mark, boolean heading) {
    double word = 0;
    double line = 0;
    double longestWord = 0;
    double longestLine = 0;
    double length = 0;
    for (int at = 0; at < text.length(); ) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      double width = character == '\n' ? 0 : advance.applyAsDouble(character) * weight;
      word = character <= ' ' ? 0 : character >= FIRST_IDEOGRAPHIC ? 3 * width : word + width;
      line = character == '\n' ? 0 : line + width;
      longestWord = Math.max(longestWord, word);
      longestLine = Math.max(longestLine, line);
      length += width;
    }
    double frame = mark + 2 * PADDING + 0.05;
    boolean unbroken = !heading && setting(column) == Setting.LABEL;
    double needed =
        unbroken ? Math.min(longestLine, LONGEST_LABEL) : Math.min(longestWord, LONGEST_WORD);
    boolean wraps = heading && table.role() == Table.Role.WORKSHEET;
    least[column] = Math.max(least[column], needed + frame);
    most[column] = Math.max(most[column], (wraps ? needed : longestLine) + frame);
    return length;
  }

  private void makeRoomFor(Table.Group group) {
    int end = group.first() + group.count();
    double word = Math.min(LONGEST_WORD, group.name().length() * 0.65) + 2 * PADDING;
    double lack = word - Arrays.stream(least, group.first(), end).sum();
    for (int column = group.first(); lack > 0 && column < end; column++) {
      least[column] += lack / group.count();
      most[column] = Math.max(most[column], least[column]);
    }
  }

  /** The width below which ordinary words would be broken. */
  public double least() {
    return Arrays.stream(least).sum();
  }

  /** The width at which every column of text holds a few words a line. */
  public double comfortable() {
    return columns()
        .mapToDouble(column -> Math.max(least[column], Math.min(most[column], COMFORTABLE_TEXT)))
        .sum();
  }

  /** The width of each column. Together they fill the room, except in a key. */
  public double[] within(double room) {
    if (least() >= room) {
      return scaled(least, room);
    }
    if (table.role() == Table.Role.MATRIX) {
      double labels = Math.min(most[0], room / 4);
      double each = (room - labels) / Math.max(1, least.length - 1);
      return columns().mapToDouble(column -> column == 0 ? labels : each).toArray();
    }
    double natural = Arrays.stream(most).sum();
    if (natural > room) {
      return squeezed(room);
    }
    return table.role() == Table.Role.KEY ? most.clone() : stretched(room, room - natural);
  }

  /** Spare room goes to the bars, or else to the text. */
  private double[] stretched(double room, double spare) {
    Setting taker =
        columns().anyMatch(column -> setting(column) == Setting.BAR) ? Setting.BAR : Setting.TEXT;
    long takers = columns().filter(column -> setting(column) == taker).count();
    return scaled(
        columns()
            .mapToDouble(column -> most[column] + (setting(column) == taker ? spare / takers : 0))
            .toArray(),
        room);
  }

  /** A row is as tall as its fullest cell, so long cells weigh more than many short ones. */
  private double[] squeezed(double room) {
    double low = 0;
    double high = room;
    for (int step = 0; step < 40; step++) {
      double middle = (low + high) / 2;
      if (Arrays.stream(inProportion(middle)).sum() > room) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return scaled(inProportion(low), room);
  }

  private double[] inProportion(double factor) {
    return columns()
        .mapToDouble(
            column ->
                Math.max(
                    least[column], Math.min(most[column], factor * Math.cbrt(1 + bulk[column]))))
        .toArray();
  }

  private static double[] scaled(double[] widths, double room) {
    double total = Arrays.stream(widths).sum();
    return Arrays.stream(widths).map(width -> width * room / total).toArray();
  }

  private IntStream columns() {
    return IntStream.range(0, least.length);
  }

  private Setting setting(int column) {
    return table.columns().get(column).setting();
  }
}
