package dev.faultline.internal.core.compare;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import java.util.List;
import java.util.stream.Stream;

/** What a sentence calls a node. */
final class Names {
  private Names() {}

  /** Its wording on one line, or its number where that is all it has. May be empty. */
  static String of(Node node) {
    String wording =
        node instanceof Item item
            ? item.name()
            : node instanceof Characteristic && node.text().isEmpty()
                ? requireNonNullElse(node.get(Characteristic.NUMBER), "")
                : node.text();
    return wording.lines().map(String::strip).collect(joining(" "));
  }

  static String kindOf(Node node) {
    if (node instanceof Item item && item.get(Item.TYPE) != null) {
      return item.isWorkElement() ? "work element" : "process step";
    }
    return node instanceof PlanRow ? "control plan row" : node.kind().words();
  }

  /** {@code mode "Leaks" (Seal)}, or {@code control plan row for "Torque"}. */
  static String inFull(NodeId id, Outline outline) {
    Node node = outline.node(id);
    String name = of(node);
    if (node instanceof PlanRow) {
      String controlled =
          Stream.concat(
                  node.list(PlanRow.CHARACTERISTICS).stream(), node.list(PlanRow.CONTROLS).stream())
              .map(each -> of(outline.node(each)))
              .filter(each -> !each.isEmpty())
              .findFirst()
              .orElse("");
      if (!controlled.isEmpty()) {
        return kindOf(node) + " for " + quoted(controlled);
      }
    }
    String said = kindOf(node) + (name.isEmpty() ? "" : " " + quoted(name));
    if (node instanceof FailureMode) {
      List<Node> path = outline.path(id);
      String item = of(path.get(path.size() - 3));
      return item.isEmpty() ? said : said + " (" + item + ")";
    }
    return said;
  }

  static String link(Change.Link link, Outline outline) {
    return "the link from " + inFull(link.id(), outline) + " to " + inFull(link.target(), outline);
  }

  static String quoted(String text) {
    return "\"" + text + "\"";
  }
}
