package dev.faultline.internal.core.plan;

import dev.faultline.internal.core.Wording;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares special classes, which teams write as letters, words or symbols. */
public final class ClassMark {
  /** Whether two marks name one class. */
  enum Agreement {
    SAME,
    /** One is a symbol or a plain "yes", so only the team can say. */
    UNKNOWN,
    DIFFERENT
  }

  private static final Set<String> CRITICAL =
      Wording.setOf(
          "cc|c|critical|critical characteristic|kritisch|kritisches merkmal|critique|crítica|crítico|critica|krytyczna|关键|关键特性");
  private static final Set<String> SIGNIFICANT =
      Wording.setOf(
          "sc|significant|significant characteristic|signifikant|signifikantes merkmal|significative|significativa|significativo|istotna|重要|重要特性");
  private static final Set<String> YES = Wording.setOf("yes|y|x|true|ja|oui|sí|sim|tak|是");
  private static final Set<String> ORDINARY =
      Wording.setOf("n|0|false|nein|non|não|nie|否|standard|std|normal|general|uc|一般");

  private ClassMark() {}

  /** False for a blank, a stroke, "no" and the like. */
  public static boolean isSpecial(@Nullable String mark) {
    return mark != null && !classesIn(mark).isEmpty();
  }

  /** CC or SC for a word that means one of the two; else empty. */
  public static String lettersOf(String words) {
    String word = Wording.normal(words);
    return CRITICAL.contains(word) ? "CC" : SIGNIFICANT.contains(word) ? "SC" : "";
  }

  static Agreement between(String one, String other) {
    Set<String> ones = classesIn(one);
    Set<String> others = classesIn(other);
    if (ones.isEmpty() || others.isEmpty()) {
      return ones.equals(others) ? Agreement.SAME : Agreement.DIFFERENT;
    }
    if (!Collections.disjoint(ones, others)) {
      return Agreement.SAME;
    }
    boolean comparable =
        !ones.contains("yes")
            && !others.contains("yes")
            && ones.stream()
                .anyMatch(
                    mark -> others.stream().anyMatch(each -> isSymbol(each) == isSymbol(mark)));
    return comparable ? Agreement.DIFFERENT : Agreement.UNKNOWN;
  }

  private static Set<String> classesIn(String cell) {
    Set<String> classes = new HashSet<>();
    if (Wording.saysSomething(cell) || Wording.normal(cell).isEmpty()) {
      for (String part : cell.split("[,;/+\\n()]", -1)) {
        String word = Wording.normal(part);
        String symbol =
            part.replaceAll("[\\p{L}\\p{N}\\p{M}\\p{Pd}\\p{Z}\\s._?ー\\[\\]]", "").replace('∇', '▽');
        if (!symbol.isEmpty()) {
          classes.add(symbol);
        }
        if (!word.isEmpty() && !ORDINARY.contains(word)) {
          classes.add(classOf(word));
        }
      }
    }
    return classes;
  }

  /** Many teams count their characteristics through: CC1, CC-2. */
  private static String classOf(String word) {
    String letters = word.replaceAll("[<>]", "").replaceFirst("(?<=^[cs]c)-?\\d+$", "");
    return CRITICAL.contains(letters)
        ? "cc"
        : SIGNIFICANT.contains(letters) ? "sc" : YES.contains(letters) ? "yes" : letters;
  }

  private static boolean isSymbol(String mark) {
    return mark.codePoints().noneMatch(Character::isLetterOrDigit);
  }
}
