package dev.faultline.internal.formats.xlsx.back;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.form.Worksheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the items of the sheet back inside one another. An assembly may have no row of its own. */
final class ItemTree {
  private final NewIds ids;
  private final Notices notices;
  private final Map<NodeId, Item> items = new HashMap<>();
  private final Map<NodeId, Item> exported = new HashMap<>();
  private final Map<NodeId, NodeId> parents = new HashMap<>();
  private final Map<String, NodeId> byPath = new HashMap<>();
  private final List<NodeId> onSheet = new ArrayList<>();
  private final Map<NodeId, Entry> moved = new LinkedHashMap<>();

  ItemTree(Analysis base, NewIds ids, Notices notices) {
    this.ids = ids;
    this.notices = notices;
    base.items().forEach(item -> index(item, NodeId.ROOT, ""));
  }

  private void index(Item item, NodeId parent, String above) {
    items.put(item.id(), new Item(item.id(), item.fields(), List.of(), List.of()));
    exported.put(item.id(), item);
    parents.put(item.id(), parent);
    byPath.putIfAbsent(above + item.name(), item.id());
    item.items()
        .forEach(part -> index(part, item.id(), above + item.name() + Worksheet.PATH_SEPARATOR));
  }

  /**
   * Takes the next item of the sheet.
   *
   * @param parent the cell that names the items above it, if that was edited
   */
  void add(Item item, @Nullable Entry parent) {
    items.put(item.id(), item);
    onSheet.add(item.id());
    parents.putIfAbsent(item.id(), NodeId.ROOT);
    if (parent != null) {
      moved.put(item.id(), parent);
    }
  }

  /** The items at the top, each with its parts in the order of the sheet. */
  List<Item> items() {
    for (NodeId id : onSheet) {
      Entry parent = moved.get(id);
      String above = parent == null ? pathOf(parentOf(id)) : parent.cell().text();
      String name = requireNonNull(items.get(id)).name();
      byPath.putIfAbsent(above.isEmpty() ? name : above + Worksheet.PATH_SEPARATOR + name, id);
    }
    moved.forEach(this::move);
    Map<NodeId, Set<NodeId>> children = new HashMap<>();
    for (NodeId id : onSheet) {
      for (NodeId at = id; !at.equals(NodeId.ROOT); at = parentOf(at)) {
        children.computeIfAbsent(parentOf(at), key -> new LinkedHashSet<>()).add(at);
      }
    }
    return partsOf(NodeId.ROOT, children);
  }

  private void move(NodeId id, Entry cell) {
    NodeId parent = itemAt(cell.cell().text());
    for (NodeId above = parent; !above.equals(NodeId.ROOT); above = parentOf(above)) {
      if (above.equals(id)) {
        notices.add(
            cell.address(), "An item cannot be part of itself, so this one stays where it was.");
        return;
      }
    }
    parents.put(id, parent);
  }

  /** The item that a path names, made if there is none. */
  private NodeId itemAt(String path) {
    NodeId known = path.isEmpty() ? NodeId.ROOT : byPath.get(path);
    if (known != null) {
      return known;
    }
    List<String> names = List.of(path.split(Worksheet.PATH_SEPARATOR, 10));
    NodeId id = NodeId.ROOT;
    for (int depth = 1; depth <= names.size(); depth++) {
      NodeId parent = id;
      String name = names.get(depth - 1);
      id =
          byPath.computeIfAbsent(
              String.join(Worksheet.PATH_SEPARATOR, names.subList(0, depth)),
              key -> make(name, parent));
    }
    return id;
  }

  private NodeId make(String name, NodeId parent) {
    NodeId id = ids.under(parent, Kind.ITEM, name);
    items.put(id, new Item(id, Fields.of(Node.TEXT, name), List.of(), List.of()));
    parents.put(id, parent);
    return id;
  }

  private String pathOf(NodeId id) {
    Item item = items.get(id);
    if (item == null) {
      return "";
    }
    return parentOf(id).equals(NodeId.ROOT)
        ? item.name()
        : pathOf(parentOf(id)) + Worksheet.PATH_SEPARATOR + item.name();
  }

  private NodeId parentOf(NodeId id) {
    return parents.getOrDefault(id, NodeId.ROOT);
  }

  private List<Item> partsOf(NodeId parent, Map<NodeId, Set<NodeId>> children) {
    return children.getOrDefault(parent, Set.of()).stream()
        .map(id -> requireNonNull(items.get(id)))
        .map(item -> withPlan(item, partsOf(item.id(), children)))
        .toList();
  }

  /** No form has columns for characteristics and plan rows, so they stay as they were. */
  private Item withPlan(Item item, List<Item> parts) {
    Item old = exported.getOrDefault(item.id(), item);
    return new Item(
        item.id(), item.fields(), item.functions(), old.characteristics(), old.planRows(), parts);
  }
}
