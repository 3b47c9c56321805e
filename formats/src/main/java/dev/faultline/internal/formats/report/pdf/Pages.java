package dev.faultline.internal.formats.report.pdf;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import dev.faultline.internal.formats.report.content.Document;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;

/** The pages of a PDF, each with its footer, and how far down the present one is filled. */
final class Pages {
  static final float MARGIN = 30;
  private static final float FOOT = 38;
  private static final float FOOTER_TOP = 28;
  private static final float NUMBER_ROOM = 16;
  private static final Line.Type FOOTER = new Line.Type(7, false, Canvas.SOFT_INK);

  /** A landscape sheet, in points. */
  record Paper(float width, float height) {
    static final Paper A4 = new Paper(842, 595);
    static final Paper A3 = new Paper(1191, 842);

    float room() {
      return width - 2 * MARGIN;
    }
  }

  private final com.lowagie.text.Document pdf = new com.lowagie.text.Document();
  private final PdfWriter writer;
  private final Fonts fonts;
  private final LineBreaks breaks;
  private final String footer;
  private final Canvas canvas;
  private final PdfTemplate pageCount;
  private Paper paper;
  private float y;

  Pages(Document document, Paper first, Fonts fonts, LineBreaks breaks, OutputStream out) {
    paper = first;
    this.fonts = fonts;
    this.breaks = breaks;
    footer = document.footer().replaceAll("\\s+", " ");
    writer = PdfWriter.getInstance(pdf, out);
    writer.setCloseStream(false);
    writer.setViewerPreferences(PdfWriter.DisplayDocTitle);
    pdf.setPageSize(new Rectangle(paper.width(), paper.height()));
    pdf.addTitle(Fonts.printable(document.title()));
    pdf.addCreator("Faultline");
    pdf.open();
    PdfDate made = new PdfDate(GregorianCalendar.from(document.made().atZone(ZoneOffset.UTC)));
    writer.getInfo().put(PdfName.CREATIONDATE, made);
    canvas = new Canvas(writer.getDirectContent(), fonts);
    pageCount = writer.getDirectContent().createTemplate(2 * NUMBER_ROOM, FOOTER_TOP);
    begin();
  }

  Canvas canvas() {
    return canvas;
  }

  Paper paper() {
    return paper;
  }

  float y() {
    return y;
  }

  void moveTo(float height) {
    y = height;
  }

  void advance(float height) {
    y -= height;
  }

  /** The height that is left on this page. */
  float left() {
    return y - FOOT;
  }

  /** The height that an empty page has. */
  float whole() {
    return paper.height() - MARGIN - FOOT;
  }

  boolean isBlank() {
    return y >= paper.height() - MARGIN;
  }

  /** Turns the page unless so much fits on this one. */
  void need(float height) {
    if (height > left() && !isBlank()) {
      turn(paper);
    }
  }

  void turn(Paper next) {
    paper = next;
    pdf.setPageSize(new Rectangle(paper.width(), paper.height()));
    pdf.newPage();
    begin();
  }

  void bookmark(String title) {
    PdfDestination here = new PdfDestination(PdfDestination.FITH, y + MARGIN / 2);
    var unused = new PdfOutline(writer.getRootOutline(), here, title);
  }

  private void begin() {
    y = paper.height() - MARGIN;
    float countLeft = paper.width() - MARGIN - NUMBER_ROOM;
    canvas.text(breaks.shorten(footer, FOOTER, paper.room() - 100, 1), MARGIN, FOOTER_TOP);
    Line number = breaks.line("Page " + writer.getPageNumber() + " of", FOOTER);
    canvas.text(number, countLeft - number.width() - 2, FOOTER_TOP);
    writer.getDirectContent().addTemplate(pageCount, countLeft, 0);
  }

  void close() {
    new Canvas(pageCount, fonts)
        .text(breaks.line("" + writer.getPageNumber(), FOOTER), 0, FOOTER_TOP);
    pdf.close();
  }
}
