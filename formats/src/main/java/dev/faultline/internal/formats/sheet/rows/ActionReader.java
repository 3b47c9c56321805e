package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the actions on a line, with their re-rating. */
final class ActionReader {
  private final Sheet sheet;
  private final FollowUp followUp;
  private final ListedActions listed;
  private final int[] all;
  private final int[] wordings;

  /** The latest action of the risk being read. */
  private @Nullable Draft last;

  ActionReader(Sheet sheet) {
    this.sheet = sheet;
    followUp = new FollowUp(sheet);
    listed = new ListedActions(sheet);
    all = sheet.table().columns(Meaning::isOfAction);
    wordings = sheet.table().columns(Meaning::isAction);
  }

  /**
   * Adds the line's actions to the cause. Those side by side share their owner, dates and
   * re-rating.
   *
   * @param first whether the line is the risk's first, where cells merged from above count too
   */
  void read(Line line, boolean first, Draft cause) {
    last = first ? null : last;
    if (!holdsAny(line, first)) {
      return;
    }
    List<Draft> actions = worded(line, first, cause);
    Draft shared = new Draft(Kind.ACTION, line, -1, "");
    boolean withCarried = first || !actions.isEmpty();
    followUp.read(line, withCarried, shared, cause);
    readRerating(line, withCarried, shared, cause);
    if (actions.isEmpty()) {
      addUnworded(shared, cause);
      return;
    }
    for (Draft action : actions) {
      copy(shared, action);
      listed.split(action).forEach(one -> last = cause.add(one));
      shared.fields =
          shared.fields.with(Action.STATED_RPN, null).with(Action.STATED_PRIORITY, null);
    }
  }

  private boolean holdsAny(Line line, boolean first) {
    for (int column : all) {
      if (!Phrases.isUnused(line.cell(column)) && (first || !line.isCarried(column))) {
        return true;
      }
    }
    return false;
  }

  private List<Draft> worded(Line line, boolean first, Draft cause) {
    List<Draft> actions = new ArrayList<>(1);
    for (int column : wordings) {
      String text = first || !line.isCarried(column) ? sheet.unlessPlaceholder(line, column) : "";
      if (sheet.phrases().declinesAction(text)) {
        cause.append(Cause.JUSTIFICATION, text);
      } else if (!text.isEmpty()) {
        Draft action = new Draft(Kind.ACTION, line, column, text);
        Meaning meaning = sheet.table().meaning(column);
        if (meaning != Meaning.ACTION) {
          action.set(
              Action.PURPOSE,
              meaning == Meaning.PREVENTION_ACTION ? Purpose.PREVENTION : Purpose.DETECTION);
        }
        actions.add(action);
      }
    }
    return actions;
  }

  /** A new RPN with no new rating beside it is no re-rating. */
  private void readRerating(Line line, boolean withCarried, Draft action, Draft cause) {
    boolean rerated = false;
    for (Factor factor : Factor.values()) {
      int column = sheet.column(Meaning.rerating(factor));
      boolean filled =
          !Phrases.isUnused(line.cell(column)) && (withCarried || !line.isCarried(column));
      if (filled && !sheet.unlessPlaceholder(line, column).isEmpty()) {
        action.set(Action.rerating(factor), sheet.scales().read(factor, line, column));
        rerated = true;
      }
    }
    readStated(line, Meaning.NEW_RPN, Action.STATED_RPN, withCarried, rerated ? action : cause);
    readStated(
        line, Meaning.NEW_PRIORITY, Action.STATED_PRIORITY, withCarried, rerated ? action : cause);
  }

  private void readStated(
      Line line, Meaning meaning, Field<String> field, boolean withCarried, Draft node) {
    int column = sheet.column(meaning);
    String text = withCarried || !line.isCarried(column) ? sheet.stated(line, column) : "";
    if (node.kind == Kind.ACTION) {
      node.set(field, text);
    } else if (!text.isEmpty() && !sheet.unlessPlaceholder(line, column).isEmpty()) {
      sheet.extras().keep(node, column, text);
    }
  }

  /** It goes on with the action above where that has room; a bare status is no action. */
  private void addUnworded(Draft shared, Draft cause) {
    List<Field<?>> present = shared.fields.present();
    Draft above = last;
    if (above != null && Collections.disjoint(above.fields.present(), present)) {
      copy(shared, above);
    } else if (present.equals(List.of(Action.STATUS))) {
      int status = sheet.column(Meaning.STATUS);
      sheet.extras().keep(cause, status, shared.line.cell(status).text());
    } else if (!present.isEmpty()) {
      last = cause.add(shared);
    }
  }

  private static void copy(Draft from, Draft to) {
    for (Field<?> field : from.fields.present()) {
      copy(field, from, to);
    }
  }

  private static <T> void copy(Field<T> field, Draft from, Draft to) {
    to.set(field, from.fields.get(field));
  }
}
