package dev.faultline.internal.formats.xlsx.back;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.form.Content;
import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.xlsx.CellText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Makes the edits in a part's cells to its exported nodes, or makes new nodes of them. */
final class NodeEdits {
  private final Worksheet exported;
  private final Scheme scheme;
  private final Notices notices;
  private final CellReading reading;
  private final GoverningRatings ratings;
  private final NewIds ids;

  NodeEdits(Worksheet exported, NewIds ids, Notices notices) {
    this.exported = exported;
    this.ids = ids;
    this.notices = notices;
    scheme = exported.analysis().scheme();
    reading = new CellReading(scheme, notices);
    ratings =
        new GoverningRatings(
            scheme,
            new Assessor(FailureNet.ignoredIn(exported.analysis())),
            exported.assessor(),
            reading);
  }

  /** A part's cells, with a notice for each whose content is not taken as it stands. */
  List<Entry> entriesOf(Part part) {
    List<Entry> entries = part.entries(exported);
    for (Entry entry : entries) {
      if (entry.isLost()) {
        notices.add(
            entry.address(),
            entry.column().heading()
                + " went with the deleted first row of its block, and is kept as exported: "
                + Notices.quoted(String.valueOf(entry.was()))
                + ".");
      } else if (entry.cell().isUncomputed()) {
        notices.add(
            entry.address(), "This formula has no result, so the cell is kept as exported.");
      } else if (entry.was() instanceof String text
          && text.length() > CellText.LONGEST
          && entry.isEdited()) {
        notices.add(
            entry.address(),
            "This cell showed only the start of a longer text. What is in it now replaces the whole.");
      }
    }
    return entries;
  }

  /** The part's one node of this kind, without children. */
  Node node(Kind kind, Part part, List<Entry> entries, NodeId parent) {
    Node was = part.node(kind);
    Fields fields = was == null ? Fields.NONE : was.fields();
    for (Entry entry : entries) {
      if (entry.column().kind() == kind && entry.column().field() != null && entry.isEdited()) {
        fields = reading.apply(entry, fields);
      }
    }
    return kind.node(
        was == null
            ? ids.under(parent, kind, requireNonNullElse(fields.get(Node.TEXT), ""))
            : was.id(),
        fields);
  }

  /** The part's effects or controls. */
  List<? extends Node> listed(Kind kind, Part part, List<Entry> all, NodeId parent) {
    List<Entry> entries = all.stream().filter(entry -> entry.column().kind() == kind).toList();
    if (entries.stream().noneMatch(Entry::isEdited)) {
      return part.nodes(kind);
    }
    ListedNodes listed =
        new ListedNodes(
            kind,
            part.nodes(kind),
            parent,
            ids,
            kind == Kind.EFFECT ? scheme.severity() : scheme.detection());
    FormRow origin = part.origin();
    for (boolean wordings : List.of(true, false)) {
      for (Entry entry : entries) {
        if (entry.isEdited()
            && entry.column().content() == Content.TEXT
            && wordings == (entry.meaning() != Meaning.EXTRA)) {
          Map<NodeId, String> was =
              origin == null ? Map.of() : exported.entries(entry.column(), origin);
          if (wordings) {
            listed.reword(entry, was, notices);
          } else {
            listed.setExtra(entry, was);
          }
        }
      }
    }
    ratings.settle(listed, entries);
    return listed.kept();
  }

  /** One action, or two where a row has both a prevention and a detection action. */
  List<Node> actions(Part part, NodeId cause) {
    List<Entry> entries = entriesOf(part);
    List<Entry> wordings =
        entries.stream()
            .filter(
                entry ->
                    entry.meaning() == Meaning.PREVENTION_ACTION
                        || entry.meaning() == Meaning.DETECTION_ACTION)
            .toList();
    Node action = node(Kind.ACTION, part, entries, cause);
    if (wordings.stream().noneMatch(Entry::isEdited)) {
      return List.of(action);
    }
    List<Node> actions = new ArrayList<>();
    for (Entry entry :
        wordings.stream()
            .filter(each -> !each.cell().isEmpty())
            .sorted(Comparator.comparing(each -> each.was() == null))
            .toList()) {
      Node own = actions.isEmpty() ? action : companionOf(action, cause, entry);
      Fields fields =
          own.fields()
              .with(Node.TEXT, entry.isEdited() ? entry.cell().text() : (String) entry.was());
      Purpose purpose =
          entry.meaning() == Meaning.PREVENTION_ACTION ? Purpose.PREVENTION : Purpose.DETECTION;
      actions.add(
          own.withFields(entry.was() == null ? fields.with(Action.PURPOSE, purpose) : fields));
    }
    return actions.isEmpty() ? List.of(action) : actions;
  }

  /** The second action of a row shares who does it, by when, and how far it has come. */
  private Node companionOf(Node action, NodeId cause, Entry wording) {
    return new Action(
        ids.under(cause, Kind.ACTION, wording.cell().text()),
        Fields.of(Action.OWNER, action.get(Action.OWNER))
            .with(Action.DUE, action.get(Action.DUE))
            .with(Action.STATUS, action.get(Action.STATUS))
            .with(Action.COMPLETED, action.get(Action.COMPLETED)));
  }
}
