package dev.faultline.internal.formats.report.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Document;
import dev.faultline.internal.formats.report.content.Shade;
import dev.faultline.internal.formats.report.content.Table;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sets a report as GitHub's Markdown. That has no spans, so each row repeats its parents. */
public final class MarkdownReport {
  private static final Pattern INLINE_MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&|~#$]");
  private static final Pattern LIST_OR_RULE = Pattern.compile("^(\\d*)([-+=.)])");
  private static final Pattern LINE_END = Pattern.compile("\\R");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final int BAR_LENGTH = 20;

  /** Without it, a list of risks or actions would be read back as part of the worksheet. */
  private static final String NOT_READ_BACK = "<!-- faultline-ignore -->\n";

  private final Writer out;
  private final String title;

  private MarkdownReport(Writer out, String title) {
    this.title = escaped(title);
    this.out = out;
  }

  public static void write(Document document, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    MarkdownReport report = new MarkdownReport(out, document.title());
    out.write("# " + report.title + "\n");
    report.blocks(document.opening());
    for (Document.Section section : document.sections()) {
      report.paragraph("## " + escaped(section.title()));
      report.blocks(section.blocks());
    }
    out.flush();
  }

  private void blocks(List<Block> blocks) throws IOException {
    for (Block block : blocks) {
      if (block instanceof Block.Heading heading) {
        paragraph("### " + escaped(heading.text()));
      } else if (block instanceof Block.Prose prose) {
        String text = LIST_OR_RULE.matcher(escaped(prose.text())).replaceFirst("$1\\\\$2");
        paragraph(prose.tone() == Block.Tone.ALERT ? "> " + text : text);
      } else if (block instanceof Block.Pair pair) {
        blocks(pair.left());
        blocks(pair.right());
      } else if (block instanceof Table table) {
        table(table);
      }
    }
  }

  private void table(Table table) throws IOException {
    out.write('\n');
    if (table.role() == Table.Role.LIST || table.role() == Table.Role.MATRIX) {
      out.write(NOT_READ_BACK);
    }
    List<Table.Column> columns = table.columns();
    if (table.role().hasHeader()) {
      row(table, at -> escaped(headingOf(columns.get(at), table)));
      row(table, at -> columns.get(at).setting().isCentred() ? ":-:" : "---");
    } else if (table.role() == Table.Role.FACTS) {
      out.write("| Title | " + title + " |\n| --- | --- |\n");
    }
    for (List<Cell> row : table.rows()) {
      switch (table.role()) {
        case FACTS -> facts(row);
        case KEY ->
            out.write(row.stream().map(MarkdownReport::marked).collect(joining(", ")) + "\n");
        case WORKSHEET -> row(table, at -> escaped(row.get(at).text()));
        case LIST, MATRIX -> row(table, at -> marked(row.get(at)));
      }
    }
  }

  private static String headingOf(Table.Column column, Table table) {
    boolean alone = column.group().isEmpty() || table.role() == Table.Role.WORKSHEET;
    return alone ? column.heading() : column.group() + " " + column.heading();
  }

  private void facts(List<Cell> row) throws IOException {
    for (int at = 0; at < row.size(); at += 2) {
      String label = escaped(row.get(at).note());
      if (!label.isEmpty()) {
        out.write("| " + label + " | " + escaped(row.get(at + 1).text()) + " |\n");
      }
    }
  }

  private void row(Table table, IntFunction<String> cell) throws IOException {
    out.write(
        IntStream.range(0, table.columns().size())
            .mapToObj(cell)
            .collect(joining(" | ", "| ", " |\n")));
  }

  private static String marked(Cell cell) {
    Verdict verdict = cell.verdict();
    String note = escaped(cell.note());
    return (verdict == null ? "" : Shade.of(verdict).mark().sign() + " ")
        + escaped(cell.text())
        + (note.isEmpty() || cell.text().isEmpty() ? note : "<br>" + note)
        + cell.bar().stream().map(MarkdownReport::stretch).collect(joining());
  }

  private static String stretch(Cell.Stretch stretch) {
    Verdict verdict = stretch.verdict();
    String sign = verdict == null ? "█" : Shade.of(verdict).mark().sign();
    return sign.repeat((int) Math.max(1, Math.round(stretch.share() * BAR_LENGTH)));
  }

  private void paragraph(String markdown) throws IOException {
    out.write("\n" + markdown + "\n");
  }

  /** On one line, so that only its start could begin a block. */
  private static String escaped(String text) {
    String inert = INLINE_MARKUP.matcher(text.strip()).replaceAll("\\\\$0");
    return CONTROL.matcher(LINE_END.matcher(inert).replaceAll("<br>")).replaceAll(" ").strip();
  }
}
