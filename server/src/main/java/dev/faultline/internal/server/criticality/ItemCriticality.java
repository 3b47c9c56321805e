package dev.faultline.internal.server.criticality;

import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.model.NodeId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item's criticality numbers, Cr: one for each severity class and mission phase.
 *
 * @param modesLeftOut how many of its modes are in no sum, for want of a class or a number
 */
record ItemCriticality(NodeId riskId, String item, List<ClassSum> sums, int modesLeftOut) {
  record ClassSum(String severityClass, @Nullable String missionPhase, double criticality) {}

  static ItemCriticality of(AssessedItem item) {
    return new ItemCriticality(
        item.modes().get(0).risks().get(0).risk().id(),
        item.item().name(),
        item.criticality().stream()
            .map(
                sum ->
                    new ClassSum(sum.severityClass().id(), sum.missionPhase(), sum.criticality()))
            .toList(),
        item.modesLeftOutOfCriticality());
  }
}
