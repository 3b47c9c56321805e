package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An imported sheet's own RPN and Action Priority, which speak only of the ratings it had. */
final class StatedFigures {
  private static final List<Field<String>> FIELDS =
      List.of(Cause.STATED_RPN, Cause.STATED_PRIORITY);

  private record Stated(Node node, Ratings ratings) {}

  private StatedFigures() {}

  /** The later analysis, without those whose ratings are no longer as in the earlier one. */
  static Analysis withoutOutdated(Analysis earlier, Analysis later) {
    Map<NodeId, Stated> before = allIn(earlier);
    List<Change> drops = new ArrayList<>();
    for (Stated now : allIn(later).values()) {
      Stated then = before.get(now.node().id());
      if (then != null && !then.ratings().equals(now.ratings())) {
        FIELDS.stream()
            .filter(field -> now.node().get(field) != null)
            .forEach(field -> drops.add(Change.Set.of(now.node(), field, null)));
      }
    }
    if (drops.isEmpty()) {
      return later;
    }
    Editor editor = new Editor(later);
    editor.apply(drops);
    return editor.analysis();
  }

  private static Map<NodeId, Stated> allIn(Analysis analysis) {
    Assessor assessor = new Assessor(analysis);
    Map<NodeId, Stated> all = new HashMap<>();
    for (Risk risk : Risk.allIn(analysis)) {
      if (statesAny(risk.node())) {
        all.put(risk.id(), new Stated(risk.node(), assessor.assess(risk).initial().ratings()));
      }
      for (Action action : risk.actions()) {
        if (statesAny(action)) {
          all.put(action.id(), new Stated(action, assessor.afterAction(risk, action).ratings()));
        }
      }
    }
    return all;
  }

  private static boolean statesAny(Node node) {
    return FIELDS.stream().anyMatch(field -> node.get(field) != null);
  }
}
