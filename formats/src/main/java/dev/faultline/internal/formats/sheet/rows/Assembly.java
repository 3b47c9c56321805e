package dev.faultline.internal.formats.sheet.rows;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes nodes of drafts, and records where each came from. */
final class Assembly {
  private static final int COMPARED_IN_ORDER = 8;

  private static final int IN_A_PIECE = 256;

  private final List<Origins.Origin> origins = new ArrayList<>();

  private Assembly() {}

  static List<Item> itemsOf(List<Draft> drafts, Origins origins) {
    Assembly assembly = new Assembly();
    List<Item> items = assembly.all(drafts, Kind.ITEM, NodeId.ROOT, Assembly::item);
    origins.addAll(assembly.origins);
    return items;
  }

  private Item item(Draft item, NodeId id) {
    return new Item(
        id,
        item.fields,
        all(item.children, Kind.FUNCTION, id, Assembly::function),
        all(item.children, Kind.ITEM, id, Assembly::item));
  }

  private Function function(Draft function, NodeId id) {
    return new Function(id, function.fields, all(function.children, Kind.MODE, id, Assembly::mode));
  }

  private FailureMode mode(Draft mode, NodeId id) {
    List<Effect> effects =
        all(mode.children, Kind.EFFECT, id, (any, draft, own) -> new Effect(own, draft.fields));
    return new FailureMode(
        id,
        mode.fields,
        effects,
        all(
            mode.children,
            Kind.CAUSE,
            id,
            (assembly, draft, own) -> assembly.cause(draft, own, effects.size())));
  }

  private Cause cause(Draft cause, NodeId id, int effects) {
    Fields fields = cause.fields;
    if (!cause.leadsTo.isEmpty() && cause.leadsTo.size() < effects) {
      List<NodeId> ids = new ArrayList<>(cause.leadsTo.size());
      cause.leadsTo.forEach(effect -> ids.add(requireNonNull(effect.id)));
      fields = fields.with(Cause.LEADS_TO, ids);
    }
    return new Cause(
        id,
        fields,
        all(cause.children, Kind.CONTROL, id, (any, draft, own) -> new Control(own, draft.fields)),
        all(cause.children, Kind.ACTION, id, (any, draft, own) -> new Action(own, draft.fields)));
  }

  private interface Maker<N> {
    N make(Assembly assembly, Draft draft, NodeId id);
  }

  private <N> List<N> all(List<Draft> drafts, Kind kind, NodeId parent, Maker<N> maker) {
    identify(drafts, kind, parent);
    if (drafts.size() <= IN_A_PIECE) {
      return made(drafts, kind, maker);
    }
    record Piece<M>(List<M> nodes, List<Origins.Origin> origins) {}
    List<N> nodes = new ArrayList<>(drafts.size());
    for (Piece<N> piece :
        IntStream.rangeClosed(0, drafts.size() / IN_A_PIECE)
            .parallel()
            .mapToObj(
                at ->
                    drafts.subList(at * IN_A_PIECE, Math.min(drafts.size(), (at + 1) * IN_A_PIECE)))
            .map(
                some -> {
                  Assembly own = new Assembly();
                  return new Piece<>(own.made(some, kind, maker), own.origins);
                })
            .toList()) {
      nodes.addAll(piece.nodes());
      origins.addAll(piece.origins());
    }
    return nodes;
  }

  /**
   * Most nodes have no child of a kind, or one or two, and the model keeps such a list as it is.
   */
  private <N> List<N> made(List<Draft> drafts, Kind kind, Maker<N> maker) {
    List<N> nodes = List.of();
    for (int at = 0; at < drafts.size(); at++) {
      Draft draft = drafts.get(at);
      if (draft.kind == kind) {
        NodeId id = requireNonNull(draft.id);
        origins.add(new Origins.Origin(id, draft.line, draft.column));
        N node = maker.make(this, draft, id);
        if (nodes.size() < 2) {
          nodes = nodes.isEmpty() ? List.of(node) : List.of(nodes.get(0), node);
        } else {
          nodes = nodes.size() == 2 ? new ArrayList<>(nodes) : nodes;
          nodes.add(node);
        }
      }
    }
    return nodes;
  }

  private static void identify(List<Draft> drafts, Kind kind, NodeId parent) {
    Map<String, Integer> repeats = drafts.size() > COMPARED_IN_ORDER ? new HashMap<>() : null;
    for (int at = 0; at < drafts.size(); at++) {
      Draft draft = drafts.get(at);
      if (draft.kind == kind) {
        draft.finish();
        String wording = wording(draft);
        int repeat =
            repeats == null
                ? repeatsBefore(drafts, at, wording)
                : repeats.merge(wording, 1, Integer::sum) - 1;
        draft.id = parent.child(kind, wording, repeat);
      }
    }
  }

  private static int repeatsBefore(List<Draft> drafts, int at, String wording) {
    int repeats = 0;
    for (int before = 0; before < at; before++) {
      Draft sibling = drafts.get(before);
      repeats += sibling.kind == drafts.get(at).kind && wording(sibling).equals(wording) ? 1 : 0;
    }
    return repeats;
  }

  private static String wording(Draft draft) {
    String text = draft.text();
    return text.isEmpty() && draft.kind == Kind.ITEM
        ? requireNonNullElse(draft.fields.get(Item.NUMBER), "")
        : text;
  }
}
