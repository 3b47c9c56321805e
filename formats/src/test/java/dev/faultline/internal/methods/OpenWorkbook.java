package dev.faultline.internal.methods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.GridBuilder;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.xlsx.Marks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An export, open in a stand-in for a spreadsheet program. Rows count from 0 below the headings.
 */
final class OpenWorkbook {
  private final List<Grid> otherSheets;
  private final List<List<Cell>> rows = new ArrayList<>();
  private final List<Merge> merges;
  private final int top;

  OpenWorkbook(Analysis analysis, Form form) {
    List<Grid> grids = Workbook.read(export(analysis, form), "a.xlsx").grids();
    Grid grid = grids.get(0);
    otherSheets = new ArrayList<>(grids.subList(1, grids.size()));
    for (int row = 0; row < grid.rowCount(); row++) {
      int at = row;
      rows.add(
          new ArrayList<>(
              IntStream.range(0, grid.columnCount())
                  .mapToObj(column -> grid.cell(at, column))
                  .toList()));
    }
    merges = new ArrayList<>(grid.merges());
    top = 1 + rowWith(Marks.ROW_ID);
  }

  static byte[] export(Analysis analysis, Form form) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      OutputFormat.XLSX.write(analysis, WriteOptions.NONE.withForm(form), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private int rowWith(String text) {
    return IntStream.range(0, rows.size())
        .filter(row -> rows.get(row).contains(Cell.ofText(text)))
        .findFirst()
        .orElseThrow();
  }

  private int column(String heading) {
    int column = rows.get(top - 1).indexOf(Cell.ofText(heading));
    assertThat(column).as(heading).isNotNegative();
    return column;
  }

  String address(int row, String heading) {
    return "FMEA!" + A1.of(top + row, column(heading));
  }

  String text(int row, String heading) {
    return rows.get(top + row).get(column(heading)).text();
  }

  /** Takes headings and values in turn. */
  OpenWorkbook type(int row, Object... cells) {
    while (rows.size() <= top + row) {
      insertRow(rows.size() - top);
    }
    for (int at = 0; at < cells.length; at += 2) {
      rows.get(top + row).set(column((String) cells[at]), cellOf(cells[at + 1]));
    }
    return this;
  }

  OpenWorkbook typeInHeader(String label, Object value) {
    int row = rowWith(label);
    int at = rows.get(row).indexOf(Cell.ofText(label));
    int last =
        merges.stream()
            .filter(merge -> merge.covers(row, at))
            .mapToInt(Merge::lastColumn)
            .findFirst()
            .orElse(at);
    rows.get(row).set(last + 1, cellOf(value));
    return this;
  }

  private static Cell cellOf(Object value) {
    if (value instanceof Number number) {
      return Cell.ofNumber(number.doubleValue());
    }
    return value instanceof LocalDate date ? Cell.ofDate(date) : Cell.ofText((String) value);
  }

  /** Inside a merged block, the block grows. */
  OpenWorkbook insertRow(int row) {
    int at = top + row;
    rows.add(at, new ArrayList<>(Collections.nCopies(rows.get(0).size(), Cell.EMPTY)));
    merges.replaceAll(
        m ->
            new Merge(
                m.firstRow() + (m.firstRow() >= at ? 1 : 0),
                m.firstColumn(),
                m.lastRow() + (m.lastRow() >= at ? 1 : 0),
                m.lastColumn()));
    return this;
  }

  /** The first row of a merged block takes the block's values with it. */
  OpenWorkbook deleteRow(int row) {
    int at = top + row;
    rows.remove(at);
    merges.removeIf(m -> m.firstRow() == at && m.lastRow() == at);
    merges.replaceAll(
        m ->
            new Merge(
                m.firstRow() - (m.firstRow() > at ? 1 : 0),
                m.firstColumn(),
                m.lastRow() - (m.lastRow() >= at ? 1 : 0),
                m.lastColumn()));
    return this;
  }

  /** With its hidden cells. */
  OpenWorkbook copyRow(int from, int to) {
    List<Cell> copy = new ArrayList<>(rows.get(top + from));
    insertRow(to).rows.set(top + to, copy);
    return this;
  }

  OpenWorkbook moveRow(int from, int before) {
    return copyRow(from, before).deleteRow(from < before ? from : from + 1);
  }

  OpenWorkbook unmerge(boolean fillDown) {
    for (Merge merge : merges) {
      for (int row = merge.firstRow(); fillDown && row >= top && row <= merge.lastRow(); row++) {
        rows.get(row).set(merge.firstColumn(), rows.get(merge.firstRow()).get(merge.firstColumn()));
      }
    }
    merges.removeIf(merge -> merge.firstRow() >= top);
    return this;
  }

  OpenWorkbook shuffle(long seed) {
    Collections.shuffle(rows.subList(top, rows.size()), new Random(seed));
    return this;
  }

  OpenWorkbook addColumn(String heading) {
    rows.forEach(row -> row.add(Cell.EMPTY));
    rows.get(top - 1).set(rows.get(0).size() - 1, Cell.ofText(heading));
    return this;
  }

  OpenWorkbook deleteColumn(String heading) {
    int at = column(heading);
    rows.forEach(row -> row.remove(at));
    merges.removeIf(m -> m.firstColumn() == at && m.lastColumn() == at);
    merges.replaceAll(
        m ->
            new Merge(
                m.firstRow(),
                m.firstColumn() - (m.firstColumn() > at ? 1 : 0),
                m.lastRow(),
                m.lastColumn() - (m.lastColumn() >= at ? 1 : 0)));
    return this;
  }

  OpenWorkbook deleteHiddenSheet() {
    otherSheets.removeIf(Grid::isHidden);
    return this;
  }

  Workbook saved() {
    GridBuilder grid = Grid.named("FMEA");
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        grid.set(row, column, rows.get(row).get(column));
      }
    }
    merges.forEach(grid::merge);
    return new Workbook(
        Stream.concat(Stream.of(grid.build()), otherSheets.stream()).toList(), List.of());
  }

  AnalysisFile read() {
    return AnalysisFile.of(saved(), ReadOptions.NONE, "a.xlsx");
  }
}
