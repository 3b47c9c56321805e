package dev.faultline.internal.formats.sheet.rows;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.sheet.cells.Dates;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads who is to do an action, by when, and how far it has come. */
final class FollowUp {
  private static final Map<CellWord, ActionStatus> STATUSES =
      new EnumMap<>(
          Map.of(
              CellWord.OPEN, ActionStatus.OPEN,
              CellWord.NO, ActionStatus.OPEN,
              CellWord.DECISION_PENDING, ActionStatus.DECISION_PENDING,
              CellWord.IMPLEMENTATION_PENDING, ActionStatus.IMPLEMENTATION_PENDING,
              CellWord.COMPLETED, ActionStatus.COMPLETED,
              CellWord.YES, ActionStatus.COMPLETED,
              CellWord.NOT_IMPLEMENTED, ActionStatus.NOT_IMPLEMENTED));

  private final Sheet sheet;
  private final int[] columns;

  FollowUp(Sheet sheet) {
    this.sheet = sheet;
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
    if (!stated && (action.fields.get(Action.COMPLETED) != null || taken != null)) {
      action.set(Action.STATUS, taken == null ? ActionStatus.COMPLETED : statusShownBy(taken));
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
        action.set(Action.STATUS, status(text));
        return status(text) != null;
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
      sheet
          .notices()
          .addOnce(
              "no date",
              sheet.table().address(line, column),
              Phrases.quoted(line.cell(column).text())
                  + " is not a day's date, so it is kept as text.");
    }
    return found != null && found.rest().isEmpty();
  }

  private void setDate(
      Dates.Found found, Line line, int column, Field<LocalDate> field, Draft action) {
    action.set(field, found.date());
    if (found.guessed()) {
      sheet
          .notices()
          .addOnce(
              "day first",
              sheet.table().address(line, column),
              found.doubt(line.cell(column).text()));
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
      sheet
          .notices()
          .addOnce(
              "no owner",
              sheet.table().address(line, column),
              Phrases.quoted(owner) + " is read as no owner yet.");
    } else {
      action.set(Action.OWNER, owner);
    }
  }

  private void readTaken(Line line, int column, String text, Draft action) {
    action.append(Action.TAKEN, text);
    if (!sheet.table().has(Meaning.COMPLETED) && statusShownBy(text) == ActionStatus.COMPLETED) {
      sheet
          .dates()
          .in(text)
          .ifPresent(found -> setDate(found, line, column, Action.COMPLETED, action));
    }
  }

  /** "Pending" or "In progress" under "Action taken" says that nothing is done yet. */
  private ActionStatus statusShownBy(String taken) {
    Set<CellWord> words = sheet.phrases().of(taken);
    if (words.contains(CellWord.UNDECIDED) || sheet.phrases().declinesAction(taken)) {
      return ActionStatus.OPEN;
    }
    ActionStatus opening = statusAmong(words.isEmpty() ? sheet.phrases().clause(taken) : words);
    return opening == null ? ActionStatus.COMPLETED : opening;
  }

  /** Of several, a line each, one that is still pending counts. */
  private @Nullable ActionStatus status(String text) {
    ActionStatus status = null;
    for (String line : text.split("\n", -1)) {
      ActionStatus own = statusAmong(sheet.phrases().of(line.strip()));
      if (own == null) {
        return null;
      }
      status = status == null || (own.isPending() && !status.isPending()) ? own : status;
    }
    return status;
  }

  private static @Nullable ActionStatus statusAmong(Set<CellWord> words) {
    for (CellWord word : words) {
      if (STATUSES.containsKey(word)) {
        return STATUSES.get(word);
      }
    }
    return null;
  }

  /** Several actions in one cell are told apart where the status cell has a line for each. */
  List<Draft> splitListed(Draft action, Line line) {
    String statuses = sheet.text(line, Meaning.STATUS);
    int count =
        statuses.indexOf('\n') < 0 || status(statuses) == null
            ? 1
            : statuses.split("\n", -1).length;
    List<String> texts = count == 1 ? List.of() : Phrases.entries(action.text(), count);
    if (texts.isEmpty()) {
      return List.of(action);
    }
    List<ActionStatus> each =
        Phrases.entries(statuses, count).stream()
            .map(text -> requireNonNull(status(text)))
            .toList();
    // The re-rating is the outcome of them all, so it waits for the last that is still pending.
    int rerated =
        IntStream.range(0, count)
            .filter(at -> each.get(at).isPending())
            .max()
            .orElse(Math.max(0, each.lastIndexOf(ActionStatus.COMPLETED)));
    List<Draft> actions = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      Draft one = new Draft(Kind.ACTION, line, action.column, "");
      one.fields =
          at == rerated
              ? action.fields
              : Fields.of(Action.PURPOSE, action.fields.get(Action.PURPOSE));
      one.set(Node.TEXT, texts.get(at));
      one.set(Action.STATUS, each.get(at));
      shareOut(action, one, at, count);
      actions.add(one);
    }
    return actions;
  }

  private void shareOut(Draft listed, Draft one, int at, int count) {
    for (Field<String> field :
        List.of(Action.OWNER, Action.TAKEN, Action.EVIDENCE, Action.REMARKS)) {
      List<String> entries =
          Phrases.entries(requireNonNullElse(listed.fields.get(field), ""), count);
      one.set(field, entries.isEmpty() ? null : entries.get(at));
    }
    List<String> dates = Phrases.entries(sheet.text(listed.line, Meaning.DUE), count);
    if (!dates.isEmpty()) {
      one.fields =
          one.fields.with(
              Action.DUE, sheet.dates().in(dates.get(at)).map(Dates.Found::date).orElse(null));
    }
  }
}
