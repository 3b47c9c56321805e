package dev.faultline.internal.formats.report.pdf;

import dev.faultline.internal.formats.report.content.Cell;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a table's rows down the pages. A row moves to the next page whole, unless it is very tall. A
 * cell that spans a page break goes on after it, or is repeated there if it was complete.
 */
final class RowFlow {
  /** A cell that has begun and not yet ended. */
  private record Open(Box box, float top, int lastRow) {}

  private final SetTable table;
  private final Pages pages;
  private List<Open> open = new ArrayList<>();
  private int row;
  private boolean pageHasRows;

  private RowFlow(SetTable table, Pages pages) {
    this.table = table;
    this.pages = pages;
  }

  static void draw(SetTable table, Pages pages) {
    table.drawHeader(pages);
    table.table().rows().forEach(new RowFlow(table, pages)::add);
  }

  private void add(List<Cell> cells) {
    List<Open> starting = starting(cells);
    float tallest = (float) starting.stream().mapToDouble(this::lack).max().orElse(0);
    boolean worthMoving = tallest < pages.whole() / 2 || pages.left() < pages.whole() / 8;
    if (tallest > pages.left() && worthMoving && pageHasRows) {
      boolean spills = open.stream().anyMatch(each -> lack(each) > 0);
      turnPage(spills ? pages.left() : 0);
      starting = starting(cells);
    }
    open.addAll(starting);
    while (height() > pages.left()) {
      turnPage(pages.left());
    }
    pages.advance(height());
    open.stream().filter(this::ends).forEach(this::draw);
    open.removeIf(this::ends);
    pageHasRows = true;
    row++;
  }

  private List<Open> starting(List<Cell> cells) {
    List<Open> starting = new ArrayList<>();
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      if (!cell.isCovered()) {
        starting.add(new Open(table.box(cell, column), pages.y(), row + cell.rows() - 1));
      }
    }
    return starting;
  }

  /** The row is as tall as the cells that end in it still need. */
  private float height() {
    return (float)
        Math.max(0, open.stream().filter(this::ends).mapToDouble(this::lack).max().orElse(0));
  }

  private float lack(Open cell) {
    return cell.box().height() - (cell.top() - pages.y());
  }

  private boolean ends(Open cell) {
    return cell.lastRow() == row;
  }

  private void turnPage(float used) {
    pages.advance(used);
    open.forEach(this::draw);
    pages.turn(pages.paper());
    table.drawHeader(pages);
    pageHasRows = false;
    open = new ArrayList<>(open.stream().map(this::carriedOver).toList());
  }

  private Open carriedOver(Open cell) {
    Box box = cell.box();
    boolean repeats = box.isDrawn() && box.cell().rows() > 1;
    return new Open(repeats ? table.reminder(box) : box, pages.y(), cell.lastRow());
  }

  private void draw(Open cell) {
    table.draw(cell.box(), pages.canvas(), cell.top(), cell.top() - pages.y(), false);
  }
}
