package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plan that an analysis holds, with what its rows share with the FMEA looked up. */
public final class ControlPlan {
  private final Analysis analysis;
  private final List<Step> steps;
  private final SpecialClasses classes;
  private final Map<NodeId, Integer> places = new HashMap<>();
  private final List<Node> shared = new ArrayList<>();

  public ControlPlan(Analysis analysis) {
    this.analysis = analysis;
    steps = Steps.of(analysis);
    classes = new SpecialClasses(analysis);
    analysis.walk(
        node -> {
          if (node instanceof Control || node instanceof Characteristic) {
            places.put(node.id(), shared.size());
            shared.add(node);
          }
        });
  }

  /** An analysis has a plan once it has a row. */
  public static boolean existsIn(Analysis analysis) {
    return hasRows(analysis.items());
  }

  private static boolean hasRows(List<Item> items) {
    return items.stream().anyMatch(item -> !item.planRows().isEmpty() || hasRows(item.items()));
  }

  public Analysis analysis() {
    return analysis;
  }

  public List<Step> steps() {
    return steps;
  }

  public SpecialClasses classes() {
    return classes;
  }

  /** Those that a row or a cause links to, in the order of the analysis. */
  public List<Characteristic> characteristicsOf(Node node) {
    return linked(node.list(PlanRow.CHARACTERISTICS)).map(Characteristic.class::cast).toList();
  }

  public List<Control> controlsOf(PlanRow row) {
    return linked(row.list(PlanRow.CONTROLS)).map(Control.class::cast).toList();
  }

  private Stream<Node> linked(List<NodeId> ids) {
    return ids.stream().map(places::get).filter(Objects::nonNull).sorted().map(shared::get);
  }

  public PlanTable table() {
    return new PlanTable(
        analysis.fields(),
        EnumSet.allOf(PlanColumn.class),
        steps.stream().flatMap(step -> linesOf(step).stream()).toList());
  }

  List<PlanLine> linesOf(Step step) {
    StepName name = step.name();
    return step.item().planRows().stream()
        .map(row -> new PlanLine(row, name, cellsOf(step, row)))
        .toList();
  }

  private Map<PlanColumn, String> cellsOf(Step step, PlanRow row) {
    List<Characteristic> characteristics = characteristicsOf(row);
    Map<PlanColumn, String> cells = new EnumMap<>(PlanColumn.class);
    for (PlanColumn column : PlanColumn.values()) {
      Stream<@Nullable String> texts =
          switch (column) {
            case STEP_NUMBER, STEP_NAME -> Stream.ofNullable(step.item().get(column.field()));
            case EQUIPMENT ->
                Stream.of(requireNonNullElse(row.get(column.field()), step.machines()));
            case PRODUCT -> names(characteristics, Characteristic.Aspect.PRODUCT);
            case PROCESS -> names(characteristics, Characteristic.Aspect.PROCESS);
            case SPECIAL_CLASS -> characteristics.stream().map(classes::of);
            case NUMBER, SPECIFICATION ->
                characteristics.stream().map(each -> each.get(column.field()));
            case METHOD -> Stream.concat(controlsOf(row).stream(), Stream.of(row)).map(Node::text);
            default -> Stream.ofNullable(row.get(column.field()));
          };
      cells.put(
          column,
          texts
              .filter(Objects::nonNull)
              .map(String::strip)
              .filter(text -> !text.isEmpty())
              .distinct()
              .collect(joining("\n")));
    }
    return cells;
  }

  private static Stream<String> names(List<Characteristic> all, Characteristic.Aspect aspect) {
    return all.stream().filter(each -> each.aspect() == aspect).map(Node::text);
  }
}
