package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.form.Content;
import dev.faultline.internal.formats.form.Figure;
import dev.faultline.internal.formats.form.FormCell;
import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.xlsx.CellText;
import dev.faultline.internal.formats.xlsx.back.FoundColumns.Found;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds the analysis that was read against the sheet: wherever a rating or figure is not what the
 * user sees, there is a notice. An RPN or priority that was typed in is kept for the audit.
 */
final class FigureCheck {
  private final Grid grid;
  private final List<Found> checked;
  private final Map<NodeId, Part> places;
  private final Worksheet exported;
  private final Notices notices;
  private final List<Change> changes = new ArrayList<>();

  FigureCheck(FoundColumns columns, Map<NodeId, Part> places, Worksheet exported, Notices notices) {
    this.places = places;
    this.exported = exported;
    this.notices = notices;
    grid = columns.grid();
    checked = columns.all().stream().filter(found -> isChecked(found.column())).toList();
  }

  private static boolean isChecked(FormColumn column) {
    return column.figure() == null
        ? column.meaning().isFactor() || column.meaning() == Meaning.RISK_CLASS
        : column.figure() != Figure.SERIAL;
  }

  Analysis of(Analysis analysis) {
    Worksheet now = Worksheet.of(analysis, exported.form());
    for (FormRow row : now.rows()) {
      for (Found found : checked) {
        Tier tier = found.column().tier();
        Node node = nodeOf(row, tier);
        Part part = node == null ? null : places.get(node.id());
        if (node != null
            && part != null
            && row.span(tier == Tier.EFFECTS ? Tier.CAUSE : tier) > 0) {
          check(found, node, part, now.cell(found.column(), row));
        }
      }
    }
    Editor editor = new Editor(analysis);
    editor.apply(changes);
    return editor.analysis();
  }

  private static @Nullable Node nodeOf(FormRow row, Tier tier) {
    AssessedRisk risk = row.risk();
    return switch (tier) {
      case ITEM -> row.item();
      case FUNCTION -> row.function();
      case MODE -> risk == null ? null : risk.risk().mode();
      case EFFECTS, CAUSE -> risk == null ? null : risk.risk().node();
      case ACTION -> row.action();
    };
  }

  private void check(Found found, Node node, Part part, FormCell computed) {
    FormColumn column = found.column();
    Cell cell = grid.shownAt(part.row(), found.index());
    Line line = part.lines().get(0);
    Object was = exportedIn(column, line.exported());
    boolean differs = !cell.isEmpty() && !cell.isUncomputed() && !agrees(cell, computed);
    String address = grid.address(part.row(), found.index());
    String shown = column.heading() + " is " + Notices.quoted(cell.text()) + " here, but ";
    String ours = computed.value() == null ? "none" : computed.text();
    if (column.figure() == null) {
      if (differs && (column.content() == Content.RATING || CellText.shows(cell, was))) {
        notices.add(address, shown + "the other edits make it " + ours + ".");
      }
      return;
    }
    // A program that does not recalculate leaves the exported figure, and a formula may find no
    // rating.
    boolean stale =
        CellText.shows(cell, was) || CellText.shows(cell, exportedIn(column, line.named()));
    boolean typed =
        differs
            && !stale
            && !cell.isError()
            && !cell.text().equals(Worksheet.label(Verdict.UNRATED));
    if (typed) {
      notices.add(address, shown + "it is worked out, not read: Faultline gets " + ours + ".");
    }
    Field<String> stated = Places.statedField(column.meaning());
    boolean outdated =
        stated != null && node.get(stated) != null && !Objects.equals(was, computed.value());
    if (stated != null && node.kind() == column.kind() && (typed || outdated)) {
      changes.add(Change.Set.of(node, stated, typed ? cell.text() : null));
    }
  }

  private @Nullable Object exportedIn(FormColumn column, @Nullable FormRow row) {
    return row == null ? null : exported.cell(column, row).value();
  }

  private boolean agrees(Cell cell, FormCell computed) {
    Scale scale = computed.column().scale(exported.analysis().scheme());
    if (computed.value() instanceof Double figure && cell.number().isPresent()) {
      return Math.abs(cell.number().getAsDouble() - figure) <= figure * 1e-9;
    }
    return CellText.shows(cell, computed.value())
        || cell.text().equalsIgnoreCase(computed.text())
        || (scale != null
            && Objects.equals(
                CellReading.ratingIn(cell, scale),
                CellReading.ratingIn(Cell.ofText(computed.text()), scale)));
  }
}
