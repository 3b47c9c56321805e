package dev.faultline.internal.server.edits;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.ConflictException;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.store.AnalysisView;
import dev.faultline.internal.server.store.Draft;
import dev.faultline.internal.server.store.Edit;
import dev.faultline.internal.server.store.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out one request on a draft. Where it is stale, finds every value that is. */
final class RequestedEdit {
  private final EditRequest request;
  private final Origin origin;
  private final Draft draft;
  private final AnalysisView view;
  private final Function<Long, Edit> savedEdit;

  /** Exact changes in a row are applied together, so that their order of links does not matter. */
  private final List<Change> run = new ArrayList<>();

  private @Nullable Set<NodeId> alteredByOthers;
  private int index;

  RequestedEdit(EditRequest request, Origin origin, Draft draft, Function<Long, Edit> savedEdit) {
    this.request = request;
    this.origin = origin;
    this.draft = draft;
    this.savedEdit = savedEdit;
    view = draft.view();
  }

  void carryOut() {
    try {
      for (index = 0; index < request.changes().size(); index++) {
        carryOut(request.changes().get(index));
      }
      applyRun();
    } catch (ConflictException refusal) {
      draft.discard();
      throw stale(conflictOf(refusal));
    }
  }

  private void carryOut(RequestedChange requested) {
    if (requested instanceof RequestedChange.Exact exact) {
      run.add(exact.change());
      return;
    }
    applyRun();
    if (requested instanceof RequestedChange.Removal removal) {
      checkUnaltered(existing(removal.id()));
      draft.remove(removal.id());
    } else if (requested instanceof RequestedChange.Relocation relocation) {
      existing(relocation.to().parent());
      draft.move(existing(relocation.id()).id(), relocation.to());
    } else if (requested instanceof RequestedChange.Reversal reversal) {
      draft.apply(savedEdit.apply(reversal.version()).inverse());
    }
  }

  private void applyRun() {
    draft.apply(run);
    run.clear();
  }

  private Node existing(NodeId id) {
    Node node = view.find(id);
    if (node == null) {
      draft.discard();
      throw stale(Conflict.gone(index));
    }
    return node;
  }

  private void checkUnaltered(Node node) {
    if (alteredByOthers == null) {
      alteredByOthers = alteredSince(requireNonNull(request.seenVersion()));
    }
    if (alteredByOthers.contains(node.id())) {
      draft.discard();
      String message =
          "This " + node.kind().words() + " was changed meanwhile, so it was not removed.";
      throw stale(Conflict.about(index, Conflict.Reason.ALTERED, message, node.id(), view));
    }
  }

  /** The nodes that others have altered or linked to, and all above those. */
  private Set<NodeId> alteredSince(long version) {
    return view.editsSince(version).stream()
        .filter(edit -> !edit.origin().isSameClientAs(origin))
        .flatMap(edit -> edit.changes().stream())
        .flatMap(RequestedEdit::nodesAlteredBy)
        .filter(id -> view.find(id) != null)
        .flatMap(id -> view.path(id).stream().map(Node::id))
        .collect(Collectors.toSet());
  }

  private static Stream<NodeId> nodesAlteredBy(Change change) {
    if (change instanceof Change.Remove remove) {
      return Stream.of(remove.place().parent());
    } else if (change instanceof Change.Move move) {
      return Stream.of(move.id(), move.from().parent());
    } else if (change instanceof Change.Link link) {
      return Stream.of(link.id(), link.target());
    }
    return Stream.of(change.id());
  }

  private Conflict conflictOf(ConflictException refusal) {
    Change change = refusal.change();
    int exact = request.changes().indexOf(new RequestedChange.Exact(change));
    int at = exact >= 0 ? exact : Math.min(index, request.changes().size() - 1);
    Node node = view.find(change.id());
    if (node != null && change instanceof Change.Set<?> set) {
      return Conflict.value(at, node, set.field(), view);
    }
    Conflict.Reason reason =
        change instanceof Change.Remove ? Conflict.Reason.ALTERED : Conflict.Reason.STRUCTURE;
    return Conflict.about(at, reason, String.valueOf(refusal.getMessage()), change.id(), view);
  }

  /** A paste can meet many stale values; the user settles them all at once. */
  private StaleEditException stale(Conflict first) {
    Map<Integer, Conflict> conflicts = new TreeMap<>(Map.of(first.index(), first));
    Set<List<Object>> alreadySet = new HashSet<>();
    Set<NodeId> added = new HashSet<>();
    for (int at = 0; at < request.changes().size(); at++) {
      Change change =
          request.changes().get(at) instanceof RequestedChange.Exact exact ? exact.change() : null;
      if (change instanceof Change.Add add) {
        add.node().walk(node -> added.add(node.id()));
      } else if (change instanceof Change.Set<?> set
          && !added.contains(set.id())
          && alreadySet.add(List.of(set.id(), set.field()))) {
        Node node = view.find(set.id());
        if (node == null) {
          conflicts.putIfAbsent(at, Conflict.gone(at));
        } else if (!Objects.equals(node.get(set.field()), set.from())) {
          conflicts.putIfAbsent(at, Conflict.value(at, node, set.field(), view));
        }
      }
    }
    return new StaleEditException(view.version(), List.copyOf(conflicts.values()));
  }
}
