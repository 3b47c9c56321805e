package dev.faultline.internal.formats.report.pdf;

import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Table;
import java.util.ArrayList;
import java.util.List;

/** A table with its columns placed. It makes the boxes of cells and draws the header. */
final class SetTable {
  /** A heading stands on every page, so it must leave room for the rows. */
  private static final int HEADING_LINES = 14;

  private static final int REPEATED_LINES = 10;

  private final Table table;
  private final LineBreaks breaks;
  private final List<Box.Place> places = new ArrayList<>();

  SetTable(Table table, double[] ems, float left, Line.Type type, LineBreaks breaks) {
    this.table = table;
    this.breaks = breaks;
    float x = left;
    for (int column = 0; column < ems.length; column++) {
      float width = (float) ems[column] * type.size();
      boolean centred = table.columns().get(column).setting().isCentred();
      places.add(new Box.Place(x, width, centred, type));
      x += width;
    }
  }

  Table table() {
    return table;
  }

  Box box(Cell cell, int column) {
    Box.Place place = places.get(column);
    float room = place.roomFor(cell);
    List<Line> lines = breaks.wrap(cell.text(), place.type().strong(cell.strong()), room);
    lines.addAll(breaks.wrap(cell.note(), place.type().soft(), room));
    return new Box(cell, place, lines);
  }

  /** A spanning cell again, in grey, so that the rows on a later page can be read alone. */
  Box reminder(Box box) {
    Box.Place place = box.place();
    Line.Type type = place.type().soft();
    float room = place.roomFor(box.cell());
    return new Box(
        box.cell(), place, breaks.shorten(box.cell().text(), type, room, REPEATED_LINES));
  }

  /** The height of the header and the first rows, measured no further than the limit. */
  float height(int rows, float limit) {
    float height = heightOf(groupBoxes()) + heightOf(headingBoxes());
    int counted = 0;
    for (List<Cell> row : table.rows()) {
      if (counted++ == rows || height > limit) {
        break;
      }
      List<Box> boxes = new ArrayList<>();
      for (int column = 0; column < row.size(); column++) {
        boxes.add(box(row.get(column), column));
      }
      height += heightOf(boxes);
    }
    return height;
  }

  void drawHeader(Pages pages) {
    for (List<Box> boxes : List.of(groupBoxes(), headingBoxes())) {
      float height = heightOf(boxes);
      for (Box box : boxes) {
        Box.Place place = box.place();
        pages.canvas().fill(Canvas.WASH, place.left(), pages.y(), place.width() + 0.3f, height);
      }
      boxes.forEach(box -> draw(box, pages.canvas(), pages.y(), height, true));
      pages.advance(height);
    }
  }

  void draw(Box box, Canvas canvas, float top, float height, boolean heading) {
    Box.Place place = box.place();
    box.draw(canvas, top, height);
    int colour = heading ? Canvas.STRONG_RULE : Canvas.RULE;
    if (table.role().hasGrid()) {
      canvas.frame(colour, place.left(), top, place.width(), height);
    } else if (table.role() != Table.Role.KEY) {
      canvas.rule(colour, place.left(), top - height, place.width());
    }
  }

  private List<Box> groupBoxes() {
    List<Box> boxes = new ArrayList<>();
    for (Table.Group group : table.groups()) {
      Box.Place first = places.get(group.first());
      Box.Place last = places.get(group.first() + group.count() - 1);
      float width = last.left() + last.width() - first.left();
      boxes.add(heading(group.name(), new Box.Place(first.left(), width, true, first.type())));
    }
    return boxes;
  }

  private List<Box> headingBoxes() {
    List<Box> boxes = new ArrayList<>();
    for (int column = 0; table.role().hasHeader() && column < places.size(); column++) {
      Table.Column each = table.columns().get(column);
      Box.Place place = places.get(column);
      boxes.add(
          each.setting() == Table.Setting.NARROW
              ? Box.turned(place, breaks.line(each.heading(), place.type().strong(true)))
              : heading(each.heading(), place));
    }
    return boxes;
  }

  private Box heading(String text, Box.Place place) {
    float room = place.roomFor(Cell.EMPTY);
    return new Box(
        Cell.EMPTY, place, breaks.shorten(text, place.type().strong(true), room, HEADING_LINES));
  }

  private static float heightOf(List<Box> boxes) {
    return (float) boxes.stream().mapToDouble(Box::height).max().orElse(0);
  }
}
