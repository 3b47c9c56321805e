package dev.faultline.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table that fits the terminal: its text columns give way, the widest first, and wrap. */
final class TextTable {
  private static final int NARROWEST_TEXT = 8;

  /** Into a pipe nothing is wrapped; a cell past this width pushes the rest of its line along. */
  private static final int WIDEST_PADDED = 60;

  /** How a column is set. Only {@code TEXT} wraps. */
  enum Setting {
    LEFT,
    RIGHT,
    TEXT
  }

  /** One line of a cell. */
  record Line(String text, Style style) {}

  private final List<Setting> settings = new ArrayList<>();
  private final List<List<Line>> headings = new ArrayList<>();
  private final List<List<List<Line>>> rows = new ArrayList<>();

  TextTable column(String heading, Setting setting) {
    settings.add(setting);
    headings.add(List.of(new Line(heading, Style.BOLD)));
    return this;
  }

  static List<Line> cell(@Nullable Object value) {
    return List.of(new Line(value == null ? "-" : value.toString(), Style.PLAIN));
  }

  void row(List<List<Line>> cells) {
    rows.add(cells);
  }

  void plainRow(@Nullable Object... values) {
    row(Arrays.stream(values).map(TextTable::cell).toList());
  }

  void print(Terminal terminal) {
    String gap = terminal.width() < 100 && settings.size() > 6 ? " " : "  ";
    int[] widths = fitted(terminal.width(), gap.length());
    print(headings, widths, gap, terminal);
    print(
        Arrays.stream(widths)
            .mapToObj(width -> List.of(new Line("-".repeat(width), Style.FAINT)))
            .toList(),
        widths,
        gap,
        terminal);
    rows.forEach(row -> print(row, widths, gap, terminal));
  }

  private int[] fitted(int available, int gap) {
    int[] widths = new int[settings.size()];
    Stream.concat(Stream.of(headings), rows.stream())
        .forEach(row -> Arrays.setAll(widths, at -> Math.max(widths[at], widthOf(row.get(at)))));
    int most = available == Terminal.UNBOUNDED ? WIDEST_PADDED : available;
    Arrays.setAll(widths, at -> Math.min(widths[at], most));
    for (int excess = Arrays.stream(widths).sum() + gap * (widths.length - 1) - available;
        excess > 0;
        excess--) {
      int widest = widestText(widths);
      if (widest < 0) {
        break;
      }
      widths[widest]--;
    }
    return widths;
  }

  private static int widthOf(List<Line> cell) {
    return cell.stream().flatMap(line -> line.text().lines()).mapToInt(Columns::of).max().orElse(0);
  }

  private int widestText(int[] widths) {
    int widest = -1;
    for (int at = 0; at < widths.length; at++) {
      boolean canGive = settings.get(at) == Setting.TEXT && widths[at] > NARROWEST_TEXT;
      widest = canGive && (widest < 0 || widths[at] > widths[widest]) ? at : widest;
    }
    return widest;
  }

  private void print(List<List<Line>> row, int[] widths, String gap, Terminal terminal) {
    List<List<Line>> cells = new ArrayList<>();
    for (int at = 0; at < widths.length; at++) {
      cells.add(
          wrapped(
              row.get(at),
              terminal.width() == Terminal.UNBOUNDED ? Terminal.UNBOUNDED : widths[at]));
    }
    int height = cells.stream().mapToInt(List::size).max().orElse(0);
    for (int index = 0; index < height; index++) {
      StringBuilder text = new StringBuilder();
      for (int at = 0; at < widths.length; at++) {
        Line line =
            index < cells.get(at).size() ? cells.get(at).get(index) : new Line("", Style.PLAIN);
        String padding = " ".repeat(Math.max(0, widths[at] - Columns.of(line.text())));
        String painted = terminal.painted(line.text(), line.style());
        text.append(settings.get(at) == Setting.RIGHT ? padding + painted : painted + padding)
            .append(gap);
      }
      terminal.out().println(text.toString().stripTrailing());
    }
  }

  private static List<Line> wrapped(List<Line> cell, int width) {
    return cell.stream()
        .flatMap(
            line ->
                Columns.wrap(line.text(), width).stream().map(part -> new Line(part, line.style())))
        .toList();
  }
}
