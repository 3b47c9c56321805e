package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.xlsx.CellText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Sorts the rows of the sheet into items, functions and so on, one tier after another. */
@SuppressWarnings("EnumOrdinal") // Tiers are declared from the widest down.
final class Parts {
  private final FoundColumns columns;
  private final Worksheet exported;
  private final Notices notices;
  private final List<Part> items = new ArrayList<>();
  private final BitSet exportedRowsLeft = new BitSet();

  Parts(FoundColumns columns, Worksheet exported, List<Line> lines, Notices notices) {
    this.columns = columns;
    this.exported = exported;
    this.notices = notices;
    Map<Tier, List<Line>> reaching = new EnumMap<>(Tier.class);
    for (Line line : lines) {
      if (line.exported() != null) {
        exportedRowsLeft.set(line.exported().index());
      }
      for (int tier = depthOf(line); tier >= 0; tier--) {
        reaching.computeIfAbsent(Tier.values()[tier], key -> new ArrayList<>()).add(line);
      }
    }
    reaching.forEach(this::group);
  }

  List<Part> items() {
    return items;
  }

  private void group(Tier tier, List<Line> lines) {
    for (Part part : new Grouping(tier, columns, exported, notices).of(lines)) {
      Part parent = part.parent();
      (parent == null ? items : parent.children()).add(part);
      FormRow origin = part.origin();
      if (origin != null && !exportedRowsLeft.get(origin.block(tier).first())) {
        part.behead();
      }
    }
  }

  /**
   * The last tier that a line has anything at; -1 for an empty line. A node that was exported with
   * nothing to show is still there, unless the row has been cleared.
   */
  private int depthOf(Line line) {
    FormRow row = line.exported();
    boolean written = false;
    boolean wasWritten = false;
    int shown = -1;
    int unseen = -1;
    for (Tier tier : Tier.values()) {
      boolean wasShown = false;
      for (FoundColumns.Found found : columns.of(tier)) {
        written |= !columns.grid().cell(line.row(), found.index()).isEmpty();
        shown =
            columns.grid().shownAt(line.row(), found.index()).isEmpty() ? shown : tier.ordinal();
        wasShown =
            wasShown
                || (row != null
                    && !CellText.shows(Cell.EMPTY, exported.cell(found.column(), row).value()));
      }
      wasWritten |= wasShown && row != null && row.span(tier) > 0;
      if (line.claim(tier) != null) {
        unseen = wasShown ? -1 : tier.ordinal();
      }
    }
    return written ? Math.max(shown, unseen) : wasWritten ? -1 : unseen;
  }
}
