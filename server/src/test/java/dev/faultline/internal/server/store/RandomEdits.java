package dev.faultline.internal.server.store;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.LossStatement;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.formats.json.Schemes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes changes of every sort, at random, on whatever a draft holds. */
final class RandomEdits {
  private static final List<String> WORDS =
      List.of("Seal", "水泵 🔧", "it's \"so\"\n", "a\0b", "half \ud83d", " ");

  private final Random random;
  private int made;

  RandomEdits(long seed) {
    random = new Random(seed);
  }

  void edit(Draft draft) {
    for (int steps = 1 + random.nextInt(random.nextInt(4) == 0 ? 30 : 3); steps > 0; steps--) {
      List<Node> nodes = new ArrayList<>();
      draft.view().analysis().walk(nodes::add);
      try {
        step(draft, pick(nodes), nodes);
      } catch (BadInputException impossible) {
        // Such as an item moved into itself; the draft is as it was.
      }
    }
  }

  private void step(Draft draft, Node node, List<Node> nodes) {
    switch (random.nextInt(8)) {
      case 0 -> draft.remove(node.id());
      case 1, 2 -> draft.move(node.id(), placeFor(node.kind(), nodes));
      case 3 -> draft.apply(List.of(link(node, nodes)));
      case 4, 5 -> draft.apply(List.of(set(node, pick(node.kind().fields()))));
      default -> {
        Kind kind = pick(List.of(Kind.values()));
        draft.apply(List.of(new Change.Add(placeFor(kind, nodes), grown(kind, 3))));
      }
    }
  }

  private Place placeFor(Kind kind, List<Node> nodes) {
    Node parent =
        pick(nodes.stream().filter(each -> each.kind().childKinds().contains(kind)).toList());
    List<? extends Node> siblings = parent.children(kind);
    int at = random.nextInt(siblings.size() + 1);
    return new Place(parent.id(), at == 0 ? null : siblings.get(at - 1).id());
  }

  private Change link(Node node, List<Node> nodes) {
    Field<List<NodeId>> field = pick(List.of(Cause.LEADS_TO, Cause.LINKED_MODES, Effect.LOSSES));
    NodeId target = pick(nodes.stream().filter(field.javaType()::isInstance).toList()).id();
    return new Change.Link(node.id(), field, target, !node.list(field).contains(target));
  }

  private <T> Change set(Node node, Field<T> field) {
    return Change.Set.of(node, field, random.nextInt(4) == 0 ? null : valueOf(field));
  }

  private Node grown(Kind kind, int depth) {
    Fields fields = Fields.NONE;
    for (Field<?> field : kind.fields()) {
      fields = with(fields, field);
    }
    List<Node> children = new ArrayList<>();
    for (Kind childKind : kind.childKinds()) {
      for (int count = depth == 0 ? 0 : random.nextInt(3); count > 0; count--) {
        children.add(grown(childKind, depth - 1));
      }
    }
    return kind.node(new NodeId("n" + made++), fields, children);
  }

  private <T> Fields with(Fields fields, Field<T> field) {
    return fields.with(field, valueOf(field));
  }

  private <T> T valueOf(Field<T> field) {
    return field.checked(
        switch (field.type()) {
          case TEXT ->
              pick(
                  field.equals(Item.RISK_CLASS)
                      ? List.of("high", "low", "unacceptable")
                      : field.equals(LossStatement.SEVERITY_CLASS) ? List.of("A", "E") : WORDS);
          case RATING -> Rating.of(1 + random.nextInt(10));
          case AMOUNT, SHARE -> random.nextDouble();
          case DATE -> LocalDate.of(2027, 1 + random.nextInt(4), 1);
          case FLAG -> random.nextBoolean();
          case CHOICE -> pick(List.of(field.javaType().getEnumConstants()));
          case TAGS -> List.of("safety");
          case LINKS -> null;
          case SCHEME -> pick(Schemes.builtIn());
        });
  }

  private <T> T pick(List<? extends T> choices) {
    if (choices.isEmpty()) {
      throw new BadInputException("There is nothing to choose from.");
    }
    return choices.get(random.nextInt(choices.size()));
  }
}
