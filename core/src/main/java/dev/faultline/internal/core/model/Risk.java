package dev.faultline.internal.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One cause of one failure mode, with all that stands above it. A mode with no cause yet is one
 * risk too.
 *
 * @param items the item that fails, after the items that it is part of
 * @param effects those that it is rated against
 */
public record Risk(
    List<Item> items,
    Function function,
    FailureMode mode,
    @Nullable Cause cause,
    List<Effect> effects) {
  /** Up to this many, going through a mode's effects for each cause is quicker than an index. */
  private static final int FEW_EFFECTS = 16;

  public Risk(List<Item> items, Function function, FailureMode mode, @Nullable Cause cause) {
    this(items, function, mode, cause, mode.effectsOf(cause));
  }

  /** In worksheet order. */
  public static List<Risk> allIn(Analysis analysis) {
    List<Risk> risks = new ArrayList<>();
    analysis.items().forEach(item -> collect(List.of(item), risks));
    return risks;
  }

  public static List<Risk> allOf(List<Item> items, Function function, FailureMode mode) {
    if (mode.causes().isEmpty()) {
      return List.of(new Risk(items, function, mode, null));
    }
    List<Risk> risks = new ArrayList<>(mode.causes().size());
    Map<NodeId, Effect> byId =
        mode.effects().size() <= FEW_EFFECTS
            ? Map.of()
            : mode.effects().stream().collect(Collectors.toMap(Effect::id, effect -> effect));
    for (Cause cause : mode.causes()) {
      List<NodeId> named = cause.list(Cause.LEADS_TO);
      Effect only = named.size() == 1 ? byId.get(named.get(0)) : null;
      risks.add(
          new Risk(
              items, function, mode, cause, only == null ? mode.effectsOf(cause) : List.of(only)));
    }
    return risks;
  }

  private static void collect(List<Item> path, List<Risk> risks) {
    Item item = path.get(path.size() - 1);
    for (Function function : item.functions()) {
      for (FailureMode mode : function.modes()) {
        risks.addAll(allOf(path, function, mode));
      }
    }
    for (Item part : item.items()) {
      collect(Stream.concat(path.stream(), Stream.of(part)).toList(), risks);
    }
  }

  /** The cause, or the mode while it has none. */
  public Node node() {
    return cause == null ? mode : cause;
  }

  public NodeId id() {
    return node().id();
  }

  public Item item() {
    return items.get(items.size() - 1);
  }

  public List<Control> controls() {
    return cause == null ? List.of() : cause.controls();
  }

  public List<Action> actions() {
    return cause == null ? List.of() : cause.actions();
  }

  /** A field of the cause; null where the mode has none yet. */
  public <T> @Nullable T ofCause(Field<T> field) {
    return cause == null ? null : cause.get(field);
  }

  /** The nodes of one kind that make up this risk. */
  public List<? extends Node> nodesOf(Kind kind) {
    return switch (kind) {
      case ITEM -> List.of(item());
      case FUNCTION -> List.of(function);
      case MODE -> List.of(mode);
      case EFFECT -> effects();
      case CAUSE -> cause == null ? List.of() : List.of(cause);
      case CONTROL -> controls();
      case ACTION -> actions();
      case ANALYSIS, COLUMN, LOSS_STATEMENT, CHARACTERISTIC, PLAN_ROW -> List.of();
    };
  }

  /** The row that it was read from, if it came from a sheet. */
  public @Nullable String source() {
    return cause == null ? mode.get(FailureMode.SOURCE) : cause.get(Cause.SOURCE);
  }

  /** The risk class of the nearest item that has one. */
  public @Nullable String riskClassId() {
    String nearest = null;
    for (Item item : items) {
      String own = item.get(Item.RISK_CLASS);
      nearest = own == null ? nearest : own;
    }
    return nearest;
  }
}
