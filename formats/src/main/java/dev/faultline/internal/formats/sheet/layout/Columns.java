package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The columns of one table while their meanings are being settled, from left to right. */
final class Columns {
  private final Grid grid;
  private final Rows header;
  private final List<Candidate> all;
  private final Set<Meaning> given = EnumSet.noneOf(Meaning.class);
  private final List<Notice> notices = new ArrayList<>();

  Columns(Grid grid, Rows header, List<Candidate> all) {
    this.grid = grid;
    this.header = header;
    this.all = all;
  }

  List<Candidate> all() {
    return all;
  }

  List<Candidate> where(Predicate<Candidate> test) {
    List<Candidate> chosen = new ArrayList<>();
    for (Candidate column : all) {
      if (test.test(column)) {
        chosen.add(column);
      }
    }
    return chosen;
  }

  @Nullable Candidate with(Meaning meaning) {
    for (Candidate column : all) {
      if (column.meaning == meaning) {
        return column;
      }
    }
    return null;
  }

  boolean has(Meaning meaning) {
    return with(meaning) != null;
  }

  boolean any(Predicate<Candidate> test) {
    return !where(test).isEmpty();
  }

  boolean isGiven(Meaning meaning) {
    return given.contains(meaning);
  }

  /** Gives the column the meaning, unless that is the user's to give or is taken. */
  void offer(@Nullable Candidate column, Meaning meaning) {
    boolean open = meaning.isRepeatable() ? !isGiven(meaning) : !has(meaning);
    if (column != null && column.isFree() && open) {
      column.meaning = meaning;
    }
  }

  /** Settles the column as if the user had named it. */
  void fix(Candidate column, Meaning meaning) {
    offer(column, meaning);
    column.given |= column.meaning == meaning;
    if (column.given && !meaning.isRepeatable()) {
      given.add(meaning);
    }
  }

  void note(Candidate column, String message) {
    notices.add(new Notice(grid.address(Math.max(0, header.last()), column.index()), message));
  }

  List<Notice> notices() {
    return notices;
  }

  /** Applies the user's map, and gives back the entries that name no column of this table. */
  List<ColumnMap.Entry> apply(ColumnMap map) {
    List<ColumnMap.Entry> missing = new ArrayList<>();
    for (ColumnMap.Entry entry : map.entries()) {
      Candidate column = named(entry);
      if (column == null || (column.given && column.meaning != entry.meaning())) {
        missing.add(entry);
      } else {
        column.meaning = entry.meaning();
        column.given = true;
        given.add(entry.meaning());
      }
    }
    return missing;
  }

  /** "D" can be a heading and a column's letter: the one whose values suit the meaning wins. */
  private @Nullable Candidate named(ColumnMap.Entry entry) {
    Candidate lettered = null;
    Candidate headed = null;
    String key = Words.key(entry.column());
    for (Candidate column : all) {
      String letters = A1.letters(column.index());
      if (entry.column().equalsIgnoreCase("$" + letters)) {
        return column;
      }
      lettered = entry.column().equalsIgnoreCase(letters) ? column : lettered;
      boolean matches =
          !key.isEmpty()
              && (key.equals(Words.key(column.head.leaf()))
                  || key.equals(Words.key(column.head.text())));
      boolean later = headed != null && !headed.given && entry.meaning().isRerating();
      headed = matches && (headed == null || headed.given || later) ? column : headed;
    }
    if (lettered == null || headed == null || lettered.equals(headed)) {
      return lettered == null ? headed : lettered;
    }
    boolean rating = entry.meaning().isFactor() || entry.meaning().isRerating();
    boolean byHeading =
        headed.values.holdsRatings() == rating && lettered.values.holdsRatings() != rating;
    Candidate chosen = byHeading ? headed : lettered;
    note(
        chosen,
        "In the column map, \""
            + entry.column()
            + "\" is both a column letter and a heading. Column "
            + chosen.named()
            + " is used; for the other, write "
            + entry.meaning().keyword()
            + "=$"
            + A1.letters((byHeading ? lettered : headed).index())
            + ".");
    return chosen;
  }
}
