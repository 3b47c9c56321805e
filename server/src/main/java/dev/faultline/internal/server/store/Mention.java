package dev.faultline.internal.server.store;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.json.Json;
import java.util.List;

/** A node as a sentence names it. The wording is cut short where it is long. */
public record Mention(NodeId id, Kind kind, String text) {
  private static final int LONGEST = 120;

  public static Mention of(Node node) {
    String text = node instanceof Item item ? item.name() : node.text();
    if (text.codePointCount(0, text.length()) > LONGEST) {
      text = text.substring(0, text.offsetByCodePoints(0, LONGEST - 1)) + "…";
    }
    return new Mention(node.id(), node.kind(), text);
  }

  /** From the outermost item down to the node; empty for the analysis itself, or what is gone. */
  public static List<Mention> trailTo(NodeId id, AnalysisView view) {
    return view.find(id) == null
        ? List.of()
        : view.path(id).stream().skip(1).map(Mention::of).toList();
  }

  static String written(List<Mention> trail) {
    return StoredText.json(
        Json.<Mention>each(trail, each -> List.of(each.id.value(), each.kind.name(), each.text)));
  }

  static List<Mention> read(String written) {
    return ((List<?>) requireNonNull(Json.parse(written)))
        .stream().map(each -> read((List<?>) each)).toList();
  }

  private static Mention read(List<?> parts) {
    return new Mention(
        new NodeId((String) parts.get(0)),
        Kind.valueOf((String) parts.get(1)),
        (String) parts.get(2));
  }
}
