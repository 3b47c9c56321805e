package dev.faultline.internal.core.plan;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words that carry a text's sense. Two documents seldom word a thing alike, so order, endings,
 * small words and single typing errors do not count, and "check" is as good as "inspection".
 */
final class Gist {
  private static final int MOST_WORDS = 80;
  private static final double SLIGHT = 0.4;
  private static final String CHECK = "check";

  private static final Pattern WORD =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー\\p{IsHangul}]+|\\d+(?:[.,]\\d+)?|[\\p{L}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]]+");
  private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");
  private static final Pattern ENDING = Pattern.compile("(?<=...)(?:ings?|ed|es|e|(?<!s)s)$");
  private static final Pattern CHECK_IN_COMPOUND =
      Pattern.compile("(?<=...)(?=prufung|kontrolle|messung)");
  private static final Set<String> SMALL =
      wordsIn(
          "a an the of to for in on at by with and or is are be as per from each every all its it using via der die das den dem des und mit von im am bei je jede jeder jedes durch auf zu nach"
              + " de du la le les et par avec sur chaque au aux el los las del y con por en cada o os do da com em e il di della ogni w z na i");
  private static final Set<String> CHECKING =
      wordsIn(
          "check checks checked checking inspection inspections inspect inspected insp test tests tested testing verify verified verification control controls controlled"
              + " measure measured measurement prufung prufen kontrolle messung controle inspeccion inspecao verificacion verificacao prueba teste controllo verifica ispezione kontrola");
  private static final List<String> NUMBERS =
      List.of("zero one two three four five six seven eight nine ten".split(" "));
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "gage",
          "gauge",
          "gages",
          "gauge",
          "daily",
          "day",
          "hourly",
          "hour",
          "hr",
          "hour",
          "pcs",
          "piece",
          "pc",
          "piece",
          "dia",
          "diameter",
          "ø",
          "diameter");

  private final List<String> words = new ArrayList<>();

  /**
   * Neighbours run together, and the initials of three: "set up" is "setup", and "SPC" is found.
   */
  private final Set<String> runs = new HashSet<>();

  Gist(String... texts) {
    for (String text : texts) {
      String plain =
          ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
      plain = Normalizer.normalize(plain, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
      Matcher found = WORD.matcher(CHECK_IN_COMPOUND.matcher(plain).replaceAll(" "));
      List<String> all = new ArrayList<>();
      while (all.size() < MOST_WORDS && found.find()) {
        all.add(found.group());
        add(found.group());
        int last = all.size() - 1;
        if (last >= 1) {
          runs.add(stem(all.get(last - 1) + all.get(last)));
        }
        if (last >= 2) {
          runs.add(
              ""
                  + all.get(last - 2).charAt(0)
                  + all.get(last - 1).charAt(0)
                  + all.get(last).charAt(0));
        }
      }
    }
  }

  private void add(String word) {
    if (word.charAt(0) >= 0x2E80 && word.length() > 2) {
      for (int at = 0; at + 2 <= Math.min(word.length(), MOST_WORDS); at++) {
        words.add(word.substring(at, at + 2));
      }
    } else if (!SMALL.contains(word)) {
      words.add(senseOf(word));
    }
  }

  private static String senseOf(String word) {
    if (CHECKING.contains(word)) {
      return CHECK;
    }
    return NUMBERS.contains(word)
        ? String.valueOf(NUMBERS.indexOf(word))
        : stem(SPELLINGS.getOrDefault(word, word).replace(',', '.'));
  }

  private static String stem(String word) {
    String stem = ENDING.matcher(word).replaceFirst("");
    int end = stem.length();
    boolean doubled =
        end > 3
            && stem.charAt(end - 1) == stem.charAt(end - 2)
            && Character.isLetter(stem.charAt(end - 1));
    return doubled ? stem.substring(0, end - 1) : stem;
  }

  /** How much it says: about one for each telling word. */
  double weight() {
    return words.stream().mapToDouble(Gist::weightOf).sum();
  }

  private static double weightOf(String word) {
    return word.equals(CHECK) || Character.isDigit(word.charAt(0)) ? SLIGHT : 1;
  }

  /** How much of what it says the other says too, from 0 to 1. */
  double shareIn(Gist other) {
    double found = 0;
    for (String word : words) {
      found += other.has(word) || isInRunOf(word, other) ? weightOf(word) : 0;
    }
    return found == 0 ? 0 : found / weight();
  }

  private boolean has(String word) {
    for (String own : words) {
      if (areAlike(own, word)) {
        return true;
      }
    }
    return word.length() > 2 && runs.contains(word);
  }

  /** Whether the other has this word and a neighbour of it written as one. */
  private boolean isInRunOf(String word, Gist other) {
    for (String whole : other.words) {
      if (whole.length() > word.length() && whole.contains(word) && runs.contains(whole)) {
        return true;
      }
    }
    return false;
  }

  private static boolean areAlike(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int head = 0;
    while (head < shorter && one.charAt(head) == other.charAt(head)) {
      head++;
    }
    if (shorter < 4 || head == 0 || Character.isDigit(one.charAt(0))) {
      return one.equals(other);
    }
    int tail = 0;
    while (head + tail < shorter
        && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    int longer = Math.max(one.length(), other.length());
    int differing = longer - head - tail;
    boolean swapped =
        differing == 2
            && shorter == longer
            && one.charAt(head) == other.charAt(head + 1)
            && one.charAt(head + 1) == other.charAt(head);
    return head == shorter
        || (head >= 5 && head >= 0.7 * shorter)
        || (longer >= 6 && (differing == 1 || swapped));
  }

  /** Whether each has a number that the other lacks, as "Weld 1" and "Weld 2" have. */
  boolean countsOtherwiseThan(Gist other) {
    return hasNumberNotIn(other) && other.hasNumberNotIn(this);
  }

  private boolean hasNumberNotIn(Gist other) {
    return words.stream()
        .anyMatch(word -> Character.isDigit(word.charAt(0)) && !other.words.contains(word));
  }

  /** The starts of its words, one of which any text that is like it shares. */
  Stream<String> openings() {
    return words.stream().map(word -> word.substring(0, Math.min(4, word.length()))).distinct();
  }

  private static Set<String> wordsIn(String text) {
    return Set.copyOf(List.of(text.split(" ")));
  }
}
