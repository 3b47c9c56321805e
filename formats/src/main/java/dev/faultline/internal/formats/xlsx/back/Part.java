package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.xlsx.back.FoundColumns.Found;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows that make up one item, function, mode, set of effects, cause or action. */
final class Part {
  private final Tier tier;
  private final @Nullable Part parent;
  private final FoundColumns columns;
  private final List<Line> lines = new ArrayList<>(1);
  private final List<Part> children = new ArrayList<>(1);

  /** For each of the tier's columns, the row that has its value; -1 where it is blank. */
  private final int[] rows;

  private @Nullable FormRow origin;
  private boolean beheaded;

  Part(Tier tier, @Nullable Part parent, FoundColumns columns, @Nullable FormRow origin) {
    this.tier = tier;
    this.parent = parent;
    this.columns = columns;
    this.origin = origin;
    rows = new int[columns.of(tier).size()];
    Arrays.fill(rows, -1);
  }

  /** Whether no cell of the line says otherwise than this part does. */
  boolean agreesWith(Line line) {
    for (int at = 0; at < rows.length; at++) {
      Cell cell = shown(line.row(), at);
      if (rows[at] >= 0 && !cell.isEmpty() && !cell.text().equals(shown(rows[at], at).text())) {
        return false;
      }
    }
    return true;
  }

  void add(Line line) {
    lines.add(line);
    line.belongTo(tier, this);
    for (int at = 0; at < rows.length; at++) {
      if (rows[at] < 0 && !shown(line.row(), at).isEmpty()) {
        rows[at] = line.row();
      }
    }
  }

  void fillBlanksFrom(Part other) {
    Arrays.setAll(rows, at -> rows[at] < 0 ? other.rows[at] : rows[at]);
  }

  private Cell shown(int row, int at) {
    return columns.grid().shownAt(row, columns.of(tier).get(at).index());
  }

  /** What the part shows in each of its tier's columns, beside what was exported. */
  List<Entry> entries(Worksheet exported) {
    List<Entry> entries = new ArrayList<>(rows.length);
    for (int at = 0; at < rows.length; at++) {
      Found found = columns.of(tier).get(at);
      int row = rows[at] < 0 ? row() : rows[at];
      Object was = origin == null ? null : exported.cell(found.column(), origin).value();
      entries.add(
          new Entry(
              found.column(), shown(row, at), was, beheaded, columns.grid(), row, found.index()));
    }
    return entries;
  }

  /** The first of its rows that says anything about it. */
  int row() {
    int first = Integer.MAX_VALUE;
    for (int row : rows) {
      first = row < 0 ? first : Math.min(first, row);
    }
    return Math.max(lines.get(0).row(), first == Integer.MAX_VALUE ? 0 : first);
  }

  String address() {
    return columns.grid().address(row());
  }

  @Nullable Part parent() {
    return parent;
  }

  List<Line> lines() {
    return lines;
  }

  /** In the order of the sheet. */
  List<Part> children() {
    return children;
  }

  /** An exported row of the same item, mode and so on; null for one that is new. */
  @Nullable FormRow origin() {
    return origin;
  }

  void setOrigin(@Nullable FormRow origin) {
    this.origin = origin;
  }

  /** Notes that the exported row that held the values of its merged cells has been deleted. */
  void behead() {
    beheaded = true;
  }

  /** Its nodes of one kind as they were exported. */
  List<? extends Node> nodes(Kind kind) {
    return origin == null ? List.of() : origin.nodes(kind);
  }

  @Nullable Node node(Kind kind) {
    return nodes(kind).isEmpty() ? null : nodes(kind).get(0);
  }
}
