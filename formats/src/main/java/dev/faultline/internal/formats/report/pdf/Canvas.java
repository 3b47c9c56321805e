package dev.faultline.internal.formats.report.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import dev.faultline.internal.formats.report.content.Shade;
import java.awt.Color;
import java.util.List;

/** Draws on a page. Lengths are in points, and heights count from the page's foot. */
final class Canvas {
  static final int INK = 0x1D242D;
  static final int SOFT_INK = 0x505A66;
  static final int RULE = 0xC6CCD4;
  static final int STRONG_RULE = 0x7D8793;
  static final int WASH = 0xEEF0F3;

  private final PdfContentByte page;
  private final Fonts fonts;

  Canvas(PdfContentByte page, Fonts fonts) {
    this.page = page;
    this.fonts = fonts;
  }

  void text(List<Line> lines, float left, float top) {
    float y = top;
    for (Line line : lines) {
      text(line, left, y);
      y -= line.type().leading();
    }
  }

  void text(Line line, float left, float top) {
    page.beginText();
    page.setTextMatrix(left, top - line.type().size());
    finish(line);
  }

  /** A line that reads upwards. */
  void turned(Line line, float left, float bottom) {
    page.beginText();
    page.setTextMatrix(0, 1, -1, 0, left + line.type().size(), bottom);
    finish(line);
  }

  private void finish(Line line) {
    Line.Type type = line.type();
    page.setColorFill(new Color(type.colour()));
    StringBuilder run = new StringBuilder();
    Fonts.Glyph previous = null;
    for (int character : line.text().codePoints().toArray()) {
      Fonts.Glyph glyph = fonts.glyph(character, type.bold());
      if (previous != null && !glyph.font().equals(previous.font())) {
        show(run.toString(), previous, type);
        run.setLength(0);
      }
      run.appendCodePoint(glyph.character());
      previous = glyph;
    }
    if (previous != null) {
      show(run.toString(), previous, type);
    }
    page.endText();
  }

  private void show(String run, Fonts.Glyph like, Line.Type type) {
    page.setFontAndSize(like.font(), type.size());
    if (like.thickened()) {
      stroke(type.colour(), type.size() / 36);
      page.setTextRenderingMode(PdfContentByte.TEXT_RENDER_MODE_FILL_STROKE);
    }
    page.showText(run);
    if (like.thickened()) {
      page.setTextRenderingMode(PdfContentByte.TEXT_RENDER_MODE_FILL);
    }
  }

  void fill(int colour, float left, float top, float width, float height) {
    page.setColorFill(new Color(colour));
    page.rectangle(left, top - height, width, height);
    page.fill();
  }

  void frame(int colour, float left, float top, float width, float height) {
    stroke(colour, 0.4f);
    page.rectangle(left, top - height, width, height);
    page.stroke();
  }

  void rule(int colour, float left, float y, float width) {
    stroke(colour, 0.4f);
    page.moveTo(left, y);
    page.lineTo(left + width, y);
    page.stroke();
  }

  /** A verdict's shape, before a line of text of this size. */
  void mark(Shade shade, float left, float top, float size) {
    float radius = size * 0.36f;
    float x = left + radius;
    float y = top - size * 0.64f;
    page.setColorFill(new Color(shade.ink()));
    stroke(shade.ink(), 0.5f);
    switch (shade.mark()) {
      case TRIANGLE -> polygon(x, y + radius, x + radius, y - radius, x - radius, y - radius);
      case DIAMOND -> polygon(x, y + radius, x + radius, y, x, y - radius, x - radius, y);
      case DISC -> page.circle(x, y, radius * 0.8f);
      case DASH ->
          page.rectangle(x - radius * 0.8f, y - radius * 0.1f, radius * 1.6f, radius * 0.2f);
    }
    page.closePathFillStroke();
  }

  private void polygon(float... corners) {
    page.moveTo(corners[0], corners[1]);
    for (int at = 2; at < corners.length; at += 2) {
      page.lineTo(corners[at], corners[at + 1]);
    }
  }

  private void stroke(int colour, float width) {
    page.setColorStroke(new Color(colour));
    page.setLineWidth(width);
  }
}
