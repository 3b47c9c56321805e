package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.form.Content;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.form.HeaderEntry;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.xlsx.CellText;
import dev.faultline.internal.formats.xlsx.HeaderBlock;
import dev.faultline.internal.formats.xlsx.Marks;
import dev.faultline.internal.formats.xlsx.ScalesSheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the header block and the ground rules, and notices edits that are not read. */
final class HeaderEdits {
  private final Analysis base;
  private final Notices notices;
  private final CellReading reading;
  private Fields fields;

  HeaderEdits(Analysis base, Notices notices) {
    this.base = base;
    this.notices = notices;
    reading = new CellReading(base.scheme(), notices);
    fields = base.fields();
  }

  Fields read(FoundColumns columns, Workbook workbook) {
    readBlock(columns);
    workbook.grids().stream()
        .filter(grid -> grid.name().equals(ScalesSheet.NAME))
        .forEach(this::readScales);
    return fields;
  }

  private void readBlock(FoundColumns columns) {
    Grid grid = columns.grid();
    List<HeaderEntry> left = new ArrayList<>(HeaderEntry.allOf(base));
    left.add(0, new HeaderEntry(HeaderBlock.TITLE, Analysis.TITLE, base.get(Analysis.TITLE)));
    left.add(new HeaderEntry(HeaderBlock.SCHEME, Analysis.SCHEME, base.scheme().name()));
    for (int row = 0; row < columns.headingRow() - 1; row++) {
      for (int at = 0;
          at < grid.width(row) && !grid.text(row, at).startsWith(Marks.COLUMN);
          at = after(grid, row, at)) {
        Cell label = grid.cell(row, at);
        Optional<HeaderEntry> entry =
            left.stream()
                .filter(each -> !label.isEmpty() && CellText.shows(label, each.label()))
                .findFirst();
        if (entry.isPresent()) {
          at = after(grid, row, at);
          left.remove(entry.get());
          read(entry.get(), grid, row, at, columns.anyDeleted());
        } else if (label.text().equals(HeaderBlock.NOTE)
            || label.text().equals(HeaderBlock.REVISION)) {
          at = after(grid, row, at);
        } else if (!label.isEmpty()
            && Arrays.stream(Form.values()).noneMatch(form -> form.title().equals(label.text()))) {
          at = readAdded(grid, row, at, columns.anyDeleted());
        }
      }
    }
    left.removeIf(entry -> entry.value() == null || entry.field().equals(Analysis.SCHEME));
    left.forEach(
        entry ->
            notices.add(
                grid.name(),
                "The header no longer has "
                    + Notices.quoted(entry.label())
                    + ", so it is kept as exported."));
  }

  /** A label with a value beside it is a field of the team's own. Gives the last column used. */
  private int readAdded(Grid grid, int row, int at, boolean columnsDeleted) {
    String label = grid.text(row, at);
    int next = after(grid, row, at);
    if (columnsDeleted || label.isBlank() || grid.cell(row, next).isEmpty()) {
      notices.add(
          grid.address(row, at),
          Notices.quoted(label) + " is not a field of the header, and is not read.");
      return at;
    }
    fields = fields.with(Node.EXTRA.field(label), grid.text(row, next));
    notices.add(grid.address(row, at), Notices.quoted(label) + " is added to the header.");
    return next;
  }

  private static int after(Grid grid, int row, int at) {
    return grid.mergeAt(row, at).map(Merge::lastColumn).orElse(at) + 1;
  }

  /** Deleting a column of the worksheet can take a value of the header with it. */
  private void read(HeaderEntry header, Grid grid, int row, int at, boolean mayBeLost) {
    FormColumn column =
        new FormColumn(
            header.label(),
            "",
            0,
            Content.TEXT,
            Meaning.EXTRA,
            Kind.ANALYSIS,
            header.field(),
            null);
    Entry entry =
        new Entry(column, grid.shownAt(row, at), header.value(), mayBeLost, grid, row, at);
    if (entry.isLost() && !header.field().equals(Analysis.SCHEME)) {
      notices.add(
          entry.address(),
          header.label() + " may have gone with a deleted column, and is kept as exported.");
    } else if (entry.isEdited() && header.field().equals(Analysis.SCHEME)) {
      notices.add(
          entry.address(),
          "The scheme cannot be changed here; it is still " + Notices.quoted(header.text()) + ".");
    } else if (entry.isEdited()) {
      fields = reading.apply(entry, fields);
    }
  }

  private void readScales(Grid grid) {
    List<String> exported = new ScalesSheet(base).texts();
    boolean rulesRead = false;
    for (int row = 0; row < grid.rowCount(); row++) {
      if (!rulesRead && grid.text(row, 0).equals(ScalesSheet.GROUND_RULES)) {
        rulesRead = true;
        row++;
        // The next heading follows at once where the row of the rules has been deleted.
        if (!Stream.of("Severity", "Loss statements").anyMatch(grid.text(row, 0)::equals)) {
          read(
              new HeaderEntry(
                  ScalesSheet.GROUND_RULES, Analysis.GROUND_RULES, base.get(Analysis.GROUND_RULES)),
              grid,
              row,
              0,
              false);
        }
        continue;
      }
      for (int at = 0; at < grid.width(row); at++) {
        Cell cell = grid.cell(row, at);
        if (!cell.isEmpty()
            && !exported.contains(cell.text())
            && exported.stream().noneMatch(text -> CellText.shows(cell, text))) {
          notices.add(
              grid.address(row, at),
              "This edit is not read: of this sheet, only the ground rules are. Change the scales in Faultline.");
        }
      }
    }
  }
}
