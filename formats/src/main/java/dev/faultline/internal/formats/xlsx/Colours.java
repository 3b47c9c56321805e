package dev.faultline.internal.formats.xlsx;

import dev.faultline.internal.core.scheme.ActionPriority;
import dev.faultline.internal.core.scheme.RpnBand;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.core.scheme.VerdictBasis;
import dev.faultline.internal.formats.form.Figure;
import dev.faultline.internal.formats.form.Worksheet;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When a figure's cell takes the colour of a verdict. */
final class Colours {
  private Colours() {}

  /** By verdict, a condition on the cell at this address. Empty for a column that has no colour. */
  static Map<Verdict, String> of(@Nullable Figure figure, Scheme scheme, String cell) {
    Map<Verdict, String> conditions = new EnumMap<>(Verdict.class);
    // Where the matrix gives the verdict, a green RPN would stand beside a risk that needs action.
    if ((figure == Figure.RPN || figure == Figure.NEW_RPN)
        && scheme.verdictBy() != VerdictBasis.MATRIX) {
      for (RpnBand band : scheme.rpnBands()) {
        String within =
            "AND(ISNUMBER("
                + cell
                + "),"
                + cell
                + ">="
                + band.rpns().from()
                + ","
                + cell
                + "<="
                + band.rpns().to()
                + ")";
        conditions.merge(band.verdict(), within, (one, other) -> "OR(" + one + "," + other + ")");
      }
    }
    for (ActionPriority priority : ActionPriority.values()) {
      if (figure == Figure.PRIORITY || figure == Figure.NEW_PRIORITY) {
        conditions.put(priority.verdict(), cell + "=\"" + priority + "\"");
      } else if (figure == Figure.VERDICT) {
        conditions.put(
            priority.verdict(), cell + "=\"" + Worksheet.label(priority.verdict()) + "\"");
      }
    }
    return conditions;
  }
}
