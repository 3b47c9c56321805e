package dev.faultline.internal.server.worksheet;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Severity;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.net.Levels;
import dev.faultline.internal.core.net.ModeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What tree and net add to some rows, by node id. Nodes to which they add nothing are left out.
 *
 * @param named the modes that an effect or a cause links to
 * @param impliedEffects the modes above a mode for which it has no effect of its own
 * @param impliedCauses the modes below a mode for which it has no cause of its own
 * @param filled by {@code node/column}, what stands in a level's column where nothing is typed
 */
record RowLinks(
    Map<String, List<ModeName>> named,
    Map<String, List<ImpliedEffect>> impliedEffects,
    Map<String, ImpliedCauses> impliedCauses,
    Map<String, String> filled) {
  private static final int MOST_NAMED = 3;

  record ImpliedEffect(ModeName name, @Nullable Rating severity, String inheritance) {}

  record ImpliedCauses(int total, List<ModeName> first) {}

  static RowLinks of(List<Branch> rows, Assessor assessor) {
    RowLinks links =
        new RowLinks(new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
    Levels levels = new Levels(assessor.net());
    Set<NodeId> seen = new HashSet<>();
    for (Branch row : rows) {
      List<Item> items = new ArrayList<>();
      for (Branch branch : row.path()) {
        if (branch.node instanceof Item item) {
          items.add(item);
        }
        if (seen.add(branch.node.id())) {
          links.add(branch.node, items, levels, assessor);
        }
      }
      Risk risk = row.risk();
      if (risk != null) {
        links.fill(risk.node(), "element", levels.lowerItem(risk));
        links.fill(risk.node(), "elementFunction", levels.lowerFunction(risk));
      }
    }
    return links;
  }

  private void add(Node node, List<Item> items, Levels levels, Assessor assessor) {
    if (node instanceof Item item && items.size() == 1) {
      fill(item, "parent", levels.higherItem(item));
    } else if (node instanceof Function function) {
      fill(function, "higherFunction", levels.higherFunction(items, function));
    } else if (node instanceof FailureMode mode) {
      mode.effects().forEach(effect -> name(effect, assessor.net()));
      imply(mode, assessor);
    } else if (node instanceof Cause) {
      name(node, assessor.net());
    }
  }

  private void name(Node end, FailureNet net) {
    List<Failure> linked = net.namedBy(end);
    if (!linked.isEmpty()) {
      named.put(end.id().value(), linked.stream().map(Failure::name).toList());
    }
  }

  private void imply(FailureMode mode, Assessor assessor) {
    for (Failure upper : assessor.net().impliedEffects(mode)) {
      Severity severity = assessor.handedDownBy(upper);
      String sentence = requireNonNull(severity.inheritance()).sentence(severity.rating() != null);
      impliedEffects
          .computeIfAbsent(mode.id().value(), id -> new ArrayList<>())
          .add(new ImpliedEffect(upper.name(), severity.rating(), sentence));
    }
    List<Failure> lowers = assessor.net().impliedCauses(mode);
    if (!lowers.isEmpty()) {
      impliedCauses.put(
          mode.id().value(),
          new ImpliedCauses(
              lowers.size(), lowers.stream().limit(MOST_NAMED).map(Failure::name).toList()));
    }
  }

  private void fill(Node node, String column, String text) {
    if (!text.isEmpty()) {
      filled.put(node.id() + "/" + column, text);
    }
  }
}
