package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;

/**
 * One column of a table.
 *
 * @param index its place in the grid, from 0
 * @param heading on one line, after the headings that span it; empty where it has none
 */
public record SheetColumn(int index, String heading, Meaning meaning) {
  public String letters() {
    return A1.letters(index);
  }
}
