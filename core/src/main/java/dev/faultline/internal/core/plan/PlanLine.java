package dev.faultline.internal.core.plan;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One row of a control plan as it reads.
 *
 * @param row gives it an id, the team's own fields and its waivers
 */
public record PlanLine(PlanRow row, StepName step, Map<PlanColumn, String> cells) {
  public static PlanLine of(PlanRow row, Map<PlanColumn, String> cells) {
    return new PlanLine(
        row,
        StepName.of(
            cells.getOrDefault(PlanColumn.STEP_NUMBER, ""),
            cells.getOrDefault(PlanColumn.STEP_NAME, "")),
        cells);
  }

  public NodeId id() {
    return row.id();
  }

  /** Empty where the cell is blank. */
  public String get(PlanColumn column) {
    return cells.getOrDefault(column, "");
  }

  /** The product characteristic, else that of the process. */
  public String characteristic() {
    return get(get(PlanColumn.PRODUCT).isEmpty() ? PlanColumn.PROCESS : PlanColumn.PRODUCT);
  }

  /** What it is known by, from the step down. */
  public List<String> path() {
    return List.of(step.written(), characteristic(), get(PlanColumn.METHOD).replace('\n', ' '));
  }

  /** The same for two lines that say the same in these columns. */
  String key(PlanColumn... columns) {
    return Stream.of(columns).map(column -> Wording.normal(get(column))).collect(joining("|"));
  }

  /** The entries of a cell that lists several. A line that only goes on is no new entry. */
  static List<String> entriesOf(String text) {
    return Stream.of(text.split("\\n(?![ \\t]*\\p{Ll})", -1))
        .map(
            entry ->
                entry.strip().replaceFirst("^(?:[-•·*–]|\\d{1,2}[.)](?!\\d)|\\(?[PD][:)])\\s*", ""))
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PlanLine line && id().equals(line.id());
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }
}
