package dev.faultline.internal.formats.report.content;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows of cells. A chart is a table too, so its figures always stand beside its bars.
 *
 * @param rows each has a cell for every column; they may be gone through more than once
 */
public record Table(Role role, List<Column> columns, Iterable<List<Cell>> rows) implements Block {

  /** What a table is for, which decides how it is drawn. */
  public enum Role {
    /** Labels and values, with no header row. */
    FACTS,
    /** What the marks mean: one row, with no header. */
    KEY,
    LIST,
    /** A label column, then columns of one width. */
    MATRIX,
    WORKSHEET;

    public boolean hasHeader() {
      return this != FACTS && this != KEY;
    }

    public boolean hasGrid() {
      return this == MATRIX || this == WORKSHEET;
    }
  }

  /** How a column's cells are set. */
  public enum Setting {
    TEXT,
    /** A word or a date, given no more room than it needs. */
    LABEL,
    FIGURE,
    /** A figure whose heading is turned to read upwards. */
    NARROW,
    BAR;

    public boolean isCentred() {
      return this == FIGURE || this == NARROW;
    }
  }

  /**
   * One column.
   *
   * @param group the heading over this column and its like neighbours; empty for none
   */
  public record Column(String group, String heading, Setting setting) {
    public static Column text(String heading) {
      return new Column("", heading, Setting.TEXT);
    }

    public static Column label(String heading) {
      return new Column("", heading, Setting.LABEL);
    }

    public static Column figure(String heading) {
      return new Column("", heading, Setting.FIGURE);
    }

    public static Column bar() {
      return new Column("", "", Setting.BAR);
    }

    public Column under(String name) {
      return new Column(name, heading, setting);
    }
  }

  /** A heading over some columns. */
  public record Group(String name, int first, int count) {}

  public static Table list(List<Column> columns, List<List<Cell>> rows) {
    return new Table(Role.LIST, columns, rows);
  }

  /** From left to right, covering all columns; empty where no column has a group. */
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= columns.size(); next++) {
      String name = columns.get(first).group();
      if (next == columns.size() || !columns.get(next).group().equals(name)) {
        groups.add(new Group(name, first, next - first));
        first = next;
      }
    }
    return groups.stream().allMatch(group -> group.name().isEmpty()) ? List.of() : groups;
  }
}
