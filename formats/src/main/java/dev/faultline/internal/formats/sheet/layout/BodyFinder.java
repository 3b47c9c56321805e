package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the rows of a table from all else that stands under its header. */
final class BodyFinder {
  private static final int GUIDANCE_ROWS = 3;
  private static final int SHAPED_AT_ONCE = 4096;

  /** How sure a row must be to count, by what came before it. */
  private enum Place {
    /** Straight after a row of the table: any row continues it. */
    IN_TABLE,
    AFTER_GAP,
    /** In a legend or a footer. */
    OUTSIDE,
    /** Under the header of an FMEA with other columns, which these meanings would misread. */
    IN_OTHER_TABLE
  }

  private final Grid grid;
  private final Rows header;
  private final List<SheetColumn> columns;
  private final Furniture furniture;
  private final int ratingsNeeded;
  private final BitSet rows = new BitSet();
  private final Map<Integer, String> sections = new HashMap<>();
  private final LeftOut leftOut;
  private Place place = Place.IN_TABLE;
  private boolean sectioned;
  private int seen;
  private int ratedRows;
  private int nextHeader = -1;

  BodyFinder(Grid grid, Rows header, List<SheetColumn> columns) {
    this.grid = grid;
    this.header = header;
    this.columns = columns;
    furniture = new Furniture(grid, header, columns);
    leftOut = new LeftOut(grid);
    long factors = columns.stream().filter(column -> column.meaning().isFactor()).count();
    ratingsNeeded = factors > 1 ? 2 : 1;
  }

  Body find() {
    int first = header.last() + 1;
    for (int from = first; from < grid.rowCount(); from += SHAPED_AT_ONCE) {
      IntStream batch = IntStream.range(from, Math.min(grid.rowCount(), from + SHAPED_AT_ONCE));
      (from == first ? batch : batch.parallel())
          .mapToObj(row -> new RowShape(grid, columns, row))
          .toList()
          .forEach(this::visit);
    }
    return new Body(rows, sections, ratedRows, nextHeader, leftOut.notices());
  }

  private void visit(RowShape shape) {
    if (!shape.isBlank()) {
      sort(shape);
      seen++;
    } else if (place != Place.IN_OTHER_TABLE && !rows.isEmpty() && !isMergedFromAbove(shape.row)) {
      place = Place.AFTER_GAP;
    }
  }

  private void sort(RowShape shape) {
    boolean plainlyData =
        shape.ratings >= ratingsNeeded && shape.links >= 2 && startsWithDigit(shape);
    if (seen < GUIDANCE_ROWS && rows.isEmpty() && furniture.isGuidance(shape)) {
      leftOut.add(shape, LeftOut.Reason.GUIDANCE);
    } else if (plainlyData && place != Place.IN_OTHER_TABLE) {
      take(shape);
    } else if (furniture.repeatsHeader(shape)) {
      leftOut.add(shape, LeftOut.Reason.REPEATED_HEADER);
      place = Place.IN_TABLE;
      seen = -1;
    } else if (place == Place.IN_OTHER_TABLE) {
      leftOut.add(shape, LeftOut.Reason.OTHER_TABLE);
    } else {
      sortDoubtful(shape);
    }
  }

  private boolean startsWithDigit(RowShape shape) {
    for (SheetColumn column : columns) {
      if (column.meaning().isFactor() && Numerals.hasDigit(grid.text(shape.row, column.index()))) {
        return true;
      }
    }
    return false;
  }

  private void sortDoubtful(RowShape shape) {
    boolean attached = place == Place.IN_TABLE || isMergedFromAbove(shape.row);
    if (!isMergedFromAbove(shape.row) && furniture.sumsUp(shape)) {
      leave(shape, Place.OUTSIDE);
    } else if (shape.isLone() && titlesNextPart(shape, attached)) {
      sections.put(shape.row, shape.firstText);
      take(shape);
    } else if (shape.isLone() && isSection(shape)) {
      sectioned |= rows.isEmpty();
      sections.put(shape.row, shape.firstText);
      take(shape);
    } else if (isMergedFromAbove(shape.row) && shape.links == 0) {
      take(shape);
    } else if (furniture.isBanner(shape)
        || ((shape.texts <= 4 || !attached) && furniture.isFooter(shape))) {
      leave(shape, Place.OUTSIDE);
    } else if ((!attached || furniture.holdsAHeading(shape)) && furniture.isOtherHeader(shape)) {
      boolean fmea = furniture.namesFailures(shape);
      if (fmea || !attached) {
        leave(shape, fmea ? Place.IN_OTHER_TABLE : Place.OUTSIDE);
      } else {
        take(shape);
      }
    } else if (attached ? continuesTable(shape) : resumesTable(shape)) {
      take(shape);
    } else if (shape.telling == 0 && place != Place.OUTSIDE) {
      leftOut.add(shape, LeftOut.Reason.UNUSED);
    } else {
      leave(shape, Place.OUTSIDE);
    }
  }

  /** It stands over the headings when they are repeated, and is no row that a page ended on. */
  private boolean titlesNextPart(RowShape shape, boolean attached) {
    RowShape next = next(shape.row);
    return !attached
        && place != Place.OUTSIDE
        && shape.filled == 1
        && shape.firstTextColumn == columns.get(0).index()
        && next != null
        && furniture.repeatsHeader(next)
        && !furniture.isFooter(shape)
        && !isNote(shape)
        && shape.firstText.length() <= 120;
  }

  private boolean continuesTable(RowShape shape) {
    if (shape.telling == 0) {
      return shape.texts > 0
          && shape.row > 0
          && rows.get(shape.row - 1)
          && shape.firstText.length() > 12;
    }
    return !(shape.isLone() && shape.firstTextMeaning.isStructure()) || leadsToData(shape);
  }

  private boolean resumesTable(RowShape shape) {
    boolean rated = shape.ratings >= ratingsNeeded;
    if (rated && shape.misfits == 0 && (shape.hasMode || shape.hasCause)) {
      return true;
    }
    if (place == Place.OUTSIDE || shape.misfits > 0) {
      return shape.misfits == 0 && shape.hasMode && shape.links >= 3;
    }
    if (shape.links >= 2
        || (shape.links == 1 && (shape.ratings > 0 || shape.texts > shape.filled / 2 + 1))) {
      return true;
    }
    boolean first = shape.firstTextColumn == columns.get(0).index();
    return shape.telling > 0
        && (leadsToData(shape)
            || (shape.hasMode
                && !(first && shape.isLone())
                && !Heading.ofExact(shape.firstText).isPlain()));
  }

  private boolean isSection(RowShape shape) {
    if (furniture.isBanner(shape) || shape.firstTextMeaning == Meaning.EXTRA) {
      boolean atLeft = furniture.isBanner(shape) || shape.firstTextColumn == columns.get(0).index();
      return atLeft && shape.firstText.length() <= 120 && leadsToData(shape) && !isNote(shape);
    }
    if (!sectioned && !rows.isEmpty()) {
      return false;
    }
    RowShape next = next(shape.row);
    if (shape.hasMode) {
      return looksLikeTitle(shape)
          && (sectioned || (next != null && next.hasMode && next.filled > 3));
    }
    return shape.firstTextMeaning.isStructure()
        && next != null
        && leadsToData(shape)
        && !grid.text(next.row, shape.firstTextColumn).isEmpty();
  }

  private static boolean isNote(RowShape shape) {
    return Phrases.opening(shape.firstText).contains(CellWord.FOOTER);
  }

  /** In capitals, ending in a colon, or numbered like a chapter: 2, 2.0 or 1.2.000. */
  private boolean looksLikeTitle(RowShape shape) {
    String text = shape.firstText;
    RowShape next = next(shape.row);
    String number =
        shape.firstTextColumn > columns.get(0).index()
            ? grid.text(shape.row, columns.get(0).index())
            : "";
    String nextNumber = next == null ? "" : grid.text(next.row, columns.get(0).index());
    String lastPart = number.substring(number.lastIndexOf('.') + 1);
    boolean chapter =
        !number.isEmpty()
            && (nextNumber.startsWith(number + ".")
                || (number.contains(".") && Numerals.decimal(lastPart) == 0));
    boolean capitals =
        text.equals(text.toUpperCase(Locale.ROOT)) && !text.equals(text.toLowerCase(Locale.ROOT));
    return chapter
        || text.endsWith(":")
        || (capitals
            && next != null
            && !next.firstText.equals(next.firstText.toUpperCase(Locale.ROOT)));
  }

  /** Whether one of the next few rows holds a failure, with only titles before it. */
  private boolean leadsToData(RowShape shape) {
    RowShape next = next(shape.row);
    for (int step = 0; next != null && step < 5; step++) {
      if (next.misfits == 0
          && next.links > 0
          && next.texts + next.ratings >= 2
          && !furniture.repeatsHeader(next)) {
        return !furniture.isOtherHeader(next) || next.ratings >= ratingsNeeded;
      }
      if (!next.isLone() && next.links + next.ratings > 0 && !furniture.repeatsHeader(next)) {
        return false;
      }
      next = next(next.row);
    }
    return false;
  }

  private @Nullable RowShape next(int after) {
    for (int row = after + 1; row < Math.min(grid.rowCount(), after + 10); row++) {
      RowShape shape = new RowShape(grid, columns, row);
      if (!shape.isBlank()) {
        return shape;
      }
    }
    return null;
  }

  private boolean isMergedFromAbove(int row) {
    for (int at = 0; !grid.merges().isEmpty() && at < columns.size(); at++) {
      Merge merge = grid.mergeAt(row, columns.get(at).index()).orElse(null);
      if (merge != null
          && merge.firstRow() < row
          && rows.get(merge.firstRow())
          && columns.get(at).meaning().isChain()
          && !sections.containsKey(merge.firstRow())) {
        return true;
      }
    }
    return false;
  }

  private void take(RowShape shape) {
    rows.set(shape.row);
    ratedRows += shape.ratings >= 2 ? 1 : 0;
    place = Place.IN_TABLE;
    leftOut.endRun();
  }

  private void leave(RowShape shape, Place now) {
    place = now;
    nextHeader = nextHeader < 0 && now == Place.IN_OTHER_TABLE ? shape.row : nextHeader;
    leftOut.add(
        shape, now == Place.IN_OTHER_TABLE ? LeftOut.Reason.OTHER_TABLE : LeftOut.Reason.OUTSIDE);
  }
}
