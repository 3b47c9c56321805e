package dev.faultline.internal.server.plan;

import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.core.plan.ControlPlan;
import dev.faultline.internal.core.plan.CrossCheck;
import dev.faultline.internal.core.plan.PlanStart;
import dev.faultline.internal.core.plan.Step;
import dev.faultline.internal.server.findings.ShownFinding;
import dev.faultline.internal.server.store.Snapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the stored plan, with the nodes that its rows link to.
 *
 * @param rows how many the whole plan has
 * @param total how many lines there are to page through: a row, or a step that has none
 * @param missing how many steps, controls and special characteristics of the FMEA have no row
 * @param findings those on this stretch, and the first of the others; errors first, waived last
 */
record ShownPlan(
    long version,
    int rows,
    int offset,
    int total,
    List<PlannedStep> steps,
    List<SharedCharacteristic> characteristics,
    List<Control> controls,
    List<String> extraColumns,
    long missing,
    long errors,
    long warnings,
    List<ShownFinding> findings) {
  private static final int MOST_OTHER_FINDINGS = 200;

  /**
   * A step with its rows in this stretch.
   *
   * @param machines what stands for the machine or tool of a row that names none
   * @param characteristics the ids of all that it and its work elements have
   * @param above the row before the first of these, where that is on an earlier page
   */
  record PlannedStep(
      NodeId id,
      @Nullable String number,
      String text,
      String machines,
      List<NodeId> characteristics,
      @Nullable NodeId above,
      List<PlanRow> rows) {}

  /** A characteristic, and the nodes that hold its special class: itself, or causes. */
  record SharedCharacteristic(
      Characteristic characteristic, List<ClassHolder> classHolders, String classOfCauses) {}

  record ClassHolder(NodeId id, @Nullable String specialClass) {}

  /**
   * Lays the stretch out.
   *
   * @param row a row whose page is wanted instead of the one at the offset
   */
  static ShownPlan of(
      Snapshot snapshot, int offset, int limit, @Nullable NodeId row, LocalDate today) {
    ControlPlan plan = new ControlPlan(snapshot.analysis());
    List<NodeId> lines = plan.steps().stream().flatMap(ShownPlan::linesOf).toList();
    int wanted = lines.contains(row) ? lines.indexOf(row) : offset;
    int from =
        wanted == offset && offset < lines.size()
            ? offset
            : Math.max(0, Math.min(wanted, lines.size() - 1)) / limit * limit;
    Set<NodeId> shown = new HashSet<>(lines.subList(from, Math.min(lines.size(), from + limit)));
    List<PlannedStep> steps = new ArrayList<>();
    Map<NodeId, Characteristic> characteristics = new LinkedHashMap<>();
    for (Step step : plan.steps()) {
      if (linesOf(step).anyMatch(shown::contains)) {
        PlannedStep planned = planned(step, shown);
        steps.add(planned);
        Stream.concat(
                ownCharacteristics(step),
                planned.rows().stream().flatMap(each -> plan.characteristicsOf(each).stream()))
            .forEach(each -> characteristics.put(each.id(), each));
      }
    }
    CrossCheck check = CrossCheck.of(plan);
    int rows = check.table().lines().size();
    List<Finding> findings =
        rows == 0 ? List.of() : Audit.of(snapshot.analysis(), today).findingsOnPlan(check);
    return new ShownPlan(
        snapshot.version(),
        rows,
        from,
        lines.size(),
        steps,
        characteristics.values().stream().map(each -> shared(each, plan)).toList(),
        steps.stream()
            .flatMap(step -> step.rows().stream())
            .flatMap(each -> plan.controlsOf(each).stream())
            .distinct()
            .toList(),
        check.table().extraColumns(),
        PlanStart.missingIn(check),
        count(findings, RuleLevel.ERROR),
        count(findings, RuleLevel.WARNING),
        listed(findings, shown));
  }

  private static Stream<NodeId> linesOf(Step step) {
    List<PlanRow> rows = step.item().planRows();
    return rows.isEmpty() ? Stream.of(step.item().id()) : rows.stream().map(PlanRow::id);
  }

  private static PlannedStep planned(Step step, Set<NodeId> shown) {
    Item item = step.item();
    return new PlannedStep(
        item.id(),
        item.get(Item.NUMBER),
        item.text(),
        step.machines(),
        ownCharacteristics(step).map(Characteristic::id).toList(),
        item.planRows().stream()
            .map(PlanRow::id)
            .takeWhile(id -> !shown.contains(id))
            .reduce((first, second) -> second)
            .orElse(null),
        item.planRows().stream().filter(row -> shown.contains(row.id())).toList());
  }

  private static Stream<Characteristic> ownCharacteristics(Step step) {
    return step.parts().stream().flatMap(part -> part.characteristics().stream());
  }

  private static SharedCharacteristic shared(Characteristic characteristic, ControlPlan plan) {
    return new SharedCharacteristic(
        characteristic,
        plan.classes().holdersOf(characteristic).stream()
            .map(holder -> new ClassHolder(holder.id(), holder.get(Cause.SPECIAL_CLASS)))
            .toList(),
        plan.classes().ofCauses(characteristic.id()));
  }

  static long count(List<Finding> findings, RuleLevel level) {
    return findings.stream()
        .filter(finding -> finding.isOpen() && finding.level() == level)
        .count();
  }

  static Stream<Finding> worstFirst(List<Finding> findings) {
    return findings.stream()
        .sorted(
            Comparator.comparing((Finding finding) -> !finding.isOpen())
                .thenComparing(Finding::level));
  }

  private static List<ShownFinding> listed(List<Finding> findings, Set<NodeId> shown) {
    List<ShownFinding> listed = new ArrayList<>();
    for (Finding finding : worstFirst(findings).toList()) {
      if (listed.size() < MOST_OTHER_FINDINGS || shown.contains(finding.node())) {
        listed.add(ShownFinding.of(finding));
      }
    }
    return listed;
  }
}
