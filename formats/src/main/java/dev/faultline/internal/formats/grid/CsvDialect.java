package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How a delimited file is written, judged by its first records.
 *
 * @param width the number of fields that most records have; 0 while it is not known
 * @param regular whether nearly all records have that number, so that another is suspicious
 * @param spaced whether a space follows each separator
 */
record CsvDialect(char separator, int width, boolean regular, boolean spaced) {
  private static final int SAMPLE_RECORDS = 200;

  private static final char[] SEPARATORS = {',', ';', '\t', '|'};

  private record Trial(CsvDialect dialect, double score) {}

  static CsvDialect of(String head) throws IOException {
    Trial best = new Trial(new CsvDialect(',', 0, false, false), 0);
    for (char separator : SEPARATORS) {
      Trial trial = head.indexOf(separator) < 0 ? best : attempt(head, separator);
      best = trial.score() > best.score() ? trial : best;
    }
    return best.dialect();
  }

  static CsvDialect of(String head, char separator) throws IOException {
    return attempt(head, separator).dialect();
  }

  /** The right separator makes a large block of fields, in records of equal width. */
  private static Trial attempt(String head, char separator) throws IOException {
    long separators = count(head, String.valueOf(separator));
    boolean spaced = count(head, separator + " ") > 0.9 * separators;
    NavigableMap<Integer, Integer> widths =
        widths(head, new CsvDialect(separator, 0, false, spaced));
    int records = 0;
    int block = 0;
    int usual = 0;
    int usualCount = 0;
    for (Map.Entry<Integer, Integer> width : widths.descendingMap().entrySet()) {
      records += width.getValue();
      block = Math.max(block, records * (width.getKey() - 1));
      if (width.getValue() * (width.getKey() - 1) > usualCount * (usual - 1)) {
        usual = width.getKey();
        usualCount = width.getValue();
      }
    }

    double evenness = (double) usualCount / Math.max(1, records);
    double score =
        block * Math.pow(0.5 + evenness, 2) * (separator == ',' ? 1 : 1.5) * (spaced ? 0.5 : 1);
    return new Trial(new CsvDialect(separator, usual, evenness >= 0.6, spaced), score);
  }

  private static NavigableMap<Integer, Integer> widths(String head, CsvDialect dialect)
      throws IOException {
    NavigableMap<Integer, Integer> widths = new TreeMap<>();
    CsvRecords records = new CsvRecords(new StringReader(head), dialect);
    for (int seen = 0; seen < SAMPLE_RECORDS && records.next(); ) {
      int width = records.fields().size();
      if (width > 1 || !records.fields().get(0).isEmpty()) {
        widths.put(width, widths.getOrDefault(width, 0) + 1);
        seen++;
      }
    }
    return widths;
  }

  private static long count(String text, String part) {
    long count = 0;
    for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
      count++;
    }
    return count;
  }
}
