package dev.faultline.internal.formats.sheet.vocabulary;

import dev.faultline.internal.core.Keyword;
import java.util.EnumSet;
import java.util.Set;

/** What a word in a cell stands for. */
public enum CellWord implements Keyword {
  VERY_LOW,
  LOW,
  MEDIUM,
  HIGH,
  VERY_HIGH,
  UNDETECTABLE,
  OPEN,
  DECISION_PENDING,
  IMPLEMENTATION_PENDING,
  COMPLETED,
  NOT_IMPLEMENTED,
  /** Anywhere in a note of what was done, shows that the work is not over. */
  UNFINISHED,
  YES,
  NO,
  NOTHING,
  UNDECIDED,
  NO_ACTION,
  DITTO,
  /** Opens a question or an instruction to whoever fills in the form. */
  GUIDANCE,
  EXAMPLE,
  FOOTER,
  DESIGN,
  PROCESS,
  /** Part of a form's printed name, which says nothing about its subject. */
  FORM_NAME,
  JANUARY,
  FEBRUARY,
  MARCH,
  APRIL,
  MAY,
  JUNE,
  JULY,
  AUGUST,
  SEPTEMBER,
  OCTOBER,
  NOVEMBER,
  DECEMBER;

  /** From 1 for very low to 5 for very high; 0 if none of the words is a level. */
  public static int level(Set<CellWord> words) {
    return placeAmong(words, VERY_LOW, VERY_HIGH);
  }

  /** From 1 to 12; 0 if none of the words is a month. */
  public static int month(Set<CellWord> words) {
    return placeAmong(words, JANUARY, DECEMBER);
  }

  private static int placeAmong(Set<CellWord> words, CellWord first, CellWord last) {
    int place = 0;
    if (!words.isEmpty()) {
      for (CellWord each : EnumSet.range(first, last)) {
        place++;
        if (words.contains(each)) {
          return place;
        }
      }
    }
    return 0;
  }
}
