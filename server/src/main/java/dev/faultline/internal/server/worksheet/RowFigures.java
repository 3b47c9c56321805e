package dev.faultline.internal.server.worksheet;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.assessment.Severity;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The derived values of some rows, each by the id of its node. */
record RowFigures(
    Map<String, RiskFigures> risks,
    Map<String, Evaluation> actions,
    Map<String, EffectFigures> effects,
    Map<String, ModeFigures> modes,
    RowLinks links) {
  /** Current and forecast are null where no action re-rates the risk. */
  record RiskFigures(
      Evaluation initial,
      @Nullable Evaluation current,
      @Nullable Evaluation forecast,
      boolean severityHeld) {}

  /**
   * An effect's severity.
   *
   * @param inherited whether it is the failure net that decides it
   * @param inheritance for a linked effect, what the net gives and whether that counts
   */
  record EffectFigures(
      @Nullable Rating severity,
      @Nullable Rating impact,
      boolean inherited,
      @Nullable String inheritance) {}

  record ModeFigures(@Nullable Rating severity, @Nullable Double criticality) {}

  static RowFigures of(List<AssessedRisk> assessed, RowLinks links, Assessor assessor) {
    RowFigures figures =
        new RowFigures(new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>(), links);
    for (AssessedRisk each : assessed) {
      figures.addRisk(each, assessor);
      if (!figures.modes.containsKey(each.risk().mode().id().value())) {
        figures.addMode(each, assessor);
      }
    }
    return figures;
  }

  private void addRisk(AssessedRisk assessed, Assessor assessor) {
    Risk risk = assessed.risk();
    risks.put(
        risk.id().value(),
        assessed.revised() == null
            ? new RiskFigures(assessed.initial(), null, null, false)
            : new RiskFigures(
                assessed.initial(),
                assessed.current(),
                assessed.forecast(),
                assessed.severityHeld()));
    for (Action action : risk.actions()) {
      if (action.rerates()) {
        actions.put(action.id().value(), assessor.afterAction(risk, action));
      }
    }
  }

  private void addMode(AssessedRisk assessed, Assessor assessor) {
    FailureMode mode = assessed.risk().mode();
    modes.put(
        mode.id().value(),
        new ModeFigures(assessor.severityOf(mode).rating(), assessed.criticality()));
    for (Effect effect : mode.effects()) {
      Severity severity = assessor.severityOf(effect);
      effects.put(
          effect.id().value(),
          new EffectFigures(
              severity.rating(),
              severity.impact(),
              severity.inheritance() != null,
              assessor.inheritanceOf(effect)));
    }
  }
}
