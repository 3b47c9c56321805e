package dev.faultline.internal.formats.xlsx.back;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.LoopException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.formats.xlsx.Marks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Takes away the links of the failure net that edits to a sheet have made impossible, and says so.
 */
final class NetRepair {
  private final FailureNet exported;
  private final Map<NodeId, Part> places;
  private final Notices notices;
  private final List<Change.Link> links = new ArrayList<>();

  NetRepair(FailureNet exported, Map<NodeId, Part> places, Notices notices) {
    this.exported = exported;
    this.places = places;
    this.notices = notices;
  }

  Analysis of(Analysis assembled) {
    if (exported.isEmpty()) {
      return assembled;
    }
    Editor editor = new Editor((Analysis) unlinked(assembled));
    try {
      editor.apply(links);
    } catch (BadInputException someImpossible) {
      // Those that stand where they stood go first, so that it is a moved one that gives way.
      links.sort(Comparator.comparing(link -> hasMoved(link, editor)));
      links.forEach(link -> relink(link, editor));
    }
    return editor.analysis();
  }

  private Node unlinked(Node node) {
    node.list(Cause.LINKED_MODES)
        .forEach(target -> links.add(new Change.Link(node.id(), Cause.LINKED_MODES, target, true)));
    return node.kind()
        .node(
            node.id(),
            node.fields().with(Cause.LINKED_MODES, null),
            node.children().stream().map(this::unlinked).toList());
  }

  private boolean hasMoved(Change.Link link, Editor editor) {
    Failure mode = exported.find(editor.placeOf(link.id()).parent());
    return mode == null
        || mode.mode().children().stream().noneMatch(end -> end.id().equals(link.id()));
  }

  private void relink(Change.Link link, Editor editor) {
    try {
      editor.apply(List.of(link));
    } catch (LoopException loop) {
      report(link, "it would close a loop: " + loop.words());
    } catch (BadInputException impossible) {
      report(
          link,
          editor.find(link.target()) == null
              ? "that failure mode has been deleted"
              : "this row now belongs to that failure mode");
    }
  }

  private void report(Change.Link link, String why) {
    Part part = places.get(link.id());
    String target = requireNonNull(exported.find(link.target())).name().words();
    notices.add(
        part == null ? Marks.WORKSHEET : part.address(),
        "The link to "
            + target
            + " is taken away, since "
            + why
            + ". No severity flows along it any more.");
  }
}
