package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import java.util.stream.Stream;

final class DetectionWithoutControl implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.warning(
        "detection-without-control",
        "Detection is rated better than the worst rank, but no control is named.",
        "The rating is that of a control; with none, nothing catches the failure and the RPN is too low.",
        "Name the control, or give detection its worst rank.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    Integer detection = assessed.initial().detection();
    if (detection == null
        || detection == setting.scale(Factor.DETECTION).worst()
        || Measures.hasControl(risk, Purpose.DETECTION)) {
      return Stream.empty();
    }
    String message =
        "Detection is rated "
            + setting.written(Factor.DETECTION, detection)
            + ", but no detection control is named.";
    return risk.controls().stream()
        .filter(control -> Rating.of(detection).equals(control.get(Control.DETECTION)))
        .limit(1)
        .map(
            control ->
                Fault.at(risk, control, Control.DETECTION, message)
                    .wanting(Topic.DETECTION_CONTROL));
  }
}
