package dev.faultline.internal.formats.grid;

import java.nio.file.Path;
import java.util.List;

/** The fuzzer's way in to number formats and formulas, where no reader hides what they throw. */
public final class CellFuzzing {
  private static final double[] NUMBERS = {
    0, 7, -7.5, 0.999_999_9, 59.5, 45_747.25, 2_958_465.999_999_9, 1e19, -1e300, Double.MIN_VALUE
  };

  private CellFuzzing() {}

  public static void showNumbersAs(String code) {
    for (DateSystem dates : DateSystem.values()) {
      NumberFormat format = NumberFormat.of(164, code, dates);
      for (double number : NUMBERS) {
        format.cellOf(number);
      }
    }
  }

  /** Computes the formulas down column D, beside a few values. The first is also named Limit. */
  public static void compute(List<String> texts) {
    Reading reading = new Reading(Path.of("fuzz.xlsx"), "fuzz.xlsx", Progress.NONE);
    GridBuilder grid = reading.addSheet("FMEA").row(8, 3, 4).row("High", null, 0.5);
    Formulas formulas = new Formulas(reading);
    for (int row = 0; row < texts.size(); row++) {
      grid.set(row, 3, Cell.UNCOMPUTED);
      formulas.add(new Formula(grid, row, 3, texts.get(row), NumberFormat.GENERAL));
      if (row == 0) {
        formulas.define(new Formulas.DefinedName("Limit", -1, texts.get(row)));
      }
    }
    formulas.compute();
    reading.finish();
  }
}
