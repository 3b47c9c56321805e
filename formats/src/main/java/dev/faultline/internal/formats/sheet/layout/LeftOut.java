package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows under a header that are not read, gathered into runs for the notices. */
final class LeftOut {
  enum Reason {
    GUIDANCE("guidance on filling in the form"),
    REPEATED_HEADER("a repeat of the headings"),
    UNUSED("unused, with no failure in it"),
    OUTSIDE("a footer, a note or a legend"),
    OTHER_TABLE("a second table with other columns; to read it, move it to a sheet of its own");

    private final String words;

    Reason(String words) {
      this.words = words;
    }
  }

  private final Grid grid;
  private final Notices notices = new Notices();
  private @Nullable Reason reason;
  private int first;
  private int last;
  private String opening = "";

  LeftOut(Grid grid) {
    this.grid = grid;
  }

  void add(RowShape shape, Reason why) {
    if (why != reason) {
      endRun();
      reason = why;
      first = shape.row;
    }
    opening = opening.isEmpty() ? shape.firstText : opening;
    last = shape.row;
  }

  void endRun() {
    if (reason == null) {
      return;
    }
    String rows =
        first == last
            ? "This row is"
            : "Rows " + grid.rowNumber(first) + " to " + grid.rowNumber(last) + " are";
    boolean quoting = !opening.isEmpty() && reason != Reason.REPEATED_HEADER;
    String message =
        rows
            + " left out as "
            + reason.words.replace(" in it", first == last ? " in it" : " in them")
            + (quoting ? " (" + Phrases.quoted(opening) + ")." : ".");
    if (reason == Reason.REPEATED_HEADER) {
      notices.addOnce(reason.name(), grid.address(first), message);
    } else {
      notices.addFault("start rows that are left out", grid.address(first), message);
    }
    reason = null;
    opening = "";
  }

  List<Notice> notices() {
    endRun();
    return notices.toList();
  }
}
