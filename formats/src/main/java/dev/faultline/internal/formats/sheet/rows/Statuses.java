package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells from a sheet's words how far an action has come. */
record Statuses(Phrases phrases) {
  private static final int LONGEST_SEARCHED = 300;
  private static final Map<CellWord, ActionStatus> BY_WORD =
      Map.of(
          CellWord.OPEN, ActionStatus.OPEN,
          CellWord.NO, ActionStatus.OPEN,
          CellWord.DECISION_PENDING, ActionStatus.DECISION_PENDING,
          CellWord.IMPLEMENTATION_PENDING, ActionStatus.IMPLEMENTATION_PENDING,
          CellWord.COMPLETED, ActionStatus.COMPLETED,
          CellWord.YES, ActionStatus.COMPLETED,
          CellWord.NOT_IMPLEMENTED, ActionStatus.NOT_IMPLEMENTED);

  /** Of a text that is only a status. Of several, a line each, one that is still pending counts. */
  @Nullable ActionStatus stated(String text) {
    ActionStatus status = null;
    for (String line : text.split("\n", -1)) {
      ActionStatus own = among(phrases.of(line.strip()));
      if (own == null) {
        return null;
      }
      status = status == null || (own.isPending() && !status.isPending()) ? own : status;
    }
    return status;
  }

  /** Teams also write "Pending" or "Sensor on order" under "Action taken": nothing is done yet. */
  ActionStatus shownBy(String taken) {
    Set<CellWord> words = phrases.of(taken);
    if (words.contains(CellWord.UNDECIDED) || phrases.declinesAction(taken)) {
      return ActionStatus.OPEN;
    }
    ActionStatus opening = among(words.isEmpty() ? phrases.clause(taken) : words);
    if (opening != null) {
      return opening;
    }
    boolean unfinished =
        Vocabulary.CELLS
            .scan(taken.substring(0, Math.min(taken.length(), LONGEST_SEARCHED)))
            .stream()
            .anyMatch(phrase -> phrase.contains(CellWord.UNFINISHED));
    return unfinished ? ActionStatus.IMPLEMENTATION_PENDING : ActionStatus.COMPLETED;
  }

  private static @Nullable ActionStatus among(Set<CellWord> words) {
    for (CellWord word : words) {
      if (BY_WORD.containsKey(word)) {
        return BY_WORD.get(word);
      }
    }
    return null;
  }
}
