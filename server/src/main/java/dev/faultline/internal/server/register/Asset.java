package dev.faultline.internal.server.register;

import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.Treatment;
import org.jspecify.annotations.Nullable;

/**
 * An item with what is to be done about it as a whole.
 *
 * @param ownRiskClass the id that is set on the item itself
 * @param riskClass the name of the class in force: its own, an inherited one, or the default
 * @param recommended what the scheme calls for, which the reason explains
 * @param decision what the team recorded
 */
record Asset(
    NodeId id,
    NodeId riskId,
    String name,
    int modes,
    @Nullable String ownRiskClass,
    @Nullable String riskClass,
    @Nullable Double globalRpn,
    @Nullable Treatment recommended,
    @Nullable String reason,
    @Nullable Treatment decision,
    @Nullable String decisionReason) {

  static Asset of(AssessedItem assessed) {
    Item item = assessed.item();
    RiskClass riskClass = assessed.riskClass();
    return new Asset(
        item.id(),
        assessed.modes().get(0).risks().get(0).risk().id(),
        item.name(),
        assessed.modes().size(),
        item.get(Item.RISK_CLASS),
        riskClass == null ? null : riskClass.name(),
        assessed.globalRpn(),
        assessed.recommendedTreatment(),
        assessed.treatmentReason(),
        item.get(Item.DECISION),
        item.get(Item.DECISION_REASON));
  }
}
