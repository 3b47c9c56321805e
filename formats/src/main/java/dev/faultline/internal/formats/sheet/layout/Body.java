package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.Notice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * The rows under a header that are read.
 *
 * @param rows those with content, section rows included
 * @param sections the title in each section row, by row
 * @param ratedRows how many of the rows hold two ratings or three
 * @param nextHeader the row in which an FMEA with other columns starts; -1 if none does
 * @param notices what was left out
 */
record Body(
    BitSet rows,
    Map<Integer, String> sections,
    int ratedRows,
    int nextHeader,
    List<Notice> notices) {
  Rows extent(Rows header) {
    return rows.isEmpty()
        ? new Rows(header.last() + 1, header.last())
        : new Rows(rows.nextSetBit(0), rows.length() - 1);
  }

  /** Up to so many rows: the first ones, which show how rows continue, and others spread evenly. */
  List<Integer> sample(int size) {
    List<Integer> sample = new ArrayList<>();
    int step = Math.max(1, 2 * rows.cardinality() / size);
    int count = 0;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      if ((count < size / 2 || count % step == 0) && !sections.containsKey(row)) {
        sample.add(row);
      }
      count++;
    }
    return sample;
  }
}
