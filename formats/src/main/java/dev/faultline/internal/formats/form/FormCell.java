package dev.faultline.internal.formats.form;

import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.scheme.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * One place in a row.
 *
 * @param value a String, Integer, Double or LocalDate; null where the cell is blank or covered
 * @param rowSpan how many rows it takes from here down; 0 where a cell from above covers it
 * @param verdict what colours it; null for a cell that says nothing about risk
 */
public record FormCell(
    FormColumn column, @Nullable Object value, int rowSpan, @Nullable Verdict verdict) {

  private static final MathContext SHOWN = new MathContext(5);

  public boolean isCovered() {
    return rowSpan == 0;
  }

  /** The value as it is printed. It may have several lines. */
  public String text() {
    if (value instanceof Double number) {
      return column.figure() == null
          ? Numbers.exact(number)
          : Numbers.exact(BigDecimal.valueOf(number).round(SHOWN).doubleValue());
    }
    return value == null ? "" : value.toString();
  }
}
