package dev.faultline.internal.formats.xlsx;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.formats.form.Content;
import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.List;
import java.util.function.Predicate;

/**
 * Where a form's columns stand on the sheet. The hidden ones are in the middle, next to the cause,
 * so that any selection of rows that is sorted, moved or copied takes them along.
 */
final class Placement {
  private static final int HIDDEN = 3;
  private static final int NARROWEST_TEXT = 11;

  private final Worksheet worksheet;
  private final List<FormColumn> columns;
  private final int firstHidden;

  Placement(Worksheet worksheet) {
    this.worksheet = worksheet;
    columns = worksheet.columns();
    firstHidden = placeOf(column -> column.meaning() == Meaning.CAUSE) + 1;
    if (count() > SheetXml.MOST_COLUMNS) {
      throw new BadInputException(
          "The worksheet has more than 16,384 columns, which is all that Excel holds.");
    }
  }

  int count() {
    return columns.size() + HIDDEN;
  }

  /** The sheet's column for the form's column at this place. */
  int of(int place) {
    return place < firstHidden ? place : place + HIDDEN;
  }

  /** The sheet's column for a meaning; -1 where the form has none. */
  int of(Meaning meaning) {
    return of(placeOf(column -> column.meaning() == meaning));
  }

  int rowId() {
    return firstHidden;
  }

  int actionId() {
    return firstHidden + 1;
  }

  /** Numbers the blocks of rows that share one severity cell. */
  int block() {
    return firstHidden + 2;
  }

  int[] widths() {
    int[] widths = new int[count()];
    for (int place = 0; place < columns.size(); place++) {
      widths[of(place)] = widthOf(columns.get(place));
    }
    return widths;
  }

  /** The form is printed one page wide, so width that is saved makes its type larger. */
  int widthOf(FormColumn column) {
    if (column.content() != Content.TEXT || column.width() <= NARROWEST_TEXT) {
      return column.width();
    }
    boolean unused = worksheet.isBlank(column) && !worksheet.analysis().items().isEmpty();
    return unused ? NARROWEST_TEXT : Math.max(NARROWEST_TEXT, column.width() * 4 / 5);
  }

  private int placeOf(Predicate<FormColumn> wanted) {
    for (int place = 0; place < columns.size(); place++) {
      if (wanted.test(columns.get(place))) {
        return place;
      }
    }
    return -1;
  }
}
