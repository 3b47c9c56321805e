package dev.faultline.internal.formats.report.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Document;
import dev.faultline.internal.formats.report.content.Shade;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Widths;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Sets a report as one HTML file, which has no script and may fetch nothing. */
public final class HtmlReport {
  /** The width of a table in ems of its own text: on the page, and on printed A3. */
  private static final double PAGE = 96;

  private static final double PRINTED_WORKSHEET = 180;

  private final Writer out;

  private HtmlReport(Writer out) {
    this.out = out;
  }

  public static void write(Document document, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    new HtmlReport(out).write(document);
    out.flush();
  }

  private void write(Document document) throws IOException {
    head(document);
    out.write("<body>\n<header>\n");
    element("h1", "", document.title());
    blocks(document.opening(), PAGE);
    out.write("<nav aria-label=\"Contents\">\n");
    for (Document.Section section : document.sections()) {
      element("a", " href=\"#" + anchor(section) + "\"", section.title());
    }
    out.write("</nav>\n</header>\n<main>\n");
    for (Document.Section section : document.sections()) {
      String wide = section.holdsWorksheet() ? " class=\"wide\"" : "";
      out.write("<section id=\"" + anchor(section) + "\"" + wide + ">\n");
      element("h2", "", section.title());
      blocks(section.blocks(), PAGE);
      out.write("</section>\n");
    }
    out.write("</main>\n</body>\n</html>\n");
  }

  private void head(Document document) throws IOException {
    out.write(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="generator" content="Faultline">
        """);
    out.write(
        "<title>" + escaped(document.title().replaceAll("\\s+", " ")) + "</title>\n<style>\n");
    try (InputStream css = HtmlReport.class.getResourceAsStream("/dev/faultline/report.css")) {
      out.write(new String(requireNonNull(css).readAllBytes(), UTF_8));
    }
    for (Verdict verdict : Verdict.values()) {
      Shade shade = Shade.of(verdict);
      out.write(
          String.format(
              ".%s { --fill: #%06x; --mark-ink: #%06x; --tint: #%06x; --shape: %s; }\n",
              verdict.keyword(), shade.fill(), shade.ink(), shade.wash(), outline(shade.mark())));
    }
    out.write("@page { @bottom-left { content: " + cssString(document.footer()) + "; } }\n");
    out.write("</style>\n</head>\n");
  }

  private void blocks(List<Block> blocks, double room) throws IOException {
    for (Block block : blocks) {
      if (block instanceof Block.Heading heading) {
        element("h3", "", heading.text());
      } else if (block instanceof Block.Prose prose) {
        element("p", " class=\"" + lower(prose.tone()) + "\"", prose.text());
      } else if (block instanceof Block.Pair pair) {
        out.write("<div class=\"pair\">\n<div>\n");
        blocks(pair.left(), room * 0.56);
        out.write("</div>\n<div>\n");
        blocks(pair.right(), room * 0.4);
        out.write("</div>\n</div>\n");
      } else if (block instanceof Table table) {
        table(table, room);
      }
    }
  }

  private void table(Table table, double room) throws IOException {
    Widths widths = new Widths(table, HtmlReport::likelyAdvance);
    boolean worksheet = table.role() == Table.Role.WORKSHEET;
    double[] ems = widths.within(worksheet ? Math.max(PRINTED_WORKSHEET, widths.least()) : room);
    double total = Arrays.stream(ems).sum();
    out.write("<div class=\"scroll\"><table class=\"" + lower(table.role()) + "\"");
    out.write(" style=\"--ems:" + decimal(total));
    out.write(
        ";--roomy:" + decimal(Math.max(0.9 * total, widths.comfortable())) + "\">\n<colgroup>");
    for (double width : ems) {
      out.write("<col style=\"width:" + decimal(100 * width / total) + "%\">");
    }
    out.write("</colgroup>\n");
    if (table.role().hasHeader()) {
      header(table);
    }
    out.write("<tbody>\n");
    for (List<Cell> row : table.rows()) {
      out.write("<tr>");
      for (int column = 0; column < row.size(); column++) {
        if (!row.get(column).isCovered()) {
          cell(row.get(column), table.columns().get(column));
        }
      }
      out.write("</tr>\n");
    }
    out.write("</tbody>\n</table></div>\n");
  }

  private void header(Table table) throws IOException {
    out.write("<thead>\n");
    if (!table.groups().isEmpty()) {
      out.write("<tr>");
      for (Table.Group group : table.groups()) {
        element("th", " class=\"figure\" colspan=\"" + group.count() + "\"", group.name());
      }
      out.write("</tr>\n");
    }
    out.write("<tr>");
    for (Table.Column column : table.columns()) {
      out.write("<th scope=\"col\" class=\"" + lower(column.setting()) + "\">");
      element("span", "", column.heading());
      out.write("</th>");
    }
    out.write("</tr>\n</thead>\n");
  }

  private void cell(Cell cell, Table.Column column) throws IOException {
    Verdict verdict = cell.verdict();
    String classes =
        (column.setting().isCentred() ? " figure" : "")
            + (cell.strong() ? " strong" : "")
            + (verdict == null ? "" : " marked " + verdict.keyword());
    out.write(classes.isEmpty() ? "<td" : "<td class=\"" + classes.strip() + "\"");
    out.write(cell.rows() > 1 ? " rowspan=\"" + cell.rows() + "\">" : ">");
    out.write(escaped(cell.text()));
    if (!cell.note().isEmpty()) {
      element("small", "", cell.note());
    }
    for (Cell.Stretch stretch : cell.bar()) {
      Verdict colour = stretch.verdict();
      out.write("<span class=\"stretch" + (colour == null ? "" : " " + colour.keyword()));
      out.write("\" style=\"width:" + decimal(99.9 * stretch.share()) + "%\"></span>");
    }
    out.write("</td>");
  }

  private void element(String name, String attributes, String text) throws IOException {
    out.write("<" + name + attributes + ">" + escaped(text) + "</" + name + ">\n");
  }

  private static String outline(Shade.Mark mark) {
    return switch (mark) {
      case TRIANGLE -> "polygon(50% 0, 100% 100%, 0 100%)";
      case DIAMOND -> "polygon(50% 0, 100% 50%, 50% 100%, 0 50%)";
      case DISC -> "circle(42%)";
      case DASH -> "inset(40% 5%)";
    };
  }

  /** The reader's font is not known, so this errs on the wide side. */
  private static double likelyAdvance(int character) {
    if (character >= Widths.FIRST_IDEOGRAPHIC) {
      return 1;
    }
    return " .,:;fijlrt".indexOf(character) >= 0
        ? 0.36
        : Character.isUpperCase(character) || character == 'm' || character == 'w' ? 0.82 : 0.63;
  }

  private static String escaped(String text) {
    StringBuilder html = new StringBuilder(text.length());
    for (char character : text.replace("\r\n", "\n").toCharArray()) {
      switch (character) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '\n', '\r' -> html.append("<br>");
        default -> html.append(Character.isISOControl(character) ? ' ' : character);
      }
    }
    return html.toString();
  }

  /** All but letters and digits is escaped, so nothing can end the string or the style element. */
  private static String cssString(String text) {
    StringBuilder css = new StringBuilder("\"");
    text.replaceAll("\\s+", " ")
        .codePoints()
        .limit(200)
        .forEach(
            each ->
                css.append(
                    Character.isLetterOrDigit(each)
                        ? Character.toString(each)
                        : "\\" + Integer.toHexString(each) + " "));
    return css.append('"').toString();
  }

  private static String anchor(Document.Section section) {
    return section.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
  }

  private static String lower(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
