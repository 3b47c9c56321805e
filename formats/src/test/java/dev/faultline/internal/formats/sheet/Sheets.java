package dev.faultline.internal.formats.sheet;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.GridBuilder;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.layout.ColumnMap;
import dev.faultline.internal.formats.sheet.layout.SheetColumn;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Small sheets written as text, and short ways to say what was read from them. */
public final class Sheets {
  private Sheets() {}

  /** Cells are parted by bars. "^" is merged with the cell above, "<" with the one to its left. */
  public static Grid grid(String name, String table) {
    List<String[]> rows = table.lines().map(line -> line.split("\\|", -1)).toList();
    GridBuilder grid = Grid.named(name);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).length; column++) {
        String text = at(rows, row, column);
        if (!text.equals("^") && !text.equals("<")) {
          grid.set(row, column, Cell.ofText(text.replace("/n", "\n")));
          merge(grid, rows, row, column);
        }
      }
    }
    return grid.build();
  }

  private static void merge(GridBuilder grid, List<String[]> rows, int row, int column) {
    int lastRow = row;
    int lastColumn = column;
    while (at(rows, lastRow + 1, column).equals("^")) {
      lastRow++;
    }
    while (at(rows, row, lastColumn + 1).equals("<")) {
      lastColumn++;
    }
    if (lastRow > row || lastColumn > column) {
      grid.merge(new Merge(row, column, lastRow, lastColumn));
    }
  }

  private static String at(List<String[]> rows, int row, int column) {
    return row < rows.size() && column < rows.get(row).length ? rows.get(row)[column].strip() : "";
  }

  static SheetReading read(String table) {
    return read(table, ReadOptions.NONE);
  }

  static SheetReading read(String table, ReadOptions options) {
    return SheetReader.read(Workbook.of(grid("FMEA", table)), options, "pump.xlsx");
  }

  static SheetReading read(Grid... grids) {
    return SheetReader.read(Workbook.of(grids), ReadOptions.NONE, "pump.xlsx");
  }

  static ReadOptions mapped(String map) {
    return ReadOptions.NONE.withColumns(ColumnMap.parse(map));
  }

  static List<AssessedRisk> assessed(SheetReading reading) {
    return Assessment.of(reading.analysis()).risks();
  }

  static Risk risk(SheetReading reading, int index) {
    return Risk.allIn(reading.analysis()).get(index);
  }

  /** Each as "mode: cause S O D", with a dash for a rank that is missing or unusable. */
  static List<String> risks(SheetReading reading) {
    return assessed(reading).stream().map(Sheets::describe).toList();
  }

  private static String describe(AssessedRisk each) {
    Cause cause = each.risk().cause();
    String ranks =
        Arrays.stream(Factor.values())
            .map(factor -> Objects.toString(each.initial().rank(factor), "-"))
            .collect(joining(" "));
    return each.risk().mode().text()
        + ": "
        + (cause == null || cause.text().isEmpty() ? "" : cause.text() + " ")
        + ranks;
  }

  /** Each as "item > item > function". */
  static List<String> places(SheetReading reading) {
    return Risk.allIn(reading.analysis()).stream()
        .map(
            risk ->
                risk.items().stream().map(Item::name).collect(joining(" > "))
                    + " > "
                    + risk.function().text())
        .toList();
  }

  static List<String> texts(List<? extends Node> nodes) {
    return nodes.stream().map(Node::text).toList();
  }

  /** All but the one that says which scheme was assumed. */
  static List<String> notices(SheetReading reading) {
    return reading.notices().stream()
        .map(Notice::toString)
        .filter(notice -> !notice.contains("choose it with --scheme"))
        .toList();
  }

  static List<Meaning> meanings(SheetReading reading) {
    return reading.layout().columns().stream().map(SheetColumn::meaning).toList();
  }
}
