package dev.faultline.internal.server.net;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.server.store.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A small analysis, and random edits of it that mostly bear on its failure net. */
final class NetEdits {
  private final Random random;
  private int made;

  NetEdits(long seed) {
    random = new Random(seed);
  }

  /** It has no links yet. */
  Analysis analysis(Scheme scheme) {
    return (Analysis)
        Kind.ANALYSIS.node(
            NodeId.ROOT, Analysis.blank("Net", scheme).fields(), several(Kind.ITEM, 4));
  }

  void edit(Draft draft) {
    for (int steps = 1 + random.nextInt(4); steps > 0; steps--) {
      try {
        step(draft);
      } catch (BadInputException impossible) {
        // Such as a loop; the draft is as it was.
      }
    }
  }

  private void step(Draft draft) {
    Kind end = random.nextBoolean() ? Kind.EFFECT : Kind.CAUSE;
    Node node = any(draft, end);
    Node mode = any(draft, Kind.MODE);
    List<NodeId> linked = node.list(Cause.LINKED_MODES);
    switch (random.nextInt(14)) {
      case 0 -> draft.remove((random.nextInt(3) == 0 ? mode : node).id());
      case 1 -> draft.move(node.id(), new Place(mode.id(), null));
      case 2 -> draft.move(mode.id(), new Place(any(draft, Kind.FUNCTION).id(), null));
      case 3 -> draft.move(any(draft, Kind.ITEM).id(), new Place(any(draft, Kind.ITEM).id(), null));
      case 4 -> draft.apply(List.of(new Change.Add(new Place(mode.id(), null), grown(end))));
      case 5 ->
          draft.apply(
              List.of(
                  Change.Set.of(
                      any(draft, random.nextBoolean() ? Kind.ITEM : Kind.MODE),
                      Node.TEXT,
                      "Name " + made++)));
      case 6, 7 ->
          draft.apply(
              List.of(
                  Change.Set.of(
                      any(draft, Kind.EFFECT),
                      Effect.SEVERITY,
                      random.nextInt(5) == 0 ? null : rating(11))));
      case 8 -> pairWithAnEffect(draft, mode);
      case 9 ->
          draft.apply(
              linked.stream()
                  .map(id -> new Change.Link(node.id(), Cause.LINKED_MODES, id, false))
                  .toList());
      default ->
          draft.apply(List.of(new Change.Link(node.id(), Cause.LINKED_MODES, mode.id(), true)));
    }
  }

  private void pairWithAnEffect(Draft draft, Node mode) {
    NodeId cause = pick(mode.children(Kind.CAUSE)).id();
    draft.apply(
        List.of(
            new Change.Link(cause, Cause.LEADS_TO, pick(mode.children(Kind.EFFECT)).id(), true)));
  }

  private Node grown(Kind kind) {
    NodeId id = new NodeId("n" + made++);
    Fields fields = Fields.of(Node.TEXT, "Wording of " + id);
    return switch (kind) {
      case ITEM -> kind.node(id, fields, several(Kind.FUNCTION, 1));
      case FUNCTION -> kind.node(id, fields, several(Kind.MODE, 4));
      case MODE ->
          kind.node(
              id,
              fields,
              Stream.of(Kind.EFFECT, Kind.CAUSE)
                  .flatMap(end -> several(end, random.nextInt(3)).stream())
                  .toList());
      case EFFECT -> kind.node(id, fields.with(Effect.SEVERITY, rating(10)));
      case CAUSE ->
          kind.node(id, fields.with(Cause.OCCURRENCE, rating(10)), several(Kind.CONTROL, 1));
      default -> kind.node(id, fields.with(Control.DETECTION, rating(10)));
    };
  }

  private List<Node> several(Kind kind, int count) {
    return Stream.generate(() -> grown(kind)).limit(count).toList();
  }

  private Rating rating(int most) {
    return Rating.of(1 + random.nextInt(most));
  }

  private Node any(Draft draft, Kind kind) {
    List<Node> nodes = new ArrayList<>();
    draft.view().analysis().walk(nodes::add);
    nodes.removeIf(node -> node.kind() != kind);
    return pick(nodes);
  }

  private Node pick(List<? extends Node> nodes) {
    if (nodes.isEmpty()) {
      throw new BadInputException("There is nothing to choose from.");
    }
    return nodes.get(random.nextInt(nodes.size()));
  }
}
