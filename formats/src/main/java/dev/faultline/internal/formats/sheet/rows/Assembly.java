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
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes nodes of drafts, and records where each came from. */
final class Assembly {
  private static final int COMPARED_IN_ORDER = 8;

  private static final char FIRST_COMBINING_MARK = 0x300;

  private final Origins origins;

  Assembly(Origins origins) {
    this.origins = origins;
  }

  List<Item> items(List<Draft> drafts, NodeId parent) {
    return all(
        drafts,
        Kind.ITEM,
        parent,
        (draft, id) -> new Item(id, draft.fields, functions(draft, id), items(draft.children, id)));
  }

  private List<Function> functions(Draft item, NodeId parent) {
    return all(
        item.children,
        Kind.FUNCTION,
        parent,
        (draft, id) ->
            new Function(id, draft.fields, all(draft.children, Kind.MODE, id, this::mode)));
  }

  private FailureMode mode(Draft mode, NodeId id) {
    List<Effect> effects =
        all(mode.children, Kind.EFFECT, id, (draft, own) -> new Effect(own, draft.fields));
    return new FailureMode(
        id,
        mode.fields,
        effects,
        all(mode.children, Kind.CAUSE, id, (draft, own) -> cause(draft, own, effects.size())));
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
        all(cause.children, Kind.CONTROL, id, (draft, own) -> new Control(own, draft.fields)),
        all(cause.children, Kind.ACTION, id, (draft, own) -> new Action(own, draft.fields)));
  }

  private interface Maker<N> {
    N make(Draft draft, NodeId id);
  }

  private <N> List<N> all(List<Draft> drafts, Kind kind, NodeId parent, Maker<N> maker) {
    List<N> nodes = new ArrayList<>(Math.min(drafts.size(), 4));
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
        NodeId id = parent.child(kind, wording, repeat);
        draft.id = id;
        origins.add(id, draft.line, draft.column);
        nodes.add(maker.make(draft, id));
      }
    }
    return nodes;
  }

  private static int repeatsBefore(List<Draft> drafts, int at, String wording) {
    int repeats = 0;
    for (int before = 0; before < at; before++) {
      Draft sibling = drafts.get(before);
      repeats += sibling.kind == drafts.get(at).kind && wording(sibling).equals(wording) ? 1 : 0;
    }
    return repeats;
  }

  /** An accent can be stored as part of its letter or after it, and the id is the same for both. */
  private static String composed(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= FIRST_COMBINING_MARK) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  private static String wording(Draft draft) {
    String text = composed(draft.text());
    return text.isEmpty() && draft.kind == Kind.ITEM
        ? requireNonNullElse(draft.fields.get(Item.NUMBER), "")
        : text;
  }
}
