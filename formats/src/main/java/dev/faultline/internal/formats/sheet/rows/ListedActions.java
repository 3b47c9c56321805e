package dev.faultline.internal.formats.sheet.rows;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.sheet.cells.Dates;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Tells apart several actions in one cell, where each has its own status or due date. */
final class ListedActions {
  private final Sheet sheet;
  private final Statuses statuses;

  ListedActions(Sheet sheet) {
    this.sheet = sheet;
    statuses = new Statuses(sheet.phrases());
  }

  List<Draft> split(Draft listed) {
    int count = countIn(listed);
    List<String> texts = count < 2 ? List.of() : Phrases.entries(listed.text(), count);
    if (texts.isEmpty()) {
      noteFurtherDates(listed, count);
      return List.of(listed);
    }
    List<ActionStatus> each = statusesOf(listed, count);
    // The re-rating is the outcome of them all, so it waits for the last that is still pending.
    int rerated =
        IntStream.range(0, count)
            .filter(at -> each.get(at).isPending())
            .max()
            .orElse(Math.max(0, each.lastIndexOf(ActionStatus.COMPLETED)));
    List<Draft> actions = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      Draft one = new Draft(Kind.ACTION, listed.line, listed.column, "");
      one.fields =
          at == rerated
              ? listed.fields
              : Fields.of(Action.PURPOSE, listed.fields.get(Action.PURPOSE));
      one.set(Node.TEXT, texts.get(at));
      one.set(Action.STATUS, each.get(at));
      shareOut(listed, one, at, count);
      actions.add(one);
    }
    return actions;
  }

  private int countIn(Draft listed) {
    String status = sheet.text(listed.line, Meaning.STATUS);
    if (status.indexOf('\n') >= 0 && statuses.stated(status) != null) {
      return status.split("\n", -1).length;
    }
    String due = sheet.text(listed.line, holderOfDates(listed));
    return due.indexOf('\n') < 0
        ? 1
        : (int) due.lines().filter(line -> sheet.dates().in(line).isPresent()).count();
  }

  private Meaning holderOfDates(Draft listed) {
    return sheet.text(listed.line, Meaning.DUE).isEmpty() ? Meaning.OWNER : Meaning.DUE;
  }

  private void noteFurtherDates(Draft listed, int count) {
    if (count > 1
        && listed.fields.get(Action.DUE) != null
        && sheet.text(listed.line, Meaning.STATUS).indexOf('\n') < 0) {
      sheet.noteOnce(
          "several due dates",
          listed.line,
          sheet.column(holderOfDates(listed)),
          "This cell has several dates for one action; the first is read as its due date.");
    }
  }

  private List<ActionStatus> statusesOf(Draft listed, int count) {
    String status = sheet.text(listed.line, Meaning.STATUS);
    List<String> own =
        Phrases.entries(
            status.isEmpty() ? requireNonNullElse(listed.fields.get(Action.TAKEN), "") : status,
            count);
    ActionStatus shared = requireNonNullElse(listed.fields.get(Action.STATUS), ActionStatus.OPEN);
    if (own.isEmpty()) {
      return Collections.nCopies(count, shared);
    }
    return own.stream()
        .map(
            text ->
                status.isEmpty()
                    ? statuses.shownBy(text)
                    : requireNonNullElse(statuses.stated(text), shared))
        .toList();
  }

  private void shareOut(Draft listed, Draft one, int at, int count) {
    for (Field<String> field :
        List.of(Action.OWNER, Action.TAKEN, Action.EVIDENCE, Action.REMARKS)) {
      String all = requireNonNullElse(listed.fields.get(field), "");
      List<String> entries = Phrases.entries(all, count);
      one.set(
          field, entries.isEmpty() ? (field.equals(Action.OWNER) ? all : null) : entries.get(at));
    }
    Meaning holder = holderOfDates(listed);
    List<String> entries = Phrases.entries(sheet.text(listed.line, holder), count);
    if (!entries.isEmpty()) {
      Dates.Found due = sheet.dates().in(entries.get(at)).orElse(null);
      one.fields = one.fields.with(Action.DUE, due == null ? null : due.date());
      if (holder == Meaning.OWNER) {
        one.fields = one.fields.with(Action.OWNER, due == null ? entries.get(at) : due.rest());
      }
    }
  }
}
