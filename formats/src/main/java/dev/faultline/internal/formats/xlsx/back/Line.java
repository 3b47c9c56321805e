package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.xlsx.CellText;
import dev.faultline.internal.formats.xlsx.back.FoundColumns.Found;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row of the sheet as it is now, with the exported row that its hidden ids name. */
@SuppressWarnings("EnumOrdinal") // Tiers are declared from the widest down.
final class Line {
  private final int row;
  private final @Nullable Part[] parts = new Part[Tier.values().length];
  private @Nullable FormRow exported;
  private @Nullable FormRow named;
  private boolean namesAction;

  private Line(int row) {
    this.row = row;
  }

  static List<Line> allIn(FoundColumns columns, Worksheet worksheet) {
    Map<String, FormRow> byId = new HashMap<>();
    for (FormRow row : worksheet.rows()) {
      byId.putIfAbsent(row.id().value(), row);
      if (row.action() != null) {
        byId.put(row.action().id().value(), row);
      }
    }
    List<Line> lines = new ArrayList<>();
    for (int row = columns.headingRow() + 1; row < columns.grid().rowCount(); row++) {
      Line line = new Line(row);
      FormRow ofAction = byId.get(columns.actionIdAt(row));
      line.namesAction = ofAction != null;
      line.named = ofAction != null ? ofAction : byId.get(columns.rowIdAt(row));
      line.exported = line.named;
      lines.add(line);
    }
    followWording(lines, columns, byId.values());
    return lines;
  }

  /**
   * Cells can be sorted or pasted without the hidden ones. Where a cause's wording has left its ids
   * and stands in another row, that row is the cause.
   */
  private static void followWording(
      List<Line> lines, FoundColumns columns, Collection<FormRow> rows) {
    Found cause =
        columns.of(Tier.CAUSE).stream().filter(Found::isWording).findFirst().orElseThrow();
    Set<NodeId> inPlace = new HashSet<>();
    List<Line> strays = new ArrayList<>();
    for (Line line : lines) {
      FormRow row = line.exported;
      if (row != null
          && CellText.shows(columns.grid().shownAt(line.row, cause.index()), causeOf(row))) {
        inPlace.add(row.id());
      } else {
        strays.add(line);
      }
    }
    Map<String, Optional<FormRow>> displaced = new HashMap<>();
    for (FormRow row : rows) {
      if (row.span(Tier.CAUSE) > 0 && !causeOf(row).isEmpty() && !inPlace.contains(row.id())) {
        displaced.merge(
            causeOf(row),
            Optional.of(row),
            (one, other) -> one.filter(first -> first.index() == row.index()));
      }
    }
    for (Line line : strays) {
      Optional<FormRow> row = displaced.remove(columns.grid().text(line.row, cause.index()));
      if (row != null && row.isPresent()) {
        line.exported = row.get();
        line.namesAction = true;
      }
    }
  }

  private static String causeOf(FormRow row) {
    return row.nodes(Kind.CAUSE).stream().map(Node::text).findFirst().orElse("");
  }

  /** Its index on the sheet. */
  int row() {
    return row;
  }

  @Nullable FormRow exported() {
    return exported;
  }

  /** The exported row that its hidden cells came from, even if its wording is another's. */
  @Nullable FormRow named() {
    return named;
  }

  /** The exported row, if it had anything at this tier. */
  @Nullable FormRow claim(Tier tier) {
    FormRow claimed = exported;
    if (claimed == null) {
      return null;
    }
    boolean present =
        switch (tier) {
          case ITEM -> true;
          case FUNCTION -> claimed.function() != null;
          case MODE, EFFECTS, CAUSE -> claimed.risk() != null;
          case ACTION -> namesAction && claimed.action() != null;
        };
    return present ? claimed : null;
  }

  @Nullable Part part(Tier tier) {
    return parts[tier.ordinal()];
  }

  /** Its part at the tier above; null for an item. */
  @Nullable Part parent(Tier tier) {
    return tier == Tier.ITEM ? null : parts[tier.ordinal() - 1];
  }

  void belongTo(Tier tier, Part part) {
    parts[tier.ordinal()] = part;
  }
}
