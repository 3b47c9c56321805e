package dev.faultline.internal.formats.xlsx;

/** The hidden words by which an exported worksheet's columns and rows are known again. */
public final class Marks {
  public static final String WORKSHEET = "FMEA";

  /** The headings of the hidden columns. */
  public static final String ROW_ID = "Faultline row id";

  public static final String ACTION_ID = "Faultline action id";
  public static final String BLOCK = "Faultline block";

  /** Starts each mark in the hidden first row. */
  public static final String COLUMN = "fl:";

  private Marks() {}

  /** What stands in the hidden first row, above a column of the form. */
  public static String ofColumn(int place) {
    return COLUMN + place;
  }
}
