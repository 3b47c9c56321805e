package dev.faultline.internal.formats.sheet.vocabulary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.Keyword;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The words of every language named in {@code vocabulary/index.txt}. Sheets often mix them. */
public final class Vocabulary {
  public static final Lexicon<Concept> HEADINGS = new Lexicon<>(Concept.class);
  public static final Lexicon<Label> LABELS = new Lexicon<>(Label.class);
  public static final Lexicon<CellWord> CELLS = new Lexicon<>(CellWord.class);

  static {
    for (String language : lines("index")) {
      load(language);
    }
  }

  private Vocabulary() {}

  /** A lexicon from a file of its own beside the languages, which other commands need not load. */
  public static <K extends Enum<K> & Keyword> Lexicon<K> of(Class<K> type, String name) {
    Lexicon<K> lexicon = new Lexicon<>(type);
    lines(name).forEach(line -> add(line, lexicon));
    return lexicon;
  }

  private static void load(String language) {
    Lexicon<?> section = HEADINGS;
    for (String line : lines(language)) {
      switch (line) {
        case "[headings]" -> section = HEADINGS;
        case "[labels]" -> section = LABELS;
        case "[cells]" -> section = CELLS;
        default -> add(line, section);
      }
    }
  }

  private static void add(String line, Lexicon<?> section) {
    int equals = line.indexOf(" = ");
    String keyword = line.substring(0, equals);
    for (String phrase : line.substring(equals + 3).split(",", -1)) {
      section.add(keyword, phrase);
    }
  }

  private static List<String> lines(String name) {
    String path = "/dev/faultline/vocabulary/" + name + ".txt";
    try (InputStream in = Vocabulary.class.getResourceAsStream(path)) {
      List<String> lines = new ArrayList<>();
      for (String line :
          new String(requireNonNull(in, path).readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          lines.add(line.strip());
        }
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
