package dev.faultline.internal.server.worksheet;

import java.util.List;

/** Rows in the order in which they are shown. */
interface RowOrder {
  int size();

  /** Fewer than asked for where the rows end. */
  List<Branch> rows(int from, int count);

  /** The place of the first row that shows this branch; -1 if none does. */
  int indexOf(Branch branch);
}
