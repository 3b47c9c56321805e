package dev.faultline.internal.formats.sheet.vocabulary;

import dev.faultline.internal.core.scheme.Factor;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the words of a heading say.
 *
 * @param unknownWords how many of its words are in no vocabulary
 * @param letters how many of its words are a rating's letter
 */
public record Heading(Set<Concept> concepts, int unknownWords, int letters) {
  public static final Heading NONE = new Heading(Set.of(), 0, 0);

  private static final int LONGEST = 400;
  private static final int WORDS_IN_A_QUALIFIER = 3;
  private static final Set<Concept> SAID_IN_BRACKETS =
      EnumSet.of(
          Concept.PREVENTION,
          Concept.DETECTION,
          Concept.DUE,
          Concept.DATE,
          Concept.TAKEN,
          Concept.NEW,
          Concept.INITIAL,
          Concept.CURRENT,
          Concept.RECOMMENDED,
          Concept.LOCAL,
          Concept.HIGHER,
          Concept.END,
          Concept.RPN,
          Concept.ALPHA,
          Concept.BETA,
          Concept.RATE,
          Concept.DERIVED,
          Concept.SATISFACTION,
          Concept.SYSTEM_IMPACT);

  /** Allows for typing errors. Guidance after the heading proper is passed over. */
  public static Heading of(String text) {
    return read(text, true);
  }

  /** By exact words only: quick enough to try on any cell. */
  public static Heading ofExact(String text) {
    return read(text, false);
  }

  private static Heading read(String whole, boolean loosely) {
    String text = whole.substring(0, Math.min(whole.length(), LONGEST));
    text = text.replace("(s)", "s").replace("(S)", " (S)").replace('（', '(').replace('）', ')');
    int guidance = startOfGuidance(text);
    if (guidance > 0) {
      Heading proper = read(text.substring(0, guidance), loosely);
      if (proper.hasSubject() || proper.isLetter()) {
        return proper;
      }
    }
    StringBuilder outside = new StringBuilder();
    StringBuilder inside = new StringBuilder();
    splitAtBrackets(text, outside, inside);
    Heading main = scan(outside.toString(), loosely);
    return inside.isEmpty() ? main : main.qualifiedBy(scan(inside.toString(), loosely));
  }

  /** A sentence after a line break, a colon or a dash explains the heading before it. */
  private static int startOfGuidance(String text) {
    for (int at = 1; at < text.length() - 1; at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == ':' || ((c == '-' || c == '–') && text.charAt(at - 1) == ' ')) {
        String rest = text.substring(at + 1).strip();
        int lineEnd = rest.indexOf('\n');
        String line = lineEnd < 0 ? rest : rest.substring(0, lineEnd);
        if (line.endsWith("?") || line.split(" ", -1).length > 5) {
          return at;
        }
      }
    }
    return -1;
  }

  private static void splitAtBrackets(String text, StringBuilder outside, StringBuilder inside) {
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean opens = c == '(' || c == '[';
      if (opens || c == ')' || c == ']') {
        depth = opens ? depth + 1 : Math.max(0, depth - 1);
        (depth > 0 ? inside : outside).append(' ');
      } else {
        (depth > 0 ? inside : outside).append(c);
      }
    }
  }

  private static Heading scan(String text, boolean loosely) {
    List<Set<Concept>> phrases =
        loosely ? Vocabulary.HEADINGS.scanLoosely(text) : Vocabulary.HEADINGS.scan(text);
    Set<Concept> concepts = EnumSet.noneOf(Concept.class);
    int unknown = 0;
    int letters = 0;
    for (int at = 0; at < phrases.size(); at++) {
      Set<Concept> phrase = phrases.get(at);
      unknown += phrase.isEmpty() ? 1 : 0;
      letters += holdsLetter(phrase) ? 1 : 0;
      // Inside a heading, "no" is a word of some language and not "number".
      if (!phrase.contains(Concept.NUMBER) || at == 0 || at == phrases.size() - 1) {
        concepts.addAll(phrase);
      }
    }
    return new Heading(concepts, unknown, letters);
  }

  private static boolean holdsLetter(Set<Concept> phrase) {
    for (Concept concept : phrase) {
      if (concept.isLetter()) {
        return true;
      }
    }
    return false;
  }

  private Heading qualifiedBy(Heading bracket) {
    Set<Concept> all = EnumSet.noneOf(Concept.class);
    all.addAll(bracket.concepts);
    if (!hasSubject() && (bracket.hasSubject() || letters == 0)) {
      all.addAll(concepts);
      return bracket.hasSubject() || bracket.isLetter()
          ? new Heading(all, bracket.unknownWords, Math.max(letters, bracket.letters))
          : this;
    }
    all.retainAll(SAID_IN_BRACKETS);
    if (bracket.unknownWords > 1 || bracket.concepts.size() > WORDS_IN_A_QUALIFIER + 1) {
      all.clear();
    }
    all.addAll(concepts);
    return new Heading(all, unknownWords, letters);
  }

  /** With the concepts of another heading too. */
  public Heading and(Heading other) {
    Set<Concept> all = EnumSet.noneOf(Concept.class);
    all.addAll(concepts);
    all.addAll(other.concepts);
    return new Heading(all, unknownWords + other.unknownWords, letters + other.letters);
  }

  public boolean has(Concept concept) {
    return concepts.contains(concept);
  }

  public boolean hasAny(Concept... some) {
    for (Concept concept : some) {
      if (concepts.contains(concept)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has a subject other than these. */
  public boolean hasSubjectBeside(Concept... some) {
    List<Concept> allowed = Arrays.asList(some);
    for (Concept concept : concepts) {
      if (concept.isSubject() && !allowed.contains(concept)) {
        return true;
      }
    }
    return false;
  }

  public boolean hasSubject() {
    return hasSubjectBeside();
  }

  /** Whether it is a rating's letter with qualifiers at most, as "S" and "Revised S" are. */
  public boolean isLetter() {
    return letters == 1
        && unknownWords == 0
        && !hasSubjectBeside(Concept.END, Concept.DUE, Concept.RISK);
  }

  /** Whether every word is known, and they name something. */
  public boolean isPlain() {
    return unknownWords == 0 && (hasSubject() || isLetter());
  }

  /** The factor that it names in words, if it names just one. */
  public @Nullable Factor factor() {
    boolean severity = has(Concept.SEVERITY);
    boolean occurrence = has(Concept.OCCURRENCE);
    boolean detection = has(Concept.DETECTION);
    if (severity) {
      return occurrence || detection || has(Concept.LIKELIHOOD) ? null : Factor.SEVERITY;
    }
    if (detection) {
      return occurrence ? null : Factor.DETECTION;
    }
    return occurrence || has(Concept.LIKELIHOOD) ? Factor.OCCURRENCE : null;
  }
}
