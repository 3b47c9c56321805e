package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.BadInputException;
import java.util.List;

/** The Action Priority of each of the 1,000 combinations of three 1-10 scales. */
public record PriorityTable(List<Row> rows) {
  static final Range RANKS = new Range(1, 10);

  /** A block of combinations that share a priority. */
  public record Row(Range severity, Range occurrence, Range detection, ActionPriority priority) {
    boolean covers(int s, int o, int d) {
      return severity.contains(s) && occurrence.contains(o) && detection.contains(d);
    }
  }

  public PriorityTable {
    rows = List.copyOf(rows);
    for (Row row : rows) {
      RANKS.checkHolds(row.severity(), "severity");
      RANKS.checkHolds(row.occurrence(), "occurrence");
      RANKS.checkHolds(row.detection(), "detection");
    }
    for (int cell = 0; cell < 1000; cell++) {
      checkCoveredOnce(rows, cell / 100 + 1, cell / 10 % 10 + 1, cell % 10 + 1);
    }
  }

  private static void checkCoveredOnce(List<Row> rows, int s, int o, int d) {
    int claims = 0;
    for (Row row : rows) {
      claims += row.covers(s, o, d) ? 1 : 0;
    }
    if (claims != 1) {
      String fault = claims == 0 ? "is incomplete: no row covers" : "has rows that overlap at";
      throw new BadInputException(
          "the priority table "
              + fault
              + " severity "
              + s
              + ", occurrence "
              + o
              + ", detection "
              + d
              + ".");
    }
  }

  public Row rowFor(int severity, int occurrence, int detection) {
    for (Row row : rows) {
      if (row.covers(severity, occurrence, detection)) {
        return row;
      }
    }
    throw new IllegalArgumentException("Ranks run from 1 to 10");
  }
}
