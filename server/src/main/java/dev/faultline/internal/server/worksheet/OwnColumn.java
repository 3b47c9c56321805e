package dev.faultline.internal.server.worksheet;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.server.store.AnalysisView;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the team's columns. Its values are kept under its name, so they go where the name goes.
 */
final class OwnColumn {
  private final AnalysisView view;
  private final Column column;
  private final List<Node> filled = new ArrayList<>();

  OwnColumn(AnalysisView view, Node node) {
    if (!(node instanceof Column own)) {
      throw new BadInputException("This is " + node.kind().withArticle() + ", not a column.");
    }
    this.view = view;
    column = own;
    view.analysis()
        .walk(
            each -> {
              if (each.kind() == own.belongsTo() && each.get(own.field()) != null) {
                filled.add(each);
              }
            });
  }

  List<Change> renamed(String name) {
    if (name.isEmpty()) {
      throw new BadInputException("A column needs a name.");
    }
    if (view.analysis().columns().stream().anyMatch(other -> other.text().equals(name))) {
      throw new BadInputException("There is a column \"" + name + "\" already.");
    }
    List<Change> changes = cleared();
    for (Node node : filled) {
      changes.add(Change.Set.of(node, Node.EXTRA.field(name), node.get(column.field())));
    }
    changes.add(Change.Set.of(column, Node.TEXT, name));
    return changes;
  }

  List<Change> removed() {
    List<Change> changes = cleared();
    changes.add(new Change.Remove(view.placeOf(column.id()), column));
    return changes;
  }

  private List<Change> cleared() {
    List<Change> changes = new ArrayList<>();
    filled.forEach(node -> changes.add(Change.Set.of(node, column.field(), null)));
    return changes;
  }
}
