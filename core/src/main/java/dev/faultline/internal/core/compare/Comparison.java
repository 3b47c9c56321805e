package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What people would call the differences between two revisions, and what those do to the figures.
 */
public record Comparison(List<Difference> differences, List<Outcome> outcomes) {
  public static Comparison of(Analysis earlier, Analysis later, Alignment.Ids ids) {
    Outline before = new Outline(earlier);
    Outline after = new Outline(Alignment.of(earlier, later, ids));
    List<Difference> differences = differences(before, after);
    return new Comparison(
        differences, differences.isEmpty() ? List.of() : outcomes(earlier, after.analysis()));
  }

  static List<Difference> differences(Outline earlier, Outline later) {
    return Diff.between(earlier, later).stream()
        .filter(change -> isAnEdit(change, later))
        .map(new Phrases(earlier, later)::of)
        .toList();
  }

  /** Bookkeeping is no edit, and a link goes without saying when what it points to is removed. */
  private static boolean isAnEdit(Change change, Outline later) {
    return !(change instanceof Change.Set<?> set && Subtrees.isBookkeeping(set.field()))
        && !(change instanceof Change.Link link && !later.has(link.target()));
  }

  private static List<Outcome> outcomes(Analysis earlier, Analysis later) {
    Map<NodeId, AssessedRisk> before = new HashMap<>();
    Assessment.of(earlier).risks().forEach(risk -> before.put(risk.risk().id(), risk));
    List<Outcome> outcomes = new ArrayList<>();
    for (AssessedRisk after : Assessment.of(later).risks()) {
      Risk risk = after.risk();
      AssessedRisk same = before.get(risk.id());
      if (same != null && !new Outcome("", same, after).words().isEmpty()) {
        List<Node> path =
            Stream.of(risk.item(), risk.function(), risk.mode(), risk.node()).distinct().toList();
        outcomes.add(new Outcome(Phrases.subject(path), same, after));
      }
    }
    return outcomes;
  }

  /** One for each row: {@code Seal leaks / Lip worn: occurrence 6 to 3, AP H to L}. */
  public List<String> lines() {
    Map<NodeId, StringBuilder> lines = new LinkedHashMap<>();
    differences.forEach(each -> append(lines, each.row(), each.subject(), each.words()));
    outcomes.forEach(
        each ->
            append(
                lines, each.later().risk().id(), each.subject(), String.join(", ", each.words())));
    return lines.values().stream().map(StringBuilder::toString).toList();
  }

  private static void append(
      Map<NodeId, StringBuilder> lines, NodeId row, String subject, String words) {
    StringBuilder line = lines.computeIfAbsent(row, id -> new StringBuilder());
    line.append(line.isEmpty() ? subject + ": " : ", ").append(words);
  }
}
