package dev.faultline.internal.formats.sheet.layout;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The meanings that the user gives to columns. A meaning named here is in the named columns only;
 * all else is detected as usual. {@link #toString} gives the text that {@link #parse} reads.
 */
public record ColumnMap(List<Entry> entries) {
  public static final ColumnMap NONE = new ColumnMap(List.of());

  /**
   * One column's meaning.
   *
   * @param column a heading or column letters; {@code $D} is the letter even beside a heading "D"
   */
  public record Entry(Meaning meaning, String column) {
    @Override
    public String toString() {
      return meaning.keyword() + "=" + column;
    }
  }

  public ColumnMap {
    entries = List.copyOf(entries);
  }

  /** Reads {@code mode=B,severity=H,occurrence=Prob}. A heading may hold commas. */
  public static ColumnMap parse(String text) {
    List<Entry> entries = new ArrayList<>();
    for (String part : text.split(",(?=[^,]*=)|,\\s*$", -1)) {
      if (!part.isBlank()) {
        Entry entry = entry(part);
        if (!entry.meaning.isRepeatable()
            && entries.stream().anyMatch(earlier -> earlier.meaning == entry.meaning)) {
          throw new BadInputException(
              "The column map names " + entry.meaning.keyword() + " twice; give it one column.");
        }
        entries.add(entry);
      }
    }
    return new ColumnMap(entries);
  }

  private static Entry entry(String part) {
    int equals = part.indexOf('=');
    if (equals < 0 || part.substring(equals + 1).isBlank()) {
      throw new BadInputException(
          "\""
              + part.strip()
              + "\" does not give a column its meaning. Write it as mode=B,severity=H, with column"
              + " letters or headings.");
    }
    String name = part.substring(0, equals).strip().toLowerCase(Locale.ROOT);
    return new Entry(
        Keyword.parse(Meaning.class, name.replace('_', '-').replace(' ', '-')),
        part.substring(equals + 1).strip());
  }

  /** Holds every column to the meaning that it has in the layout. */
  public static ColumnMap of(Layout layout) {
    return new ColumnMap(
        layout.columns().stream()
            .map(column -> new Entry(column.meaning(), "$" + column.letters()))
            .toList());
  }

  /** With one column set, by its index from 0. A meaning that is not repeatable moves there. */
  public ColumnMap with(int column, Meaning meaning) {
    String letters = "$" + A1.letters(column);
    List<Entry> kept = new ArrayList<>(entries);
    kept.removeIf(
        entry ->
            entry.column.equals(letters) || (entry.meaning == meaning && !meaning.isRepeatable()));
    kept.add(new Entry(meaning, letters));
    return new ColumnMap(kept);
  }

  @Override
  public String toString() {
    return entries.stream().map(Entry::toString).collect(joining(","));
  }
}
