package dev.faultline.internal.formats.report.pdf;

import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Shade;
import dev.faultline.internal.formats.report.content.Widths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell broken into lines, and those of them that are still to be drawn. */
final class Box {
  private static final int PLAIN_BAR = 0x98A1AC;

  /** Where a column stands and how its text is set. */
  record Place(float left, float width, boolean centred, Line.Type type) {
    float padding() {
      return type.size() * (float) Widths.PADDING;
    }

    float gap() {
      return type.size() * 0.3f;
    }

    float indent(Cell cell) {
      return cell.verdict() == null ? 0 : type.size() * (float) Widths.MARK;
    }

    float roomFor(Cell cell) {
      return width - 2 * padding() - indent(cell);
    }
  }

  private final Cell cell;
  private final Place place;
  private List<Line> lines;
  private @Nullable Line turned;

  Box(Cell cell, Place place, List<Line> lines) {
    this.cell = cell;
    this.place = place;
    this.lines = lines;
  }

  /** A heading that reads upwards. */
  static Box turned(Place place, Line heading) {
    Box box = new Box(Cell.EMPTY, place, List.of());
    box.turned = heading;
    return box;
  }

  Cell cell() {
    return cell;
  }

  Place place() {
    return place;
  }

  boolean isDrawn() {
    return lines.isEmpty();
  }

  /** What the remaining lines need. */
  float height() {
    return turned != null
        ? turned.width() + 2 * place.padding()
        : Math.max(1, lines.size()) * place.type().leading() + 2 * place.gap();
  }

  /** Draws as many lines as fit, and keeps the rest. */
  void draw(Canvas canvas, float top, float height) {
    int fit = (int) ((height - 2 * place.gap() + 0.05f) / place.type().leading());
    List<Line> now = lines.subList(0, Math.max(0, Math.min(fit, lines.size())));
    lines = lines.subList(now.size(), lines.size());
    float y = top - place.gap();
    Verdict verdict = cell.verdict();
    if (verdict != null) {
      Shade shade = Shade.of(verdict);
      canvas.fill(
          shade.wash(), place.left() + 0.2f, top - 0.2f, place.width() - 0.4f, height - 0.4f);
      canvas.mark(
          shade,
          leftOf(now.isEmpty() ? 0 : now.get(0).width()) - place.indent(cell),
          y,
          place.type().size());
    }
    drawBar(canvas, y);
    if (turned != null) {
      canvas.turned(turned, leftOf(place.type().leading()), top - height + place.padding());
    }
    for (Line line : now) {
      canvas.text(line, leftOf(line.width()), y);
      y -= place.type().leading();
    }
  }

  private float leftOf(float width) {
    float slack = place.centred() ? (place.roomFor(cell) - width) / 2 : 0;
    return place.left() + place.padding() + place.indent(cell) + slack;
  }

  private void drawBar(Canvas canvas, float top) {
    float x = place.left() + place.padding();
    float height = place.type().leading() - 1;
    for (Cell.Stretch stretch : cell.bar()) {
      float width = (float) stretch.share() * place.roomFor(cell);
      Verdict verdict = stretch.verdict();
      canvas.fill(verdict == null ? PLAIN_BAR : Shade.of(verdict).fill(), x, top, width, height);
      canvas.frame(Canvas.SOFT_INK, x, top, width, height);
      x += width;
    }
  }
}
