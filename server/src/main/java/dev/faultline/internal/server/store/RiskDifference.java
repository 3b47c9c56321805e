package dev.faultline.internal.server.store;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Downstream;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The risks whose assessment may differ between two snapshots of one analysis, each as it was and
 * as it is. Snapshots share every node that no edit has touched, so those are passed over unread.
 */
@SuppressWarnings("ReferenceEquality") // Sameness is what shows that a node is untouched.
public record RiskDifference(List<Risk> before, List<Risk> after) {
  public static RiskDifference between(Assessor earlier, Assessor later) {
    Analysis before = earlier.analysis();
    Analysis after = later.analysis();
    if (before.scheme() != after.scheme()
        || !before.lossStatements().equals(after.lossStatements())
        || !Objects.equals(
            before.get(Analysis.VERDICTS_WITHHELD), after.get(Analysis.VERDICTS_WITHHELD))) {
      return new RiskDifference(Risk.allIn(before), Risk.allIn(after));
    }
    RiskDifference difference = new RiskDifference(new ArrayList<>(), new ArrayList<>());
    difference.compareChildren(List.of(before), List.of(after));
    if (!earlier.net().isEmpty() || !later.net().isEmpty()) {
      difference.add(new Downstream(earlier, later));
    }
    return difference;
  }

  private void add(Downstream downstream) {
    before.removeIf(risk -> downstream.modes().contains(risk.mode().id()));
    after.removeIf(risk -> downstream.modes().contains(risk.mode().id()));
    for (NodeId mode : downstream.modes()) {
      downstream.asItWas(mode).ifPresent(failure -> before.addAll(failure.risks()));
      downstream.asItIs(mode).ifPresent(failure -> after.addAll(failure.risks()));
    }
  }

  /** Each path leads from the analysis to the node being compared. */
  private void compareChildren(List<Node> oldPath, List<Node> newPath) {
    for (Kind kind : last(oldPath).kind().childKinds()) {
      List<? extends Node> olds = last(oldPath).children(kind);
      List<? extends Node> news = last(newPath).children(kind);
      if (olds != news) {
        compareSiblings(oldPath, newPath, olds, news);
      }
    }
  }

  private void compareSiblings(List<Node> oldPath, List<Node> newPath, List<?> olds, List<?> news) {
    int from = 0;
    int oldEnd = olds.size();
    int newEnd = news.size();
    while (from < oldEnd && from < newEnd && olds.get(from) == news.get(from)) {
      from++;
    }
    while (from < oldEnd && from < newEnd && olds.get(oldEnd - 1) == news.get(newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    Map<NodeId, Node> unmatched = new LinkedHashMap<>();
    olds.subList(from, oldEnd).forEach(old -> unmatched.put(((Node) old).id(), (Node) old));
    for (Object each : news.subList(from, newEnd)) {
      Node now = (Node) each;
      Node old = unmatched.remove(now.id());
      if (old == null) {
        collect(down(newPath, now), after);
      } else if (old != now) {
        compare(down(oldPath, old), down(newPath, now));
      }
    }
    unmatched.values().forEach(old -> collect(down(oldPath, old), before));
  }

  private void compare(List<Node> oldPath, List<Node> newPath) {
    if (bearsOnAllUnderIt(last(oldPath), last(newPath))) {
      collect(oldPath, before);
      collect(newPath, after);
    } else {
      compareChildren(oldPath, newPath);
    }
  }

  private static boolean bearsOnAllUnderIt(Node old, Node now) {
    if (old instanceof FailureMode was && now instanceof FailureMode mode) {
      return !was.fields().equals(mode.fields())
          || !was.effects().equals(mode.effects())
          || was.causes().isEmpty()
          || mode.causes().isEmpty();
    }
    return old instanceof Cause
        || !Objects.equals(old.get(Item.RISK_CLASS), now.get(Item.RISK_CLASS));
  }

  private static void collect(List<Node> path, List<Risk> risks) {
    Node node = last(path);
    if (node instanceof FailureMode mode) {
      risks.addAll(Risk.allOf(items(path), (Function) path.get(path.size() - 2), mode));
    } else if (node instanceof Cause cause) {
      Function function = (Function) path.get(path.size() - 3);
      risks.add(new Risk(items(path), function, (FailureMode) path.get(path.size() - 2), cause));
    } else {
      node.children().forEach(child -> collect(down(path, child), risks));
    }
  }

  private static List<Item> items(List<Node> path) {
    return path.stream().filter(Item.class::isInstance).map(Item.class::cast).toList();
  }

  private static Node last(List<Node> path) {
    return path.get(path.size() - 1);
  }

  private static List<Node> down(List<Node> path, Node child) {
    return Stream.concat(path.stream(), Stream.of(child)).toList();
  }
}
