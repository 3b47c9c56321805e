package dev.faultline.internal.formats.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the pipe tables and HTML tables of a Markdown file. The rows are split here, because a
 * Markdown parser drops the cells of a row that has too many, and with them the sign of a fault.
 */
final class MarkdownReader {
  private static final Pattern RULE_CELL = Pattern.compile("\\s*:?-+:?\\s*");
  private static final Pattern HEADING = Pattern.compile("#{1,6}\\s+(.*)");
  private static final Pattern UNESCAPED_PIPE = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern HTML_TABLE = Pattern.compile("(?i)(<[^>]*>\\s*){0,5}<table\\b");
  private static final long LARGEST_FILE = 25L * Limits.MB;

  private final Reading reading;
  private final MarkdownText markup = new MarkdownText();
  private String heading = "";
  private String previous = "";
  private String fence = "";
  private int lineNumber;
  private @Nullable GridBuilder table;
  private @Nullable String upcoming;
  private int lastPipeTable = -1;
  private int row;
  private int width;

  MarkdownReader(Reading reading) {
    this.reading = reading;
  }

  /** A csv cell can hold a pasted table, so a file named csv must start like Markdown too. */
  static boolean recognises(String head, String extension) {
    if (head.startsWith("#") && (extension.equals("md") || head.contains("<table"))) {
      return true;
    }
    if (extension.endsWith("sv") && !head.startsWith("|") && !head.startsWith("#")) {
      return false;
    }
    return head.lines().anyMatch(line -> isRule(content(line)))
        || (extension.equals("md") && head.contains("<table"));
  }

  void read(TextFile text) throws IOException {
    if (Files.size(reading.file()) > LARGEST_FILE) {
      throw Limits.fileTooLarge("Markdown", LARGEST_FILE);
    }
    try (BufferedReader in = new BufferedReader(text.reader())) {
      upcoming = in.readLine();
      for (String line = nextLine(in); line != null; line = nextLine(in)) {
        String content = content(line);
        if (!fence.isEmpty()) {
          fence = content.startsWith(fence) ? "" : fence;
        } else if (content.equals("<!-- faultline-ignore -->")) {
          while (upcoming != null && upcoming.contains("|")) {
            nextLine(in);
          }
        } else if (content.startsWith("<!--") && !content.contains("-->")) {
          readUpTo("-->", content, in);
        } else if (HTML_TABLE.matcher(content).lookingAt()) {
          int first = lineNumber;
          table = null;
          new HtmlReader(reading, heading, first)
              .read(new StringReader(readUpTo("</table>", content, in)));
        } else if (!content.startsWith("<!--") || !content.endsWith("-->")) {
          readLine(content);
        }
      }
    }
    if (reading.grids().isEmpty()) {
      throw Refusals.noTable("Markdown file");
    }
  }

  private void readLine(String line) {
    Matcher title = HEADING.matcher(line);
    if (line.startsWith("```") || line.startsWith("~~~")) {
      fence = line.substring(0, 3);
      table = null;
    } else if (title.matches() && !isPipeRowHeadedByNumberSign(line)) {
      heading = markup.read(title.group(1).replaceFirst(" #+$", "")).text();
      table = null;
      lastPipeTable = -1;
    } else if (table != null && line.contains("|")) {
      addRow(table, line, lineNumber);
    } else if (isRule(line) && previous.contains("|")) {
      startTable();
    } else if (isRowAfterGap(line)) {
      table = reading.grids().get(reading.grids().size() - 1);
      reading.notice(
          table.name() + "!" + lineNumber,
          "This row comes after a gap, and was read as part of the table above it.");
      addRow(table, line, lineNumber);
    } else {
      noticeStrayRow(line);
      table = null;
      heading =
          line.matches("=+|-{2,}") && !previous.isEmpty() ? markup.read(previous).text() : heading;
    }
    previous = line;
  }

  private void startTable() {
    table = reading.addTable(heading);
    lastPipeTable = reading.grids().size();
    row = 0;
    width = cellsOf(previous).size();
    addRow(table, previous, lineNumber - 1);
  }

  private void addRow(GridBuilder grid, String line, int number) {
    List<String> cells = cellsOf(line);
    if (isRule(line)) {
      return;
    }
    if (cells.size() > width && !String.join("", cells.subList(width, cells.size())).isBlank()) {
      reading.notice(
          grid.name() + "!" + number,
          "This row has "
              + cells.size()
              + " cells where the header has "
              + width
              + ", so its values may be in the wrong columns. Write a | in a cell as \\|.");
    }
    for (int column = 0; column < cells.size(); column++) {
      HtmlText text = markup.read(cells.get(column));
      grid.set(row, column, reading.cells().text(text.text()));
      text.noticeStruckOut(reading, grid.name() + "!" + A1.letters(column) + number);
    }
    grid.numberRow(row++, number);
  }

  private static boolean isPipeRowHeadedByNumberSign(String line) {
    return line.substring(1).stripLeading().startsWith("|");
  }

  /** A blank or wrapped line ends a table for Markdown, but the rows below it are still risks. */
  private boolean isRowAfterGap(String line) {
    return line.startsWith("|")
        && lastPipeTable == reading.grids().size()
        && cellsOf(line).size() == width
        && !isHeader();
  }

  private static List<String> cellsOf(String line) {
    List<String> cells =
        new ArrayList<>(Arrays.asList(UNESCAPED_PIPE.split(line, Limits.COLUMNS + 3)));
    if (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (line.startsWith("|")) {
      cells.remove(0);
    }
    cells.replaceAll(cell -> cell.replace("\\|", "|").strip());
    return cells;
  }

  /** The line of dashes under a header. */
  private static boolean isRule(String line) {
    if (!line.contains("|")
        || !line.contains("-")
        || !line.chars().allMatch(c -> "|-: \t".indexOf(c) >= 0)) {
      return false;
    }
    return cellsOf(line).stream().allMatch(cell -> RULE_CELL.matcher(cell).matches());
  }

  /** A line without its indent and the marks of a block quote. */
  private static String content(String typed) {
    String line = Cell.withoutColourCodes(typed);
    int start = 0;
    while (start < line.length() && (line.charAt(start) == '>' || line.charAt(start) <= ' ')) {
      start++;
    }
    return line.substring(start).strip();
  }

  private String readUpTo(String end, String first, BufferedReader in) throws IOException {
    StringBuilder block = new StringBuilder();
    int open = 0;
    for (String line = first; line != null; line = nextLine(in)) {
      block.append(line).append('\n');
      String lower = line.toLowerCase(Locale.ROOT);
      open +=
          end.equals("-->") ? 0 : lower.split("<table", -1).length - lower.split(end, -1).length;
      if (lower.contains(end) && open <= 0) {
        break;
      }
    }
    return block.toString();
  }

  private boolean isHeader() {
    return upcoming != null && isRule(content(upcoming));
  }

  private void noticeStrayRow(String line) {
    if (line.startsWith("|") && cellsOf(line).size() > 2 && !isHeader()) {
      reading.notice(
          null,
          "Line "
              + lineNumber
              + " looks like a row but is in no table, and was not read. A table needs a header with a line of dashes under it.");
    }
  }

  private @Nullable String nextLine(BufferedReader in) throws IOException {
    String line = upcoming;
    upcoming = in.readLine();
    lineNumber++;
    return line;
  }
}
