package dev.faultline.internal.formats.sheet.scales;

import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of ranks somewhere in the workbook.
 *
 * @param factor null where it does not say which it is for
 * @param steps from rank 1, or from A or I, onwards
 * @param inferred whether it is written nowhere, and was worked out from the scores at the address
 */
record Legend(@Nullable Factor factor, String address, List<Step> steps, boolean inferred) {
  Legend(@Nullable Factor factor, String address, List<Step> steps) {
    this(factor, address, steps, false);
  }

  String source() {
    return (inferred ? "the scores at " : "the legend at ") + address;
  }

  /**
   * One rank.
   *
   * @param mark its number, letter or Roman numeral
   */
  record Step(String mark, String label, String description) {}

  boolean isNumbered() {
    return steps.get(0).mark().equals("1");
  }

  /** Above 0 where the wording grows from low to high along the steps, below 0 where it falls. */
  int slope() {
    int first = 0;
    int last = 0;
    for (Step step : steps) {
      int level = Phrases.levelIn(step.label());
      first = first == 0 ? level : first;
      last = level == 0 ? last : level;
    }
    return Math.abs(last - first) >= 2 ? last - first : 0;
  }

  /** Detection is worded both ways, "high" for a good control and for a high risk of escape. */
  boolean startsWithTheWorst(Factor of) {
    boolean ofDetection = of == Factor.DETECTION && factor != null;
    return ofDetection
        ? Phrases.opening(steps.get(0).label()).contains(CellWord.UNDETECTABLE)
        : slope() < 0;
  }

  /** The place, from 1, of the one step with this label; else 0. */
  int placeOf(String label) {
    String key = Words.key(label);
    int place = 0;
    for (int at = 0; at < steps.size(); at++) {
      if (Words.key(steps.get(at).label()).equals(key)) {
        if (place > 0) {
          return 0;
        }
        place = at + 1;
      }
    }
    return place;
  }
}
