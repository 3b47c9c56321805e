package dev.faultline.internal.core.net;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What stands on the levels above and below a risk, by the net and else by the tree. Each answer
 * has a line for each name, and is empty where neither says. Wording that the team has typed into
 * such a column comes first, and is no concern of this class.
 */
public final class Levels {
  private final FailureNet net;
  private final Map<NodeId, String> known = new ConcurrentHashMap<>();

  public Levels(FailureNet net) {
    this.net = net;
  }

  /** For an item that is part of no other: the items whose modes its own lead to. */
  public String higherItem(Item item) {
    return net.isEmpty()
        ? ""
        : known.computeIfAbsent(
            item.id(),
            id ->
                lines(
                    item.functions().stream()
                        .flatMap(this::above)
                        .map(Failure::item)
                        .filter(upper -> !upper.id().equals(id))
                        .map(Item::name)));
  }

  /**
   * The functions that fail in turn; failing any, the one function of the item above.
   *
   * @param items the function's item, after the items that it is part of
   */
  public String higherFunction(List<Item> items, Function function) {
    String linked =
        net.isEmpty()
            ? ""
            : known.computeIfAbsent(
                function.id(), id -> lines(above(function).map(each -> each.function().text())));
    return linked.isEmpty() && items.size() > 1
        ? onlyFunctionOf(items.get(items.size() - 2))
        : linked;
  }

  /** The items of the modes that the cause is; failing any, the parts that it names. */
  public String lowerItem(Risk risk) {
    List<Failure> linked = below(risk);
    return lines(
        linked.isEmpty()
            ? partsNamedBy(risk).map(Item::name)
            : linked.stream().map(lower -> lower.item().name()));
  }

  public String lowerFunction(Risk risk) {
    List<Failure> linked = below(risk);
    return lines(
        linked.isEmpty()
            ? partsNamedBy(risk).map(Levels::onlyFunctionOf)
            : linked.stream().map(lower -> lower.function().text()));
  }

  /** For a mode with no cause yet, all that lead to it. */
  public List<Failure> below(Risk risk) {
    Cause cause = risk.cause();
    return cause == null ? net.impliedCauses(risk.mode()) : net.namedBy(cause);
  }

  private Stream<Failure> above(Function function) {
    return function.modes().stream().flatMap(mode -> net.above(mode).stream());
  }

  /** By their name, or by one of their characteristics. */
  private static Stream<Item> partsNamedBy(Risk risk) {
    String element = risk.ofCause(Cause.ELEMENT);
    List<NodeId> characteristics = risk.ofCause(Cause.CHARACTERISTICS);
    if (element != null) {
      return risk.item().items().stream()
          .filter(part -> part.name().equalsIgnoreCase(element.strip()));
    }
    return characteristics == null
        ? Stream.empty()
        : risk.item().items().stream()
            .filter(
                part ->
                    part.characteristics().stream()
                        .map(Node::id)
                        .anyMatch(characteristics::contains));
  }

  private static String onlyFunctionOf(Item item) {
    return item.functions().size() == 1 ? item.functions().get(0).text() : "";
  }

  private static String lines(Stream<String> names) {
    return names.filter(name -> !name.isBlank()).distinct().collect(joining("\n"));
  }
}
