package dev.faultline.internal.formats.report.pdf;

import static java.util.stream.Collectors.joining;

import com.lowagie.text.ExceptionConverter;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Document;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Widths;
import dev.faultline.internal.formats.report.pdf.Pages.Paper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedSet;

/** Sets a report on landscape pages: A4, and for the worksheet as large as its columns need. */
public final class PdfReport {
  private static final Line.Type TITLE = new Line.Type(18, true, Canvas.INK);
  private static final Line.Type SECTION = new Line.Type(12, true, Canvas.INK);
  private static final Line.Type HEADING = new Line.Type(9, true, Canvas.INK);
  private static final Line.Type PROSE = new Line.Type(8.5f, false, Canvas.INK);
  private static final Line.Type TABLE = new Line.Type(7.5f, false, Canvas.INK);
  private static final float WORKSHEET_SIZE = 7;
  private static final float SMALLEST_SIZE = 6;
  private static final float LONGEST_LINE = 640;
  private static final float GAP = 6;
  private static final float GUTTER = 22;
  private static final float LEFT_SHARE = 0.58f;
  private static final float KEPT_WHOLE = 210;
  private static final int CHARACTERS_NAMED = 20;

  /** The stretch of the page's width that blocks are set in. */
  private record Measure(float left, float width) {}

  private final Fonts fonts = new Fonts();
  private final LineBreaks breaks = new LineBreaks(fonts);
  private final IdentityHashMap<Table, Widths> widths = new IdentityHashMap<>();
  private final Pages pages;

  private PdfReport(Document document, OutputStream out) {
    pages = new Pages(document, paperFor(document.opening()), fonts, breaks, out);
  }

  /** Gives a notice where the text has characters that the fonts lack. */
  public static List<Notice> write(Document document, OutputStream out) throws IOException {
    try {
      PdfReport report = new PdfReport(document, out);
      report.draw(document);
      SortedSet<Integer> missing = report.fonts.missing();
      return missing.isEmpty() ? List.of() : List.of(noticeOf(missing));
    } catch (ExceptionConverter e) {
      if (e.getException() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
  }

  private static Notice noticeOf(SortedSet<Integer> missing) {
    String named =
        missing.stream()
            .limit(CHARACTERS_NAMED)
            .map(each -> String.format("%s (U+%04X)", Character.toString(each), each))
            .collect(joining(", "));
    int more = missing.size() - CHARACTERS_NAMED;
    return new Notice(
        null,
        "The PDF's fonts lack these characters, which are printed as \uFFFD: "
            + named
            + (more > 0 ? " and " + more + " more" : "")
            + ". The HTML report keeps them, and can be printed from a browser.");
  }

  private void draw(Document document) {
    drawLines(breaks.wrap(document.title(), TITLE, page().width()), page().left());
    draw(document.opening(), page());
    boolean afterWorksheet = false;
    for (Document.Section section : document.sections()) {
      if (section.holdsWorksheet() || afterWorksheet) {
        pages.turn(paperFor(section.blocks()));
      }
      draw(section);
      afterWorksheet = section.holdsWorksheet();
    }
    pages.close();
  }

  private void draw(Document.Section section) {
    pages.need(SECTION.leading() + 3 * GAP + lead(section.blocks(), page()));
    pages.advance(pages.isBlank() ? 0 : GAP);
    pages.bookmark(section.title());
    drawLines(breaks.wrap(section.title(), SECTION, page().width()), page().left());
    pages.canvas().rule(Canvas.INK, page().left(), pages.y() - 1, page().width());
    pages.advance(GAP);
    draw(section.blocks(), page());
  }

  private void draw(List<Block> blocks, Measure measure) {
    for (int at = 0; at < blocks.size(); at++) {
      Block block = blocks.get(at);
      if (block instanceof Block.Pair pair) {
        draw(pair, measure);
        continue;
      }
      boolean leadsOn = block instanceof Block.Heading;
      pages.need(lead(blocks.subList(at, leadsOn ? blocks.size() : at + 1), measure));
      if (block instanceof Table table) {
        RowFlow.draw(set(table, measure), pages);
      } else {
        drawText(block, measure);
      }
      pages.advance(gapAfter(block));
    }
  }

  private void draw(Block.Pair pair, Measure measure) {
    float height = height(pair, measure);
    if (height > pages.whole()) {
      draw(pair.left(), measure);
      draw(pair.right(), measure);
      return;
    }
    pages.need(height);
    float top = pages.y();
    draw(pair.left(), leftOf(measure));
    pages.moveTo(top);
    draw(pair.right(), rightOf(measure));
    pages.moveTo(top - height);
  }

  private void drawText(Block block, Measure measure) {
    boolean alert = block instanceof Block.Prose prose && prose.tone() == Block.Tone.ALERT;
    for (Line line : linesOf(block, measure)) {
      float leading = line.type().leading();
      pages.need(leading);
      if (alert) {
        pages.canvas().fill(Canvas.INK, measure.left(), pages.y(), 2, leading + 0.3f);
      }
      drawLines(List.of(line), measure.left() + (alert ? GAP : 0));
    }
  }

  private void drawLines(List<Line> lines, float left) {
    for (Line line : lines) {
      pages.need(line.type().leading());
      pages.canvas().text(line, left, pages.y());
      pages.advance(line.type().leading());
    }
  }

  private List<Line> linesOf(Block block, Measure measure) {
    float width = Math.min(LONGEST_LINE, measure.width() - GAP);
    if (block instanceof Block.Prose prose) {
      Line.Type type =
          switch (prose.tone()) {
            case PLAIN -> PROSE;
            case NOTE -> TABLE.soft();
            case ALERT -> PROSE.strong(true);
          };
      return breaks.wrap(prose.text(), type, width);
    }
    return breaks.wrap(((Block.Heading) block).text(), HEADING, width);
  }

  /** What must stay with a heading: the text after it, and a small table or a large one's start. */
  private float lead(List<Block> blocks, Measure measure) {
    float lead = 0;
    for (Block block : blocks) {
      float height = height(block, measure);
      if (block instanceof Table table) {
        float start = height <= KEPT_WHOLE ? height : set(table, measure).height(2, KEPT_WHOLE);
        return lead + Math.min(KEPT_WHOLE, start);
      }
      if (block instanceof Block.Pair) {
        return lead + (height > pages.whole() - lead - 4 * SECTION.leading() ? KEPT_WHOLE : height);
      }
      if (height > KEPT_WHOLE / 2) {
        return lead + 3 * PROSE.leading();
      }
      lead += height;
    }
    return lead;
  }

  /** With the gap after it. Past the height of a page, it is no longer exact. */
  private float height(Block block, Measure measure) {
    if (block instanceof Block.Pair pair) {
      return Math.max(height(pair.left(), leftOf(measure)), height(pair.right(), rightOf(measure)));
    }
    return gapAfter(block)
        + (block instanceof Table table
            ? set(table, measure).height(Integer.MAX_VALUE, pages.whole())
            : Line.heightOf(linesOf(block, measure)));
  }

  private float height(List<Block> blocks, Measure measure) {
    return 1 + (float) blocks.stream().mapToDouble(block -> height(block, measure)).sum();
  }

  private static float gapAfter(Block block) {
    return block instanceof Block.Heading ? GAP / 3 : block instanceof Table ? 1.5f * GAP : GAP;
  }

  private SetTable set(Table table, Measure measure) {
    Widths columns = widthsOf(table);
    float size =
        table.role() == Table.Role.WORKSHEET
            ? Math.min(WORKSHEET_SIZE, measure.width() / (float) columns.comfortable())
            : TABLE.size();
    Line.Type type = new Line.Type(Math.max(SMALLEST_SIZE, size), false, Canvas.INK);
    double[] ems = columns.within(measure.width() / type.size());
    return new SetTable(table, ems, measure.left(), type, breaks);
  }

  private Paper paperFor(List<Block> blocks) {
    for (Block block : blocks) {
      if (block instanceof Table table && table.role() == Table.Role.WORKSHEET) {
        Widths columns = widthsOf(table);
        if (columns.comfortable() * WORKSHEET_SIZE > Paper.A4.room()) {
          float needed = (float) columns.least() * SMALLEST_SIZE + 2 * Pages.MARGIN;
          return new Paper(Math.max(Paper.A3.width(), needed), Paper.A3.height());
        }
      }
    }
    return Paper.A4;
  }

  private Widths widthsOf(Table table) {
    return widths.computeIfAbsent(table, each -> new Widths(each, fonts::advance));
  }

  private Measure page() {
    return new Measure(Pages.MARGIN, pages.paper().room());
  }

  private static Measure leftOf(Measure whole) {
    return new Measure(whole.left(), (whole.width() - GUTTER) * LEFT_SHARE);
  }

  private static Measure rightOf(Measure whole) {
    float taken = leftOf(whole).width() + GUTTER;
    return new Measure(whole.left() + taken, whole.width() - taken);
  }
}
