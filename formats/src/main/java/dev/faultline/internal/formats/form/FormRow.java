package dev.faultline.internal.formats.form;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a worksheet. A risk has a row for each of its actions, and at least one. So has an
 * item or function with nothing under it.
 *
 * @param items the row's item, after the items that it is part of
 * @param totals the item's sums, where the form shows any
 * @param serial the risk's place in the worksheet, from 1
 * @param blocks by {@link Tier}, the rows that this one shares its cells with
 * @param index its place among the rows, from 0
 */
@SuppressWarnings("EnumOrdinal") // Tiers are declared from the widest down.
public record FormRow(
    List<Item> items,
    @Nullable Function function,
    @Nullable AssessedRisk risk,
    @Nullable Action action,
    @Nullable Totals totals,
    int serial,
    List<Block> blocks,
    int index) {

  /** Rows that follow one another, from the one with the index {@code first}. */
  public record Block(int first, int size) {}

  public Item item() {
    return items.get(items.size() - 1);
  }

  public Block block(Tier tier) {
    return blocks.get(tier.ordinal());
  }

  /** How many rows a cell of this tier takes from here down; 0 where it started above. */
  public int span(Tier tier) {
    Block block = block(tier);
    return block.first() == index ? block.size() : 0;
  }

  /** The row's nodes of one kind. */
  public List<? extends Node> nodes(Kind kind) {
    return switch (kind) {
      case ITEM -> List.of(item());
      case FUNCTION -> function == null ? List.of() : List.of(function);
      case ACTION -> action == null ? List.of() : List.of(action);
      default -> risk == null ? List.of() : risk.risk().nodesOf(kind);
    };
  }

  /** The id of the risk; in a row without one, of the function or else the item. */
  public NodeId id() {
    return risk != null ? risk.risk().id() : function != null ? function.id() : item().id();
  }
}
