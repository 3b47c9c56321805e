package dev.faultline.internal.formats.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.plan.ClassMark;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.cells.Notices;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Special classes as plans draw them: explained in a legend, or put beside the characteristic. */
final class ClassSymbols {
  private static final String SYMBOL = "[^\\p{L}\\p{N}\\s\\p{P}=+<>|]|[*]";
  private static final Pattern EXPLAINED =
      Pattern.compile("(" + SYMBOL + ")\\s*[=:：–-]?\\s*([\\p{L} ]{1,40})");
  private static final Pattern BESIDE =
      Pattern.compile("^[■-◿★☆∇]|[■-◿★☆∇]$|(?<=[(\\[<])[CS]C(?=[)\\]>])");

  private ClassSymbols() {}

  static void read(
      Headings headings, PlanColumns columns, List<PlanRows.Reading> rows, Notices notices) {
    Map<String, String> legend = legendOn(headings.grid(), rows);
    for (PlanRows.Reading row : rows) {
      for (PlanColumn column :
          List.of(PlanColumn.PRODUCT, PlanColumn.PROCESS, PlanColumn.SPECIFICATION)) {
        Matcher beside = BESIDE.matcher(row.get(column));
        if (!columns.has(PlanColumn.SPECIAL_CLASS)
            && row.get(PlanColumn.SPECIAL_CLASS).isEmpty()
            && beside.find()) {
          String address = requireNonNull(row.addresses.get(column));
          row.cells.put(PlanColumn.SPECIAL_CLASS, beside.group());
          row.addresses.put(PlanColumn.SPECIAL_CLASS, address);
          notices.addOnce("beside", address, "The mark in this cell is read as the special class.");
        }
      }
      String symbol = row.get(PlanColumn.SPECIAL_CLASS);
      String letters = legend.get(symbol);
      if (letters != null) {
        row.cells.put(PlanColumn.SPECIAL_CLASS, symbol + " (" + letters + ")");
        notices.addOnce(
            "legend " + symbol,
            requireNonNull(row.addresses.get(PlanColumn.SPECIAL_CLASS)),
            symbol + " is read as " + letters + ", as the sheet's legend says.");
      }
    }
    if (columns.has(PlanColumn.SPECIAL_CLASS)
        && !rows.isEmpty()
        && rows.stream().noneMatch(row -> row.cells.containsKey(PlanColumn.SPECIAL_CLASS))) {
      notices.add(
          columns.addressOf(columns.of(PlanColumn.SPECIAL_CLASS).get(0)),
          "No row has a special class. Symbols that are pictures or drawn shapes cannot be read; type them into the cells.");
    }
  }

  private static Map<String, String> legendOn(Grid grid, List<PlanRows.Reading> rows) {
    BitSet ofPlan = new BitSet();
    rows.forEach(row -> ofPlan.set(row.row));
    Map<String, String> legend = new HashMap<>();
    for (int row = ofPlan.nextClearBit(0);
        row < grid.rowCount();
        row = ofPlan.nextClearBit(row + 1)) {
      Matcher found =
          EXPLAINED.matcher(
              Headings.textsIn(grid, row).stream()
                  .map(text -> text.length() > 1 ? text + ";" : text)
                  .collect(joining(" ")));
      while (found.find()) {
        String letters = ClassMark.lettersOf(found.group(2));
        if (!letters.isEmpty()) {
          legend.putIfAbsent(found.group(1), letters);
        }
      }
    }
    return legend;
  }
}
