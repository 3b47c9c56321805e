package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.model.Risk;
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
 */
public record AssessedRisk(
    Risk risk,
    Evaluation initial,
    Evaluation current,
    Evaluation forecast,
    @Nullable Evaluation revised,
    @Nullable Double criticality) {

  /** Whether a lowered severity was left out of the forecast for want of a design change. */
  public boolean severityHeld() {
    return revised != null && !Objects.equals(revised.severity(), forecast.severity());
  }
}
