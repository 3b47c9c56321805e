package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A sheet's own RPN or Action Priority, beside what its ratings give. */
record StatedFigure(Node node, Field<String> field, String stated, Evaluation computed) {
  /** That of the initial ratings, and of each re-rating that gives all of its factors. */
  static Stream<StatedFigure> allIn(
      AssessedRisk assessed, Setting setting, Field<String> ofCause, Field<String> ofAction) {
    // The sheet worked its figures out from its own severity, which the failure net has outweighed.
    if (assessed.inheritance() != null) {
      return Stream.empty();
    }
    Risk risk = assessed.risk();
    List<StatedFigure> figures = new ArrayList<>();
    String initial = risk.ofCause(ofCause);
    if (initial != null) {
      figures.add(new StatedFigure(risk.node(), ofCause, initial, assessed.initial()));
    }
    for (Action action : risk.actions()) {
      String stated = action.get(ofAction);
      boolean whole =
          setting.scheme().factors().stream()
              .allMatch(factor -> action.get(Action.rerating(factor)) != null);
      // With a factor left blank, a sheet's formula shows 0, which claims nothing.
      if (stated != null && (whole || (action.rerates() && !stated.equals("0")))) {
        figures.add(
            new StatedFigure(
                action, ofAction, stated, setting.assessor().afterAction(risk, action)));
      }
    }
    return figures.stream();
  }

  /** "The sheet's RPN" or "The sheet's new RPN". */
  String named(String figure) {
    return "The sheet's " + (node instanceof Action ? "new " : "") + figure;
  }
}
