package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.scheme.Treatment;
import java.util.List;
import java.util.stream.Stream;

final class TreatmentUnjustified implements Check.OfAnalysis {
  @Override
  public Rule rule() {
    return Rule.warning(
        "treatment-unjustified",
        "The team decided on a milder treatment than the scheme calls for, and gives no reason.",
        "Keeping an asset against the method's advice is a decision that someone will have to defend.",
        "Write down why, or follow the treatment that is called for.");
  }

  @Override
  public Stream<Fault> faultsIn(Assessment assessment, Setting setting) {
    return setting.scheme().riskClasses().isEmpty()
        ? Stream.empty()
        : AssessedItem.allIn(assessment).stream().flatMap(TreatmentUnjustified::faults);
  }

  private static Stream<Fault> faults(AssessedItem assessed) {
    Item item = assessed.item();
    Treatment decided = item.get(Item.DECISION);
    Treatment calledFor = assessed.recommendedTreatment();
    if (decided == null
        || calledFor == null
        || decided.compareTo(calledFor) >= 0
        || Wording.saysSomething(item.get(Item.DECISION_REASON))) {
      return Stream.empty();
    }
    String message =
        "The decision is to "
            + decided.words()
            + ", where the scheme says "
            + calledFor.words()
            + ", and no reason is given.";
    return Stream.of(Fault.at(List.of(item.name()), item, Item.DECISION, message));
  }
}
