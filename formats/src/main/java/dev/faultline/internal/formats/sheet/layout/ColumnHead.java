package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.cells.StatedRange;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * All that the header rows say of one column.
 *
 * @param text every heading over the column, from the top down, on one line
 * @param leaf the lowest of them
 * @param words the leaf's concepts, and those of the bands over it that bear on it
 * @param firstOfSpan the first column under the same merged leaf: as a rule, the column itself
 */
record ColumnHead(int index, String text, String leaf, Heading words, int firstOfSpan) {
  private static final Set<Concept> HANDED_DOWN =
      EnumSet.of(Concept.NEW, Concept.INITIAL, Concept.CURRENT, Concept.RECOMMENDED);
  private static final Set<Concept> HANDED_TO_CONTROLS =
      EnumSet.of(Concept.TAKEN, Concept.ACTION, Concept.CONTROL, Concept.MEASURE);

  static ColumnHead of(Grid grid, Rows header, int column) {
    List<String> all = new ArrayList<>();
    List<String> own = new ArrayList<>();
    List<String> bands = new ArrayList<>();
    int leafRow = leafRow(grid, header, column);
    for (int row = header.first(); row <= header.last(); row++) {
      String text = grid.shownAt(row, column).text();
      Optional<Merge> merge = grid.mergeAt(row, column);
      int top = Math.max(header.first(), merge.map(Merge::firstRow).orElse(row));
      if (text.isEmpty() && row < leafRow) {
        bands.add(unmergedBand(grid, header, row, column));
      } else if (!text.isEmpty() && top == row) {
        all.add(text);
        boolean spans =
            merge
                .filter(m -> m.lastColumn() > m.firstColumn() && m.lastRow() < leafRow)
                .isPresent();
        (spans ? bands : own).add(text);
      }
    }
    String leaf = leafRow < 0 ? "" : grid.shownAt(leafRow, column).text();
    return new ColumnHead(
        column,
        Words.onOneLine(String.join(" ", all)),
        Words.onOneLine(leaf),
        wordsOf(leaf, own, bands),
        grid.mergeAt(leafRow, column).map(Merge::firstColumn).orElse(column));
  }

  /** The lowest row with a heading; a hint such as "(1-10)" under one does not count. */
  private static int leafRow(Grid grid, Rows header, int column) {
    int hint = -1;
    for (int row = header.last(); row >= header.first(); row--) {
      String text = grid.shownAt(row, column).text();
      if (!text.isEmpty()
          && (row == header.first()
              || !StatedRange.isHint(text)
              || Heading.ofExact(text).isPlain())) {
        return row;
      }
      hint = text.isEmpty() ? hint : row;
    }
    return hint;
  }

  /** Where merges were lost, as in csv, a band stands over the first of its columns only. */
  private static String unmergedBand(Grid grid, Rows header, int row, int column) {
    for (int left = column - 1; left >= 0 && left > column - 20; left--) {
      if (leafRow(grid, header, left) <= row || grid.mergeAt(row, left).isPresent()) {
        return "";
      }
      if (!grid.text(row, left).isEmpty()) {
        return grid.text(row, left);
      }
    }
    return "";
  }

  private static Heading wordsOf(String leaf, List<String> own, List<String> bands) {
    Heading words = Heading.of(leaf);
    List<String> above = new ArrayList<>(bands);
    if (own.size() > 1) {
      Heading stacked = Heading.of(String.join(" ", own));
      boolean spelt = own.stream().filter(part -> part.length() == 1).count() > 1;
      if (!spelt && (words.isLetter() || words.factor() != null || words.has(Concept.RPN))) {
        above.addAll(own.subList(0, own.size() - 1));
      } else {
        words = stacked.hasSubject() || stacked.isLetter() ? stacked : Heading.of(own.get(0));
      }
    }
    Collections.reverse(above);
    for (String band : above) {
      words = band.isEmpty() ? words : under(words, Heading.of(band));
    }
    return words;
  }

  private static Heading under(Heading leaf, Heading band) {
    Set<Concept> handed = EnumSet.noneOf(Concept.class);
    handed.addAll(band.concepts());
    boolean open =
        !leaf.isLetter()
            && !leaf.hasSubjectBeside(Concept.LOCAL, Concept.END, Concept.HIGHER)
            && leaf.unknownWords() == 0;
    if (!open) {
      boolean ofControls =
          leaf.hasAny(Concept.PREVENTION, Concept.DETECTION, Concept.CONTROL)
              && !leaf.hasAny(Concept.ACTION, Concept.MEASURE);
      handed.removeIf(
          each ->
              !HANDED_DOWN.contains(each) && !(ofControls && HANDED_TO_CONTROLS.contains(each)));
    }
    return leaf.and(new Heading(handed, 0, 0));
  }
}
