package dev.faultline.internal.formats.sheet.vocabulary;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.Keyword;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Phrases of all languages, with what each stands for. One phrase can stand for several things. */
public final class Lexicon<K extends Enum<K> & Keyword> {
  private static final int LONGEST_PHRASE = 64;
  private static final int SHORTEST_STEM = 5;
  private static final int LONGEST_ENDING = 3;

  private final Class<K> type;
  private final Map<String, K> byKeyword = new HashMap<>();
  private final Map<String, Set<K>> phrases = new HashMap<>(2048);

  private final BitSet outlines = new BitSet(Words.OUTLINES);

  Lexicon(Class<K> type) {
    this.type = type;
    for (K each : type.getEnumConstants()) {
      byKeyword.put(each.keyword(), each);
    }
  }

  void add(String keyword, String phrase) {
    String key = Words.key(phrase);
    outlines.set(Math.max(0, Words.outline(key)));
    Set<K> senses = phrases.get(key);
    if (senses == null) {
      senses = EnumSet.noneOf(type);
      phrases.put(key, senses);
    }
    senses.add(requireNonNull(byKeyword.get(keyword), keyword));
  }

  /** What the text as a whole stands for. */
  public Set<K> of(String text) {
    return couldHold(text) ? lookUp(Words.key(text)) : Set.of();
  }

  /** A test quick enough for every cell of a large sheet, which nearly all other texts fail. */
  public boolean couldHold(String text) {
    if (text.length() > 2 * LONGEST_PHRASE) {
      return false;
    }
    int outline = Words.outline(text);
    return outline < 0 || outlines.get(outline);
  }

  /** What each phrase in the text stands for, in order; an empty set for each unknown word. */
  public List<Set<K>> scan(String text) {
    return scan(text, false);
  }

  /** As {@link #scan(String)}, but allowing for endings, compound words and typing errors. */
  public List<Set<K>> scanLoosely(String text) {
    return scan(text, true);
  }

  private List<Set<K>> scan(String text, boolean loosely) {
    List<String> words = Words.of(text);
    List<Set<K>> found = new ArrayList<>();
    boolean inUnknownRun = false;
    for (int at = 0; at < words.size(); ) {
      int end = endOfPhrase(words, at);
      String word = words.get(at);
      boolean unspaced = Words.standsAlone(word.charAt(0));
      if (end > at) {
        found.add(lookUp(String.join("", words.subList(at, end))));
      } else if (!Character.isDigit(word.charAt(0)) && !(unspaced && inUnknownRun)) {
        found.addAll(loosely ? nearest(word) : List.of(Set.of()));
      }
      inUnknownRun = end == at && unspaced;
      at = Math.max(end, at + 1);
    }
    return found;
  }

  private int endOfPhrase(List<String> words, int start) {
    int end = start;
    String run = "";
    for (int at = start; at < words.size() && run.length() < LONGEST_PHRASE; at++) {
      run = run.concat(words.get(at));
      end = phrases.containsKey(run) ? at + 1 : end;
    }
    return end;
  }

  private Set<K> lookUp(String key) {
    return phrases.getOrDefault(key, Set.of());
  }

  private List<Set<K>> nearest(String word) {
    if (word.length() < SHORTEST_STEM || word.length() > LONGEST_PHRASE) {
      return List.of(Set.of());
    }
    List<Set<K>> parts = partsOf(word);
    return parts.isEmpty() ? List.of(misspelt(word)) : parts;
  }

  /** Known words end to end, each with a short ending at most: Entdeckung-s-maßnahme-n. */
  private List<Set<K>> partsOf(String word) {
    for (int end = word.length(); end >= SHORTEST_STEM - 1; end--) {
      Set<K> first = lookUp(word.substring(0, end));
      if (first.isEmpty()) {
        continue;
      }
      if (end == word.length() || (end >= SHORTEST_STEM && word.length() - end <= LONGEST_ENDING)) {
        return List.of(first);
      }
      for (int joint = 0; joint <= 1; joint++) {
        List<Set<K>> rest = partsOf(word.substring(end + joint));
        if (!rest.isEmpty()) {
          List<Set<K>> parts = new ArrayList<>(List.of(first));
          parts.addAll(rest);
          return parts;
        }
      }
    }
    return List.of();
  }

  /** Where the near phrases disagree, none is taken. */
  private Set<K> misspelt(String word) {
    Set<K> senses = Set.of();
    for (Map.Entry<String, Set<K>> phrase : phrases.entrySet()) {
      if (isOneSlipFrom(word, phrase.getKey())) {
        if (!senses.isEmpty() && !senses.equals(phrase.getValue())) {
          return Set.of();
        }
        senses = phrase.getValue();
      }
    }
    return senses;
  }

  /** One letter after the first is added, dropped or changed, or two are swapped. */
  private static boolean isOneSlipFrom(String word, String phrase) {
    int growth = word.length() - phrase.length();
    if (Math.abs(growth) > 1
        || phrase.length() < SHORTEST_STEM
        || word.charAt(0) != phrase.charAt(0)) {
      return false;
    }
    int at = 0;
    while (at < Math.min(word.length(), phrase.length()) && word.charAt(at) == phrase.charAt(at)) {
      at++;
    }
    boolean isLong = phrase.length() > SHORTEST_STEM;
    if (growth != 0) {
      return isLong
          && word.substring(growth > 0 ? at + 1 : at)
              .equals(phrase.substring(growth < 0 ? at + 1 : at));
    }
    boolean swapped =
        at + 1 < word.length()
            && word.charAt(at) == phrase.charAt(at + 1)
            && word.charAt(at + 1) == phrase.charAt(at)
            && word.substring(at + 2).equals(phrase.substring(at + 2));
    return swapped
        || (isLong && word.regionMatches(at + 1, phrase, at + 1, word.length() - at - 1));
  }
}
