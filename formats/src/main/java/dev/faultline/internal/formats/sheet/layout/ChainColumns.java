package dev.faultline.internal.formats.sheet.layout;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/** Finds the columns that say what fails, how, why and with what effect. */
final class ChainColumns {
  private final Columns columns;

  ChainColumns(Columns columns) {
    this.columns = columns;
  }

  void assign() {
    List<Candidate> worded = columns.where(column -> column.isFree() && isWorded(column));
    worded.sort(Comparator.comparingInt(ChainColumns::doubt));
    for (Candidate column : worded) {
      columns.offer(column, linkOf(column.words));
    }
    assignMode(worded);
    assignEffectLevels();
    for (Candidate column : worded) {
      columns.offer(column, detailOf(column));
    }
    assignItems();
  }

  /** Whether it holds wording about its subject, and not the subject's number, kind or rating. */
  private static boolean isWorded(Candidate column) {
    Heading words = column.words;
    return !column.values.holdsNumbers()
        && (!words.has(Concept.NUMBER)
            || words.has(Concept.NAME)
            || (!column.values.isShort(16) && words.hasSubject()))
        && !words.hasAny(
            Concept.ASIDE,
            Concept.RPN,
            Concept.PRIORITY,
            Concept.DERIVED,
            Concept.OWNER,
            Concept.DATE,
            Concept.STATUS,
            Concept.SCORE)
        && !(words.has(Concept.RATING) && column.values.holdsRatings());
  }

  private static int doubt(Candidate column) {
    return column.words.unknownWords() + (column.values.isEmpty() ? 2 : 0);
  }

  /** "Effect of the failure mode" is an effect, in whatever order a language puts the words. */
  private static Meaning linkOf(Heading words) {
    if (words.has(Concept.CAUSE)) {
      return words.has(Concept.FUNCTION) && words.has(Concept.LOWER)
          ? Meaning.EXTRA
          : Meaning.CAUSE;
    }
    boolean effect =
        (words.hasAny(Concept.EFFECT, Concept.IMPACT) && !words.has(Concept.NEW))
            || (words.has(Concept.EFFECT) && words.has(Concept.END));
    return effect
            && (words.factor() == null
                || (words.factor() == Factor.SEVERITY && words.has(Concept.EFFECT)))
        ? Meaning.EFFECT
        : Meaning.EXTRA;
  }

  private void assignMode(List<Candidate> worded) {
    int factors = columns.where(column -> column.meaning.isFactor()).size();
    boolean chain = columns.any(column -> column.meaning.isChain());
    for (Concept concept : List.of(Concept.MODE, Concept.FAILURE, Concept.HAZARD, Concept.RISK)) {
      boolean supported = concept == Concept.MODE || chain || factors >= 2;
      for (Candidate column : worded) {
        boolean named =
            column.words.has(concept)
                && (concept == Concept.MODE || !column.values.holdsRatings())
                && !column.words.hasAny(
                    Concept.CLASS, Concept.PHASE, Concept.NEW, Concept.FAMILY, Concept.DRIVER);
        if (named && supported && column.words.factor() == null) {
          columns.offer(column, Meaning.MODE);
        }
      }
      if (concept == Concept.MODE) {
        takeCombinedHeading();
      }
    }
    if (!columns.has(Meaning.MODE) && factors >= (chain ? 2 : 3)) {
      guessMode();
    }
  }

  /** "Failure modes and causes" is the mode where no other column is. */
  private void takeCombinedHeading() {
    for (Candidate column :
        columns.where(
            column ->
                !column.given && column.meaning.isChain() && column.words.has(Concept.MODE))) {
      if (!columns.has(Meaning.MODE)
          && !columns.any(
              other ->
                  other.isFree() && other.words.has(Concept.FAILURE) && other.values.holdsText())) {
        column.meaning = Meaning.MODE;
      }
    }
  }

  private void guessMode() {
    int chainStart =
        columns
            .where(column -> column.meaning.isChain() || column.meaning.isFactor())
            .get(0)
            .index();
    List<Candidate> unnamed =
        columns.where(
            column ->
                column.isFree()
                    && column.index() < chainStart
                    && column.values.holdsText()
                    && !column.words.hasSubject()
                    && !column.words.has(Concept.NUMBER));
    Candidate mode =
        unnamed.stream()
            .max(Comparator.comparingInt(column -> column.values.length()))
            .or(
                () ->
                    Stream.of(Meaning.EFFECT, Meaning.CAUSE)
                        .flatMap(
                            link ->
                                columns
                                    .where(column -> column.meaning == link && !column.given)
                                    .stream())
                        .findFirst())
            .orElse(null);
    if (mode != null) {
      mode.meaning = Meaning.MODE;
      columns.note(
          mode, "No heading names the failure mode; column " + mode.named() + " is taken for it.");
    }
  }

  /** A lone "Effect on the next higher level" is simply the effect. */
  private void assignEffectLevels() {
    List<Candidate> effects =
        columns.where(column -> column.meaning == Meaning.EFFECT && !column.given);
    if (effects.isEmpty()) {
      return;
    }
    int first = effects.get(0).index();
    // Under a local effect's heading, "Next higher level" needs no word for effect.
    for (Candidate column :
        columns.where(
            column -> column.isFree() && column.index() > first && column.index() <= first + 2)) {
      if (column.words.hasAny(Concept.HIGHER, Concept.END)
          && !column.words.hasSubjectBeside(Concept.HIGHER, Concept.END)) {
        column.meaning = Meaning.EFFECT;
        effects.add(column);
      }
    }
    for (Candidate column : effects.size() > 1 ? effects : List.<Candidate>of()) {
      Heading words = column.words;
      Meaning level =
          words.has(Concept.LOCAL)
              ? Meaning.LOCAL_EFFECT
              : words.has(Concept.HIGHER)
                  ? Meaning.NEXT_EFFECT
                  : words.has(Concept.END) ? Meaning.END_EFFECT : Meaning.EFFECT;
      column.meaning = columns.isGiven(level) ? Meaning.EXTRA : level;
    }
  }

  private Meaning detailOf(Candidate column) {
    Heading words = column.words;
    if (words.has(Concept.REMARKS)) {
      return words.hasSubjectBeside(Concept.REMARKS) ? Meaning.EXTRA : Meaning.REMARKS;
    }
    if (words.has(Concept.FILTER)) {
      return Meaning.FILTER_CODE;
    }
    if (words.has(Concept.SPECIAL)
        || (words.has(Concept.CLASS)
            && !words.hasSubjectBeside(Concept.CLASS)
            && column.values.isShort(4)
            && followsSeverity(column))) {
      return Meaning.SPECIAL_CLASS;
    }
    if (words.hasAny(
        Concept.MODE,
        Concept.FAILURE,
        Concept.EFFECT,
        Concept.RISK,
        Concept.CONTROL,
        Concept.ACTION)) {
      return Meaning.EXTRA;
    }
    if (words.has(Concept.FUNCTION)) {
      return words.has(Concept.LOWER)
          ? Meaning.ELEMENT_FUNCTION
          : words.has(Concept.HIGHER)
              ? Meaning.HIGHER_FUNCTION
              : isItemAndFunction(column) ? Meaning.EXTRA : Meaning.FUNCTION;
    }
    if (words.has(Concept.LOWER)) {
      return Meaning.ELEMENT;
    }
    return words.has(Concept.REQUIREMENT) && words.unknownWords() == 0
        ? Meaning.REQUIREMENT
        : Meaning.EXTRA;
  }

  private boolean followsSeverity(Candidate column) {
    Candidate severity = columns.with(Meaning.SEVERITY);
    return severity == null || Math.abs(severity.index() - column.index()) <= 2;
  }

  /** "Item / Function" names the item where no other column does, and the function otherwise. */
  private boolean isItemAndFunction(Candidate column) {
    boolean joined = column.head.leaf().contains("/") || column.head.leaf().contains("&");
    return column.words.has(Concept.ITEM)
        && joined
        && !columns.any(
            other ->
                !other.equals(column) && namesItem(other) && !other.words.has(Concept.FUNCTION));
  }

  private static boolean namesItem(Candidate column) {
    Heading words = column.words;
    return isWorded(column)
        && words.hasAny(Concept.ITEM, Concept.HIGHER)
        && words.unknownWords() <= 1
        && !words.hasSubjectBeside(
            Concept.ITEM,
            Concept.HIGHER,
            Concept.FUNCTION,
            Concept.REQUIREMENT,
            Concept.PHASE,
            Concept.END);
  }

  /** Of two columns that name items, the left holds the larger ones. */
  private void assignItems() {
    List<Candidate> items = columns.where(column -> column.isFree() && namesItem(column));
    Candidate mode = columns.with(Meaning.MODE);
    if (mode != null && items.stream().anyMatch(column -> column.index() < mode.index())) {
      items.removeIf(column -> column.index() > mode.index());
    }
    for (int at = items.size() - 1; at >= 0; at--) {
      Candidate item = items.get(at);
      boolean parent =
          columns.has(Meaning.ITEM)
              && (item.index() < requireNonNull(columns.with(Meaning.ITEM)).index()
                  || item.words.has(Concept.HIGHER));
      columns.offer(item, parent ? Meaning.PARENT_ITEM : Meaning.ITEM);
    }
    for (Candidate column : columns.where(Candidate::isFree)) {
      Heading words = column.words;
      if (words.has(Concept.FILTER)) {
        columns.offer(column, Meaning.FILTER_CODE);
      } else if (words.has(Concept.ITEM)
          && !words.hasSubjectBeside(Concept.ITEM)
          && (words.has(Concept.NUMBER) || column.values.holdsNumbers())
          && numbersItems(column)) {
        columns.offer(column, Meaning.ITEM_NUMBER);
      }
    }
  }

  /** An "Item no." that counts the rows belongs to no item. */
  private boolean numbersItems(Candidate number) {
    Candidate item = columns.with(Meaning.ITEM);
    int numbers = new HashSet<>(number.values.texts()).size();
    if (item != null) {
      return numbers * 4 <= new HashSet<>(item.values.texts()).size() * 5;
    }
    List<String> texts = number.values.texts();
    return numbers < number.values.numbers().size()
        || texts.size() < 2
        || !texts.get(0).equals("1");
  }
}
