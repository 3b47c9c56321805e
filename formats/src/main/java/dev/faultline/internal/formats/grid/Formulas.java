package dev.faultline.internal.formats.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The formulas of a file that have no saved result, as files written by scripts often do not. */
final class Formulas {
  static final Pattern REFERENCE = Pattern.compile("\\$?[A-Z]{1,3}\\$?\\d{1,7}");

  private final Reading reading;
  private final List<Formula> pending = new ArrayList<>();
  private final List<DefinedName> names = new ArrayList<>();

  /** A name for a range or formula, known on one sheet or with -1 on all. */
  record DefinedName(String name, int sheet, String formula) {}

  Formulas(Reading reading) {
    this.reading = reading;
  }

  void add(Formula formula) {
    reading.allowance().addFormula(formula.text());
    pending.add(formula);
  }

  void define(DefinedName name) {
    reading.allowance().addFormula(name.formula());
    names.add(name);
  }

  /** Puts each result in its cell, and names the first cell of each sheet that is left without. */
  void compute() {
    List<Formula> harder = new ArrayList<>();
    for (Formula formula : pending) {
      OptionalDouble product = formula.plainProduct();
      if (product.isPresent()) {
        formula.resolve(reading.cells().number(product.getAsDouble(), formula.format()));
      } else {
        harder.add(formula);
      }
    }
    if (!harder.isEmpty()) {
      new FormulaEngine(reading, harder, names).computeAll();
      noticeUncomputed(harder);
    }
  }

  private void noticeUncomputed(List<Formula> formulas) {
    Map<GridBuilder, List<Formula>> left =
        formulas.stream()
            .filter(Formula::isPending)
            .collect(Collectors.groupingBy(Formula::grid, LinkedHashMap::new, Collectors.toList()));
    left.forEach(
        (grid, cells) ->
            reading.notice(
                cells.get(0).place().address(),
                (cells.size() == 1
                        ? "This formula was saved without its result"
                        : "This formula and "
                            + (cells.size() - 1)
                            + " more on the sheet were saved without their results")
                    + " and could not be computed. Open the file in a spreadsheet program and save it again."));
  }
}
