package dev.faultline.internal.formats.form;

import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Treatment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The figures that sum over one item's failure modes.
 *
 * @param criticality by mode id, the Cr of that mode's severity class and mission phase
 */
public record Totals(
    @Nullable Double globalRpn, @Nullable Treatment treatment, Map<NodeId, Double> criticality) {

  static Totals of(Assessor assessor, List<AssessedRisk> risksOfItem) {
    AssessedItem item = AssessedItem.allIn(new Assessment(assessor, risksOfItem)).get(0);
    List<AssessedItem.Sum> sums = item.criticality();
    Map<NodeId, Double> byMode = new HashMap<>();
    for (AssessedMode mode : item.modes()) {
      for (AssessedItem.Sum sum : sums) {
        if (sum.severityClass().equals(mode.severityClass())
            && Objects.equals(sum.missionPhase(), mode.mode().get(FailureMode.MISSION_PHASE))) {
          byMode.put(mode.mode().id(), sum.criticality());
        }
      }
    }
    return new Totals(item.globalRpn(), item.recommendedTreatment(), byMode);
  }
}
