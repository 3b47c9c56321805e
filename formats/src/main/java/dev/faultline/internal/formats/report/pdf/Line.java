package dev.faultline.internal.formats.report.pdf;

import java.util.List;

/** One line of text, with its width in points. */
record Line(String text, float width, Type type) {

  /** A size in points, a weight and a colour. */
  record Type(float size, boolean bold, int colour) {
    Type strong(boolean strong) {
      return new Type(size, strong, colour);
    }

    Type soft() {
      return new Type(size, false, Canvas.SOFT_INK);
    }

    float leading() {
      return size * 1.3f;
    }
  }

  static float heightOf(List<Line> lines) {
    return lines.isEmpty() ? 0 : lines.size() * lines.get(0).type().leading();
  }
}
