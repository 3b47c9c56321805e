package dev.faultline.internal.server.structure;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.plan.SpecialClasses;
import dev.faultline.internal.core.plan.Steps;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.NodeJson;
import dev.faultline.internal.server.store.Analyses;
import io.swagger.v3.oas.annotations.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/internal/analyses/{id}")
final class StructureRoutes {

  /**
   * The tree down to functions and characteristics.
   *
   * @param analysis in the native file's shape, without modes and plan rows
   * @param steps the process steps in order; none unless the analysis is of a process
   * @param tallies by id, of each function that has a mode
   * @param specialClasses by id, of each characteristic that has one
   */
  record Structure(
      long version,
      boolean process,
      Map<String, @Nullable Object> analysis,
      List<NodeId> steps,
      Map<String, RiskTally> tallies,
      Map<String, String> specialClasses) {}

  /** How many risks there are, and how many of them currently require action. */
  record RiskTally(int risks, int required) {
    RiskTally plus(RiskTally other) {
      return new RiskTally(risks + other.risks, required + other.required);
    }
  }

  private record Opened(long version, FailureNet net) {}

  private final Analyses analyses;

  StructureRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(summary = "The structure tree: items, functions and characteristics")
  @GetMapping("/structure")
  Structure structure(@PathVariable String id) {
    Opened opened = analyses.read(id, view -> new Opened(view.version(), view.net()));
    Analysis analysis = opened.net().analysis();
    Map<String, RiskTally> tallies = new HashMap<>();
    for (AssessedRisk risk : Assessment.of(new Assessor(opened.net())).risks()) {
      int required = risk.current().verdict() == Verdict.ACTION_REQUIRED ? 1 : 0;
      tallies.merge(
          risk.risk().function().id().value(), new RiskTally(1, required), RiskTally::plus);
    }
    List<Item> items = analysis.items().stream().flatMap(StructureRoutes::withParts).toList();
    boolean process =
        Form.defaultFor(analysis.scheme()) == Form.AIAG_VDA_PROCESS
            || items.stream()
                .anyMatch(item -> item.get(Item.TYPE) != null || !item.planRows().isEmpty());
    return new Structure(
        opened.version(),
        process,
        Json.object(
            "id",
            analysis.id().value(),
            "items",
            analysis.items().stream().map(StructureRoutes::plain).toList()),
        process ? Steps.of(analysis).stream().map(step -> step.item().id()).toList() : List.of(),
        tallies,
        specialClassesIn(analysis, items));
  }

  private static Stream<Item> withParts(Item item) {
    return Stream.concat(
        Stream.of(item), item.items().stream().flatMap(StructureRoutes::withParts));
  }

  private static Map<String, @Nullable Object> plain(Node node) {
    Map<String, @Nullable Object> plain = Json.object("id", node.id().value());
    plain.putAll(NodeJson.plainFields(node));
    for (Kind kind : List.of(Kind.FUNCTION, Kind.CHARACTERISTIC, Kind.ITEM)) {
      if (!node.children(kind).isEmpty()) {
        plain.put(
            NodeJson.listKey(kind),
            node.children(kind).stream().map(StructureRoutes::plain).toList());
      }
    }
    return plain;
  }

  private static Map<String, String> specialClassesIn(Analysis analysis, List<Item> items) {
    SpecialClasses classes = new SpecialClasses(analysis);
    Map<String, String> byId = new HashMap<>();
    items.stream()
        .flatMap(item -> item.characteristics().stream())
        .forEach(each -> byId.put(each.id().value(), classes.of(each)));
    byId.values().removeIf(String::isEmpty);
    return byId;
  }

  @Operation(
      summary =
          "The changes that would give a characteristic a special class, wherever that is stored")
  @GetMapping("/structure/{characteristic}/special-class")
  List<Change> specialClassChanges(
      @PathVariable String id, @PathVariable String characteristic, @RequestParam String to) {
    return analyses.read(
        id,
        view -> {
          Node node = view.node(new NodeId(characteristic));
          if (!(node instanceof Characteristic own)) {
            throw new BadInputException(
                "This is " + node.kind().withArticle() + ", not a characteristic.");
          }
          return List.copyOf(new SpecialClasses(view.analysis()).change(own, to.strip()));
        });
  }
}
