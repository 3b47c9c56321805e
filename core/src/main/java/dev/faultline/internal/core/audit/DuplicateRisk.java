package dev.faultline.internal.core.audit;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class DuplicateRisk implements Check.OfAnalysis {
  private record Key(
      String item, String function, String mode, String cause, @Nullable String missionPhase) {}

  @Override
  public Rule rule() {
    return Rule.warning(
        "duplicate-risk",
        "The same mode and cause stand twice under one function.",
        "Two rows for one risk drift apart, and are counted twice.",
        "Merge them, or reword one to show how it differs.");
  }

  @Override
  public Stream<Fault> faultsIn(Assessment assessment, Setting setting) {
    Map<Key, Risk> first = new HashMap<>();
    List<Fault> faults = new ArrayList<>();
    for (AssessedRisk assessed : assessment.risks()) {
      Risk risk = assessed.risk();
      Key key = keyOf(risk);
      Risk earlier = key.cause().isEmpty() ? null : first.putIfAbsent(key, risk);
      if (earlier != null) {
        String where = earlier.source() == null ? "further up" : "at " + earlier.source();
        faults.add(
            Fault.at(risk, risk.node(), Node.TEXT, "The same mode and cause stand " + where + "."));
      }
    }
    return faults.stream();
  }

  /** By wording, since a sheet sorted by RPN splits one function into several. */
  private static Key keyOf(Risk risk) {
    return new Key(
        risk.items().stream()
            .map(item -> item.get(Item.NUMBER) + " " + item.text())
            .collect(joining("\n")),
        risk.function().text() + "\n" + risk.function().get(Function.REQUIREMENT),
        Wording.normal(risk.mode().text()),
        Wording.normal(requireNonNullElse(risk.ofCause(Node.TEXT), "")),
        risk.mode().get(FailureMode.MISSION_PHASE));
  }
}
