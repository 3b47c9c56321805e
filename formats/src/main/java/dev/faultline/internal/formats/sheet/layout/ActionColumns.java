package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Finds the controls and the actions, which many forms call by the same names. */
final class ActionColumns {
  private final Columns columns;

  /** The last column of the initial assessment; what stands after it is as a rule still to do. */
  private final int endOfRatings;

  ActionColumns(Columns columns) {
    this.columns = columns;
    List<Candidate> rated = columns.where(column -> column.meaning.isFactor());
    endOfRatings = rated.isEmpty() ? -1 : rated.get(rated.size() - 1).index();
  }

  void assign() {
    for (Candidate column : columns.where(Candidate::isFree)) {
      columns.offer(column, meaningOf(column));
    }
    takeLateControlsAsActions();
    boolean acts =
        columns.any(
            column ->
                column.meaning.isAction()
                    || column.meaning == Meaning.ACTION_TAKEN
                    || column.meaning.isRerating());
    if (acts) {
      assignFollowUp();
    }
  }

  private Meaning meaningOf(Candidate column) {
    Heading words = column.words;
    if (words.has(Concept.PRIORITY) && !words.has(Concept.ASIDE) && column.values.isShort(14)) {
      return words.has(Concept.NEW) || columns.has(Meaning.PRIORITY)
          ? Meaning.NEW_PRIORITY
          : Meaning.PRIORITY;
    }
    if (words.has(Concept.JUSTIFICATION)
        && !words.hasAny(
            Concept.ACTION,
            Concept.SEVERITY,
            Concept.OCCURRENCE,
            Concept.DETECTION,
            Concept.LIKELIHOOD,
            Concept.RATING,
            Concept.PRIORITY)) {
      boolean amidRatings = column.index() < endOfRatings;
      return amidRatings ? Meaning.EXTRA : Meaning.JUSTIFICATION;
    }
    if (isFollowUp(column)
        || isYesOrNo(column)
        || words.hasAny(Concept.NUMBER, Concept.ASIDE, Concept.RPN, Concept.PRIORITY)
        || (words.has(Concept.JUSTIFICATION) && !words.has(Concept.ACTION))
        || column.values.holdsRatings()) {
      return Meaning.EXTRA;
    }
    return words.hasAny(
            Concept.CONTROL,
            Concept.MEASURE,
            Concept.ACTION,
            Concept.PREVENTION,
            Concept.DETECTION,
            Concept.TAKEN)
        ? controlOrAction(column)
        : Meaning.EXTRA;
  }

  private static boolean isFollowUp(Candidate column) {
    Heading words = column.words;
    boolean deed =
        words.hasAny(Concept.ACTION, Concept.MEASURE, Concept.CONTROL)
            && words.hasAny(Concept.TAKEN, Concept.RECOMMENDED);
    boolean narrated =
        words.hasAny(Concept.ACTION, Concept.MEASURE)
            && !words.has(Concept.REMARKS)
            && column.head.leaf().matches(".*[/&].*")
            && !column.values.isShort(24);
    if (narrated) {
      return false;
    }
    if (deed && !column.values.holdsDates() && !isYesOrNo(column) && !words.has(Concept.STATUS)) {
      return false;
    }
    return words.hasAny(
            Concept.OWNER,
            Concept.DUE,
            Concept.DATE,
            Concept.STATUS,
            Concept.COMPLETION,
            Concept.REMARKS,
            Concept.DESIGN_CHANGE)
        || (words.has(Concept.EVIDENCE)
            && !words.has(Concept.CURRENT)
            && !words.has(Concept.DETECTION))
        || (words.has(Concept.TAKEN) && (isYesOrNo(column) || column.values.holdsDates()));
  }

  private static boolean isYesOrNo(Candidate column) {
    return column.values.mostly(
        text ->
            text.length() < 8
                && !Collections.disjoint(
                    Vocabulary.CELLS.of(text), Set.of(CellWord.YES, CellWord.NO)));
  }

  private Meaning controlOrAction(Candidate column) {
    Heading words = column.words;
    boolean prevents =
        words.has(Concept.PREVENTION) && !words.hasAny(Concept.DETECTION, Concept.CORRECTIVE);
    boolean detects = words.has(Concept.DETECTION) && !words.has(Concept.PREVENTION);
    Meaning control =
        prevents
            ? Meaning.PREVENTION_CONTROL
            : detects ? Meaning.DETECTION_CONTROL : Meaning.CONTROL;
    Meaning action =
        prevents ? Meaning.PREVENTION_ACTION : detects ? Meaning.DETECTION_ACTION : Meaning.ACTION;
    boolean early = column.index() < endOfRatings;
    if (words.has(Concept.RECOMMENDED) && !(early && words.has(Concept.CONTROL))) {
      return action;
    }
    if (words.has(Concept.TAKEN) && !(early && !words.has(Concept.ACTION))) {
      return Meaning.ACTION_TAKEN;
    }
    if (words.has(Concept.CURRENT)) {
      return control;
    }
    if (words.has(Concept.NEW) && !early) {
      return action == Meaning.ACTION && columns.has(action) ? Meaning.ACTION_TAKEN : action;
    }
    boolean afterActions =
        columns.any(other -> other.meaning.isAction() && other.index() < column.index());
    if (!words.hasAny(Concept.ACTION, Concept.MEASURE)) {
      return afterActions && !early && columns.has(control) ? action : control;
    }
    if (control == Meaning.CONTROL) {
      return early && !words.has(Concept.ACTION) && hasLaterAction(column) ? control : action;
    }
    boolean first =
        !columns.has(control)
            && (!words.has(Concept.ACTION) || (!afterActions && (early || hasLaterAction(column))));
    return first && !(afterActions && columns.any(other -> other.meaning.isControl()))
        ? control
        : action;
  }

  private boolean hasLaterAction(Candidate column) {
    return columns.any(
        other ->
            other.index() > Math.max(column.index(), endOfRatings)
                && other.words.hasAny(Concept.ACTION, Concept.RECOMMENDED)
                && !other.words.hasAny(Concept.PREVENTION, Concept.DETECTION));
  }

  /** In a medical device's risk table, the "risk controls" are what leads to the residual risk. */
  private void takeLateControlsAsActions() {
    List<Candidate> rerated = columns.where(column -> column.meaning.isRerating());
    if (rerated.isEmpty() || columns.any(column -> column.meaning.isAction())) {
      return;
    }
    for (Candidate column :
        columns.where(column -> column.meaning == Meaning.CONTROL && !column.given)) {
      if (column.index() > endOfRatings
          && column.index() < rerated.get(0).index()
          && !column.words.has(Concept.CURRENT)) {
        column.meaning = Meaning.ACTION;
      }
    }
  }

  private void assignFollowUp() {
    List<Candidate> free =
        columns.where(
            column -> column.isFree() && !column.words.hasAny(Concept.ASIDE, Concept.RPN));
    // An owner or a status beside the actions is theirs; one among the first columns may not be.
    int firstAction = columns.where(column -> column.meaning.isOfAction()).get(0).index();
    free.removeIf(column -> column.index() < Math.min(firstAction, endOfRatings));
    for (Candidate column : free) {
      columns.offer(column, followUp(column));
    }
    for (Candidate column : free) {
      columns.offer(column, otherDate(column));
    }
  }

  private static Meaning followUp(Candidate column) {
    Heading words = column.words;
    if (words.has(Concept.OWNER) && !column.values.holdsNumbers()) {
      return Meaning.OWNER;
    }
    if (words.has(Concept.STATUS)
        || (words.hasAny(Concept.TAKEN, Concept.COMPLETION) && isYesOrNo(column))) {
      return Meaning.STATUS;
    }
    if (words.has(Concept.DUE) && words.unknownWords() <= 1 && !column.values.holdsRanks()) {
      return Meaning.DUE;
    }
    if (words.has(Concept.DESIGN_CHANGE) && (isYesOrNo(column) || column.values.isEmpty())) {
      return Meaning.DESIGN_CHANGE;
    }
    if (words.has(Concept.REMARKS) && words.has(Concept.ACTION)) {
      return Meaning.ACTION_REMARKS;
    }
    return words.has(Concept.EVIDENCE) && !words.hasAny(Concept.DATE, Concept.METHOD)
        ? Meaning.EVIDENCE
        : Meaning.EXTRA;
  }

  /** A lone "Completion date" is as often a target; taking it so never makes a risk look closed. */
  private Meaning otherDate(Candidate column) {
    Heading words = column.words;
    Candidate owner = columns.with(Meaning.OWNER);
    boolean dueElsewhere =
        columns.has(Meaning.DUE)
            || (owner != null && owner.words.hasAny(Concept.DUE, Concept.DATE));
    boolean afterTaken =
        columns.any(
            other -> other.meaning == Meaning.ACTION_TAKEN && other.index() < column.index());
    if (words.hasAny(Concept.COMPLETION, Concept.TAKEN)
        && (words.has(Concept.DATE) || column.values.holdsDates())) {
      boolean done =
          dueElsewhere || afterTaken || columns.has(Meaning.STATUS) || words.has(Concept.TAKEN);
      return done && !words.has(Concept.RECOMMENDED) ? Meaning.COMPLETED : Meaning.DUE;
    }
    if (words.has(Concept.DATE)
        && words.unknownWords() == 0
        && !words.hasSubjectBeside(Concept.DATE, Concept.ACTION)) {
      boolean besideOwner = owner != null && Math.abs(owner.index() - column.index()) == 1;
      return besideOwner && !dueElsewhere ? Meaning.DUE : Meaning.EXTRA;
    }
    return Meaning.EXTRA;
  }
}
