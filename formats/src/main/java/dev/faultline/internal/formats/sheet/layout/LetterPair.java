package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Two letters that a table rates by alone are severity and occurrence. German "W" and "A" are then
 * Wahrscheinlichkeit and Auswirkung, though among three they stand for detection and occurrence.
 */
final class LetterPair {
  private LetterPair() {}

  static void reread(Columns columns) {
    List<Candidate> letters =
        columns.where(column -> column.words.isLetter() && !column.words.has(Concept.NUMBER));
    List<Candidate> initial =
        letters.stream().filter(column -> isFirstOfItsLetter(column, letters)).toList();
    if (initial.size() != 2
        || columns.any(column -> column.given && column.meaning.isFactor())
        || columns.any(column -> column.words.factor() != null && !column.values.holdsText())) {
      return;
    }
    int place = initial.get(0).words.has(Concept.PAIRED_OCCURRENCE) ? 0 : 1;
    Candidate occurrence = initial.get(place);
    Candidate severity = initial.get(1 - place);
    if (occurrence.words.has(Concept.PAIRED_OCCURRENCE)
        && severity.words.hasAny(Concept.PAIRED_SEVERITY, Concept.LETTER_SEVERITY)) {
      letters.forEach(LetterPair::giveItsPairedSense);
      columns.note(
          occurrence,
          "With only two ratings, column "
              + occurrence.named()
              + " is taken for occurrence and column "
              + severity.named()
              + " for severity.");
    }
  }

  private static boolean isFirstOfItsLetter(Candidate column, List<Candidate> letters) {
    String heading = Words.key(column.head.leaf());
    return !column.words.has(Concept.NEW)
        && letters.stream()
            .noneMatch(
                other ->
                    other.index() < column.index() && Words.key(other.head.leaf()).equals(heading));
  }

  private static void giveItsPairedSense(Candidate column) {
    Set<Concept> concepts = EnumSet.copyOf(column.words.concepts());
    concepts.removeIf(Concept::isLetter);
    concepts.add(
        column.words.has(Concept.PAIRED_OCCURRENCE)
            ? Concept.LETTER_OCCURRENCE
            : Concept.LETTER_SEVERITY);
    if (column.words.hasAny(Concept.PAIRED_OCCURRENCE, Concept.PAIRED_SEVERITY)) {
      column.words = new Heading(concepts, 0, 1);
    }
  }
}
