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
  /** All that is to be said of one row: the cause, mode, function or item with this id. */
  public record Row(NodeId id, String subject, List<String> words) {}

  public static Comparison of(Analysis earlier, Analysis later, Alignment.Ids ids) {
    return byId(earlier, Alignment.of(earlier, later, ids));
  }

  /** For two states of one analysis, in which nodes are the same only if their ids are. */
  public static Comparison byId(Analysis earlier, Analysis later) {
    Outline before = new Outline(earlier);
    Outline after = new Outline(later);
    List<Difference> differences = differences(before, after);
    return new Comparison(
        differences,
        differences.isEmpty() ? List.of() : outcomes(before.assessment(), after.assessment()));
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

  private static List<Outcome> outcomes(Assessment earlier, Assessment later) {
    Map<NodeId, AssessedRisk> before = new HashMap<>();
    earlier.risks().forEach(risk -> before.put(risk.risk().id(), risk));
    List<Outcome> outcomes = new ArrayList<>();
    for (AssessedRisk after : later.risks()) {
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

  public List<Row> rows() {
    Map<NodeId, Row> rows = new LinkedHashMap<>();
    differences.forEach(each -> append(rows, each.row(), each.subject(), each.words()));
    outcomes.forEach(
        each ->
            append(
                rows, each.later().risk().id(), each.subject(), String.join(", ", each.words())));
    return List.copyOf(rows.values());
  }

  /** One for each row: {@code Seal leaks / Lip worn: occurrence 6 to 3, AP H to L}. */
  public List<String> lines() {
    return rows().stream()
        .map(row -> row.subject() + ": " + String.join(", ", row.words()))
        .toList();
  }

  private static void append(Map<NodeId, Row> rows, NodeId id, String subject, String words) {
    rows.computeIfAbsent(id, key -> new Row(id, subject, new ArrayList<>())).words().add(words);
  }
}
