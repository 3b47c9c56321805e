package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Columns that repeat another in a second language, as "Effect (DE)" does beside "Effect". */
final class Translations {
  private static final Set<String> LANGUAGES =
      Set.of(
          "ar", "cn", "cs", "de", "en", "es", "fr", "it", "ja", "jp", "ko", "kr", "nl", "pl", "pt",
          "ru", "sv", "th", "tr", "vi", "zh");

  private Translations() {}

  /** Keeps them as extra columns: read as more effects or actions, they would double those. */
  static void setAside(Columns columns) {
    List<Candidate> worded = columns.where(column -> column.values.holdsText());
    Set<List<String>> originals = new HashSet<>();
    worded.forEach(column -> originals.add(Words.of(column.head.text())));
    for (Candidate column : worded) {
      List<String> words = Words.of(column.head.text());
      int last = words.size() - 1;
      if (last > 0
          && LANGUAGES.contains(words.get(last))
          && !originals.add(words.subList(0, last))) {
        columns.fix(column, Meaning.EXTRA);
      }
    }
  }
}
