package dev.faultline.internal.formats.plan;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The words of a heading or a label.
 *
 * @param known how many of them are in the vocabulary
 */
record Caption(Set<PlanWord> words, int known, int unknown) {
  private static final int LONGEST = 160;

  static Caption of(String text) {
    return text.length() > LONGEST ? new Caption(Set.of(), 0, 1) : of(PlanWord.LEXICON.scan(text));
  }

  /** Allowing for endings, compound words and typing errors. */
  static Caption loosely(String text) {
    return text.length() > LONGEST ? of(text) : of(PlanWord.LEXICON.scanLoosely(text));
  }

  private static Caption of(List<Set<PlanWord>> phrases) {
    Set<PlanWord> words = EnumSet.noneOf(PlanWord.class);
    phrases.forEach(words::addAll);
    int unknown = (int) phrases.stream().filter(Set::isEmpty).count();
    return new Caption(words, phrases.size() - unknown, unknown);
  }

  Caption and(Caption other) {
    Set<PlanWord> both = EnumSet.noneOf(PlanWord.class);
    both.addAll(words);
    both.addAll(other.words);
    return new Caption(both, known + other.known, unknown + other.unknown);
  }

  boolean has(PlanWord... any) {
    return Stream.of(any).anyMatch(words::contains);
  }

  /** Whether it has some of these, and nothing else that counts. */
  boolean isOnly(PlanWord... these) {
    return unknown == 0
        && has(these)
        && words.stream()
            .allMatch(word -> word == PlanWord.FILLER || List.of(these).contains(word));
  }

  boolean isFamiliar() {
    return known > 0 && known >= unknown;
  }
}
