package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.plan.PlanKeeping;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds the analysis that the parts of a sheet stand for. */
final class Assembly {
  private final FoundColumns columns;
  private final Parts parts;
  private final Analysis base;
  private final Notices notices;
  private final NewIds ids;
  private final NodeEdits edits;
  private final ModeAssembly modes;
  private final Map<NodeId, Part> places = new HashMap<>();

  Assembly(FoundColumns columns, Parts parts, Worksheet exported, Notices notices) {
    this.columns = columns;
    this.parts = parts;
    this.notices = notices;
    base = exported.analysis();
    ids = new NewIds(base);
    edits = new NodeEdits(exported, ids, notices);
    boolean showsActions =
        exported.columns().stream().anyMatch(column -> column.tier() == Tier.ACTION);
    modes = new ModeAssembly(parts, edits, ids, places, notices, showsActions);
  }

  Analysis analysis(Fields header) {
    ItemTree tree = new ItemTree(base, ids, notices);
    for (Part part : parts.items()) {
      List<Entry> entries = edits.entriesOf(part);
      Node item = edits.node(Kind.ITEM, part, entries, NodeId.ROOT);
      List<Function> functions =
          part.children().stream().map(each -> function(each, item.id())).toList();
      places.put(item.id(), part);
      tree.add(
          new Item(item.id(), item.fields(), functions, List.of()),
          entries.stream()
              .filter(entry -> entry.meaning() == Meaning.PARENT_ITEM && entry.isEdited())
              .findFirst()
              .orElse(null));
    }
    List<Column> extra = new ArrayList<>(base.columns());
    for (String name : columns.added()) {
      extra.add(new Column(ids.under(NodeId.ROOT, Kind.COLUMN, name), Fields.of(Node.TEXT, name)));
    }
    return PlanKeeping.withoutLooseLinks(
        new Analysis(header, extra, base.lossStatements(), tree.items()));
  }

  private Function function(Part part, NodeId item) {
    Node function = edits.node(Kind.FUNCTION, part, edits.entriesOf(part), item);
    places.put(function.id(), part);
    return new Function(
        function.id(),
        function.fields(),
        part.children().stream().map(each -> modes.mode(each, function.id())).toList());
  }

  /** The part that each node was read from. */
  Map<NodeId, Part> places() {
    return places;
  }
}
