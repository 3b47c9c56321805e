package dev.faultline.internal.core.plan;

import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.PlanRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A control plan as it reads, whether it is stored with its FMEA or stands on a team's own sheet.
 *
 * @param header holds the plan's phase and number, under the fields of {@link Analysis}
 * @param columns those that it has
 */
public record PlanTable(Fields header, Set<PlanColumn> columns, List<PlanLine> lines) {
  /** The names of the team's own columns. */
  public List<String> extraColumns() {
    return lines.stream()
        .flatMap(line -> line.row().fields().get(Node.EXTRA).keySet().stream())
        .distinct()
        .toList();
  }

  /** With the waivers that another table has on the same rows. */
  public PlanTable withWaiversOf(PlanTable other) {
    Map<String, Map<String, String>> waivers = new HashMap<>();
    for (PlanLine line : other.lines) {
      waivers
          .computeIfAbsent(keyOf(line), key -> new HashMap<>())
          .putAll(line.row().fields().get(Node.WAIVED));
    }
    List<PlanLine> waived = new ArrayList<>();
    for (PlanLine line : lines) {
      Fields fields = line.row().fields();
      for (Map.Entry<String, String> waiver :
          waivers.getOrDefault(keyOf(line), Map.of()).entrySet()) {
        fields = fields.with(Node.WAIVED.field(waiver.getKey()), waiver.getValue());
      }
      waived.add(new PlanLine(new PlanRow(line.id(), fields), line.step(), line.cells()));
    }
    return new PlanTable(header, columns, waived);
  }

  private static String keyOf(PlanLine line) {
    return line.step().key() + line.key(PlanColumn.PRODUCT, PlanColumn.PROCESS, PlanColumn.METHOD);
  }
}
