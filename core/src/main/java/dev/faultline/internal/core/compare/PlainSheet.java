package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.plan.PlanKeeping;
import java.util.List;

/** A team's own sheet has no place for some things, so lacking them it has not removed them. */
public final class PlainSheet {
  private PlainSheet() {}

  /**
   * The sheet, with the earlier analysis's control plan, work elements and failure net wherever
   * what they hang on is left.
   *
   * @param sheet aligned with the earlier analysis
   */
  public static Analysis completedFrom(Analysis earlier, Analysis sheet) {
    Outline before = new Outline(earlier);
    Editor editor = new Editor(PlanKeeping.restore(earlier, sheet));
    Relinking links = new Relinking(editor, before);
    earlier.walk(
        node -> {
          keepWorkElements(node, editor);
          Change.Link.allFrom(node).stream()
              .filter(link -> link.field().equals(Cause.LINKED_MODES))
              .forEach(links::take);
        });
    links.carryOut(change -> false);
    return editor.analysis();
  }

  private static void keepWorkElements(Node parent, Editor editor) {
    NodeId after = null;
    for (Node child : parent.children(Kind.ITEM)) {
      if (editor.find(child.id()) == null
          && editor.find(parent.id()) != null
          && isBare((Item) child)) {
        editor.apply(List.of(new Change.Add(new Place(parent.id(), after), child)));
      }
      after = editor.find(child.id()) == null ? after : child.id();
    }
  }

  private static boolean isBare(Item item) {
    return item.isWorkElement() && item.children().isEmpty();
  }
}
