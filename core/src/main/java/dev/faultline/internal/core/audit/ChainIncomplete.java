package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import java.util.List;
import java.util.stream.Stream;

final class ChainIncomplete implements Check.OfRisk {
  @Override
  public Rule rule() {
    return Rule.error(
        "chain-incomplete",
        "A failure mode lacks an effect or a cause.",
        "Severity is judged from the effect and actions aim at the cause; without them the ratings rest on nothing.",
        "Write down what follows from the failure, and why it happens.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    FailureNet net = setting.assessor().net();
    return Stream.concat(
        lacking(risk, Kind.EFFECT, Topic.EFFECT, net::above),
        lacking(risk, Kind.CAUSE, Topic.CAUSE, net::below));
  }

  private static Stream<Fault> lacking(
      Risk risk,
      Kind kind,
      Topic topic,
      java.util.function.Function<FailureMode, List<Failure>> linked) {
    return Fault.when(
        risk.mode().children(kind).stream().allMatch(child -> child.text().isBlank())
            && linked.apply(risk.mode()).isEmpty(),
        () ->
            Fault.at(risk, risk.mode(), Node.TEXT, "This failure mode has no " + kind.words() + ".")
                .inMissing(kind)
                .wanting(topic));
  }
}
