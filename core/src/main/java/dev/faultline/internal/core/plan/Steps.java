package dev.faultline.internal.core.plan;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the process steps in a structure whose items may or may not say what they are. */
public final class Steps {
  private Steps() {}

  /** In the order of the process. */
  public static List<Step> of(Analysis analysis) {
    List<Step> steps = new ArrayList<>();
    analysis.items().forEach(item -> collect(List.of(item), null, steps));
    return steps;
  }

  /** For a sheet that has the part under "Item", and its steps under "Process function". */
  static List<Step> ofFunctions(List<Step> steps) {
    List<Step> functions = new ArrayList<>();
    for (Step step : steps) {
      Map<NodeId, List<Risk>> risks =
          step.risks().stream().collect(Collectors.groupingBy(risk -> risk.function().id()));
      for (Item part : step.parts()) {
        for (Function function : part.functions()) {
          functions.add(
              new Step(function, List.of(part), risks.getOrDefault(function.id(), List.of())));
        }
      }
    }
    return functions;
  }

  private static void collect(List<Item> path, @Nullable Step around, List<Step> steps) {
    Item item = path.get(path.size() - 1);
    Step step = around;
    if (isStep(item, around)) {
      step = new Step(item, new ArrayList<>(), new ArrayList<>());
      steps.add(step);
    }
    if (step != null) {
      step.parts().add(item);
      for (Function function : item.functions()) {
        for (FailureMode mode : function.modes()) {
          step.risks().addAll(Risk.allOf(path, function, mode));
        }
      }
    }
    for (Item part : item.items()) {
      collect(Stream.concat(path.stream(), Stream.of(part)).toList(), step, steps);
    }
  }

  private static boolean isStep(Item item, @Nullable Step around) {
    if (item.get(Item.TYPE) == Item.Type.PROCESS_STEP || !item.planRows().isEmpty()) {
      return true;
    }
    if (item.isWorkElement() || holdsMarkedStep(item)) {
      return false;
    }
    if (around != null && (around.item().get(Item.TYPE) != null || isNumbered(around.item()))) {
      return isNumbered(item);
    }
    return item.items().stream().allMatch(Item::isWorkElement)
        || item.functions().stream().anyMatch(function -> !function.modes().isEmpty())
        || (isNumbered(item) && item.items().stream().noneMatch(Steps::isNumbered));
  }

  private static boolean isNumbered(Item item) {
    return item.get(Item.NUMBER) != null;
  }

  private static boolean holdsMarkedStep(Item item) {
    return item.items().stream()
        .anyMatch(part -> part.get(Item.TYPE) == Item.Type.PROCESS_STEP || holdsMarkedStep(part));
  }
}
