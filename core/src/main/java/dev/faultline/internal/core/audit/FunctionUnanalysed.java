package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import java.util.List;
import java.util.stream.Stream;

final class FunctionUnanalysed implements Check.OfAnalysis {
  @Override
  public Rule rule() {
    return Rule.warning(
        "function-unanalysed",
        "A function has no failure mode, or an item no function.",
        "What is listed but not analysed looks covered, and is not.",
        "List how it can fail, or take it out of the scope.");
  }

  @Override
  public Stream<Fault> faultsIn(Assessment assessment, Setting setting) {
    return assessment.analysis().items().stream().flatMap(FunctionUnanalysed::faultsUnder);
  }

  /**
   * An item that only groups other items needs no function of its own, and one that only the
   * control plan has is a step mismatch.
   */
  private static Stream<Fault> faultsUnder(Item item) {
    Stream<Fault> own =
        Fault.when(
            item.functions().isEmpty() && item.items().isEmpty() && item.planRows().isEmpty(),
            () -> Fault.at(List.of(item.name()), item, Node.TEXT, "This item has no function."));
    Stream<Fault> ofFunctions =
        item.functions().stream()
            .filter(function -> function.modes().isEmpty())
            .map(
                function ->
                    Fault.at(
                        List.of(item.name(), function.text()),
                        function,
                        Node.TEXT,
                        "This function has no failure mode."));
    return Stream.concat(
        Stream.concat(own, ofFunctions),
        item.items().stream().flatMap(FunctionUnanalysed::faultsUnder));
  }
}
