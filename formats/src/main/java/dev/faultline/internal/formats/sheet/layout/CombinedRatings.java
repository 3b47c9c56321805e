package dev.faultline.internal.formats.sheet.layout;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column that holds all three ratings in each cell, as "S/O/D" does over "8/3/4". */
final class CombinedRatings {
  private static final String JOINT = "\\s*[/x×*·,;-]\\s*";
  private static final Pattern CELL =
      Pattern.compile(
          "(\\d{1,2})" + JOINT + "(\\d{1,2})" + JOINT + "(\\d{1,2})(?:\\s*=\\s*(\\d+))?");

  private CombinedRatings() {}

  /** The ratings in the order in which a heading names them; empty unless it names all three. */
  static List<Meaning> namedBy(String heading) {
    Set<Meaning> named = new LinkedHashSet<>();
    for (String word : Words.of(heading)) {
      Heading words = Heading.ofExact(word);
      if (words.hasAny(Concept.SEVERITY, Concept.LETTER_SEVERITY)) {
        named.add(Meaning.SEVERITY);
      } else if (words.hasAny(Concept.OCCURRENCE, Concept.LIKELIHOOD, Concept.LETTER_OCCURRENCE)) {
        named.add(Meaning.OCCURRENCE);
      } else if (words.hasAny(Concept.DETECTION, Concept.LETTER_DETECTION)) {
        named.add(Meaning.DETECTION);
      }
    }
    return named.size() == 3 ? List.copyOf(named) : List.of();
  }

  static boolean isWrittenIn(String text) {
    return text.length() >= 5 && Character.isDigit(text.charAt(0)) && CELL.matcher(text).matches();
  }

  /** The layout calls such a column severity. */
  static boolean isIn(SheetColumn column, Finding finding) {
    return column.meaning() == Meaning.SEVERITY
        && !finding.has(Meaning.OCCURRENCE)
        && !finding.has(Meaning.DETECTION)
        && !namedBy(column.heading()).isEmpty();
  }

  /** One of the three ratings, or as the fourth their product. A cell of another form is in all. */
  static Cell part(Cell cell, int place) {
    Matcher parts = CELL.matcher(cell.text());
    if (!parts.matches()) {
      return place < 3 ? cell : Cell.EMPTY;
    }
    return Cell.ofText(requireNonNullElse(parts.group(place + 1), ""));
  }
}
