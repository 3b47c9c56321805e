package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A risk with its figures.
 *
 * @param initial before any action
 * @param current after the completed actions
 * @param forecast after the completed and the planned actions
 * @param revised the re-rating as the team wrote it, null where there is none. It differs from the
 *     forecast only where severity is lowered with no design change, which the forecast ignores.
 * @param criticality the mode's criticality number, per million missions
 * @param inheritance where the initial severity comes from, if from the failure net
 * @param effectsInNet the wordings of its effects that only the failure net has
 */
public record AssessedRisk(
    Risk risk,
    Evaluation initial,
    Evaluation current,
    Evaluation forecast,
    @Nullable Evaluation revised,
    @Nullable Double criticality,
    @Nullable Inheritance inheritance,
    List<String> effectsInNet) {
  /** The wordings of all that it is rated against. */
  public List<String> effects() {
    List<String> wordings = new ArrayList<>(risk.effects().size() + effectsInNet.size());
    for (Effect effect : risk.effects()) {
      if (!effect.text().isEmpty()) {
        wordings.add(effect.text());
      }
    }
    wordings.addAll(effectsInNet);
    return wordings;
  }

  /** Whether a lowered severity was left out of the forecast for want of a design change. */
  public boolean severityHeld() {
    return revised != null && !Objects.equals(revised.severity(), forecast.severity());
  }
}
