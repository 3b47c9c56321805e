package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import java.util.stream.Stream;

final class ReratingUnsupported implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.warning(
        "rerating-unsupported",
        "Occurrence falls with no prevention action, or detection with no detection action.",
        "Catching a failure does not make it rarer, and preventing it does not make it easier to catch.",
        "Name the action that earns the better rating, or restore the old one.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    return Stream.concat(
        unsupported(assessed, Factor.OCCURRENCE, Purpose.PREVENTION, setting),
        unsupported(assessed, Factor.DETECTION, Purpose.DETECTION, setting));
  }

  private static Stream<Fault> unsupported(
      AssessedRisk assessed, Factor factor, Purpose purpose, Setting setting) {
    Risk risk = assessed.risk();
    Field<Rating> field = Action.rerating(factor);
    String message =
        "The "
            + factor.words()
            + " rating improves, but no "
            + purpose.words()
            + " action is named.";
    return Measures.reratingsOf(risk)
        .filter(
            action -> setting.isBetter(factor, action.get(field), assessed.initial().rank(factor)))
        .filter(
            action ->
                Measures.actionsOf(risk)
                    .noneMatch(any -> any.serves(purpose) || any.changesDesign()))
        .map(action -> Fault.at(risk, action, field, message).wanting(Topic.ACTION));
  }
}
