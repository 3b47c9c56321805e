package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.formats.sheet.cells.Dates;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.time.LocalDate;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads who is to do an action, by when, and how far it has come. */
final class FollowUp {
  private static final Pattern YEAR = Pattern.compile("\\b20\\d\\d\\b");

  private final Sheet sheet;
  private final Statuses statuses;
  private final int[] columns;

  FollowUp(Sheet sheet) {
    this.sheet = sheet;
    statuses = new Statuses(sheet.phrases());
    columns =
        sheet
            .table()
            .columns(
                meaning ->
                    meaning.isOfAction()
                        && !meaning.isAction()
                        && !meaning.isRerating()
                        && meaning != Meaning.NEW_RPN
                        && meaning != Meaning.NEW_PRIORITY);
  }

  void read(Line line, boolean withCarried, Draft action, Draft cause) {
    for (int column : columns) {
      String text =
          withCarried || !line.isCarried(column) ? sheet.unlessPlaceholder(line, column) : "";
      if (!text.isEmpty()
          && !line.cell(column).isError()
          && !readTyped(line, column, text, action)) {
        sheet.extras().keep(cause, column, text);
      }
    }
    // A status that could not be read may well say that the action is not done.
    boolean stated = !sheet.text(line, Meaning.STATUS).isEmpty();
    String taken = action.fields.get(Action.TAKEN);
    if (!stated && taken != null) {
      assumeStatus(line, taken, action);
    } else if (!stated && action.fields.get(Action.COMPLETED) != null) {
      action.set(Action.STATUS, ActionStatus.COMPLETED);
    }
  }

  /** Whether all of the text found a field. */
  private boolean readTyped(Line line, int column, String text, Draft action) {
    switch (sheet.table().meaning(column)) {
      case OWNER -> readOwner(line, column, text, action);
      case ACTION_TAKEN -> readTaken(line, column, text, action);
      case EVIDENCE -> action.set(Action.EVIDENCE, text);
      case ACTION_REMARKS -> action.set(Action.REMARKS, text);
      case DUE -> {
        return readDate(line, column, Action.DUE, action);
      }
      case COMPLETED -> {
        return readDate(line, column, Action.COMPLETED, action);
      }
      case STATUS -> {
        ActionStatus status = statuses.stated(text);
        action.set(Action.STATUS, status);
        return status != null;
      }
      default -> {
        Set<CellWord> words = sheet.phrases().of(text);
        action.set(Action.CHANGES_DESIGN, words.contains(CellWord.YES));
        return words.contains(CellWord.YES) || words.contains(CellWord.NO);
      }
    }
    return true;
  }

  private boolean readDate(Line line, int column, Field<LocalDate> field, Draft action) {
    Dates.Found found = sheet.dates().in(line.cell(column)).orElse(null);
    if (found != null) {
      setDate(found, line, column, field, action);
    } else {
      sheet.noteOnce(
          "no date",
          line,
          column,
          Phrases.quoted(line.cell(column).text())
              + " is not a day's date, so it is kept as text.");
    }
    return found != null && found.rest().isEmpty();
  }

  private void setDate(
      Dates.Found found, Line line, int column, Field<LocalDate> field, Draft action) {
    action.set(field, found.date());
    if (found.guessed()) {
      sheet.noteOnce("day first", line, column, found.doubt(line.cell(column).text()));
    }
  }

  private void readOwner(Line line, int column, String text, Draft action) {
    Dates.Found due =
        sheet.text(line, Meaning.DUE).isEmpty() ? sheet.dates().in(text).orElse(null) : null;
    if (due != null) {
      setDate(due, line, column, Action.DUE, action);
    }
    String owner = due == null ? text : due.rest();
    if (sheet.phrases().of(owner).contains(CellWord.UNDECIDED)) {
      sheet.noteOnce("no owner", line, column, Phrases.quoted(owner) + " is read as no owner yet.");
    } else {
      action.set(Action.OWNER, owner);
      if (sheet.text(line, Meaning.DUE).isEmpty()
          && owner.indexOf('\n') < 0
          && YEAR.matcher(owner).find()) {
        sheet.noteOnce(
            "date in owner",
            line,
            column,
            Phrases.quoted(owner) + " is all read as the owner: no due date is taken from it.");
      }
    }
  }

  private void readTaken(Line line, int column, String text, Draft action) {
    action.append(Action.TAKEN, text);
    if (!sheet.table().has(Meaning.COMPLETED) && statuses.shownBy(text) == ActionStatus.COMPLETED) {
      sheet
          .dates()
          .in(text)
          .ifPresent(found -> setDate(found, line, column, Action.COMPLETED, action));
    }
  }

  /** With no status to go by, this decides whether a re-rating counts, so it is always told. */
  private void assumeStatus(Line line, String taken, Draft action) {
    ActionStatus status = statuses.shownBy(taken);
    action.set(Action.STATUS, status);
    if (statuses.stated(taken) == null && !sheet.phrases().declinesAction(taken)) {
      boolean done = status == ActionStatus.COMPLETED;
      sheet.noteOnce(
          done ? "taken as done" : "taken as not done",
          line,
          sheet.column(Meaning.ACTION_TAKEN),
          "No status is given, and "
              + Phrases.quoted(taken)
              + (done
                  ? " is read as a completed action, whose re-rating counts as current."
                  : " is read as an action that is not completed."));
    }
  }
}
