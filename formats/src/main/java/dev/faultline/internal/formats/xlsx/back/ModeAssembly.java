package dev.faultline.internal.formats.xlsx.back;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds failure modes, so that each cause leads to the effects that stand beside it. */
final class ModeAssembly {

  private final NodeEdits edits;
  private final NewIds ids;
  private final Map<NodeId, Part> places;
  private final Notices notices;
  private final boolean showsActions;

  /** One block of rows: its effects, and the causes beside them. */
  private record Block(Part part, List<Node> effects, List<Cause> causes) {
    boolean isUntouched() {
      return effects.equals(part.nodes(Kind.EFFECT));
    }
  }

  @SuppressWarnings("UnusedVariable")
  ModeAssembly(
      Parts parts,
      NodeEdits edits,
      NewIds ids,
      Map<NodeId, Part> places,
      Notices notices,
      boolean showsActions) {

    this.edits = edits;
    this.ids = ids;
    this.places = places;
    this.notices = notices;
    this.showsActions = showsActions;
  }

  FailureMode mode(Part part, NodeId function) {
    Node mode = edits.node(Kind.MODE, part, edits.entriesOf(part), function);
    places.put(mode.id(), part);
    List<Block> blocks = part.children().stream().map(each -> block(each, mode.id())).toList();
    List<Node> effects = effectsOf(blocks, (FailureMode) part.node(Kind.MODE), mode.id());
    List<Node> further = new ArrayList<>();
    for (Block block : blocks) {
      if (block.causes().isEmpty() && block.part().origin() == null && blocks.size() > 1) {
        further.addAll(block.effects());
        notices.add(
            block.part().address(),
            "This row has an effect but no cause, so it is a further effect of the failure mode.");
      }
    }
    List<Cause> causes = new ArrayList<>();
    for (Block block : blocks) {
      block
          .causes()
          .forEach(cause -> causes.add(leading(cause, block.effects(), further, effects)));
    }
    causes.sort(
        Comparator.comparingInt(
            cause -> requireNonNull(places.get(cause.id())).lines().get(0).row()));
    List<Node> children = Stream.concat(effects.stream(), causes.stream()).toList();
    Fields fields =
        part.origin() == null
            ? mode.fields().with(FailureMode.SOURCE, part.address())
            : mode.fields();
    return (FailureMode) Kind.MODE.node(mode.id(), fields, children);
  }

  private Block block(Part part, NodeId mode) {
    List<Cause> causes = new ArrayList<>();
    for (Part each : part.children()) {
      List<Entry> entries = edits.entriesOf(each);
      if (each.node(Kind.CAUSE) == null
          && each.children().isEmpty()
          && entries.stream().noneMatch(Entry::isEdited)) {
        continue;
      }
      Cause cause = cause(each, entries, mode);
      if (each.origin() == null && !causes.isEmpty() && hasControlsOnly(entries)) {
        causes.add(joined(causes.remove(causes.size() - 1), cause));
        notices.add(
            each.address(),
            "This row has controls but no cause, so they are added to the cause above.");
      } else {
        causes.add(cause);
      }
    }
    return new Block(
        part,
        new ArrayList<>(edits.listed(Kind.EFFECT, part, edits.entriesOf(part), mode)),
        causes);
  }

  private static boolean hasControlsOnly(List<Entry> entries) {
    return entries.stream().anyMatch(Entry::isEdited)
        && entries.stream()
            .filter(Entry::isEdited)
            .allMatch(entry -> entry.column().kind() == Kind.CONTROL);
  }

  private static Cause joined(Cause cause, Cause addition) {
    return (Cause)
        Kind.CAUSE.node(
            cause.id(),
            cause.fields(),
            Stream.concat(cause.children().stream(), addition.children().stream()).toList());
  }

  private Cause cause(Part part, List<Entry> entries, NodeId mode) {
    Node cause = edits.node(Kind.CAUSE, part, entries, mode);
    Node was = part.node(Kind.CAUSE);
    places.put(cause.id(), part);
    List<Node> children = new ArrayList<>(edits.listed(Kind.CONTROL, part, entries, cause.id()));
    if (was != null && !showsActions) {
      children.addAll(was.children(Kind.ACTION));
    }
    children.forEach(child -> places.put(child.id(), part));
    for (Part each : part.children()) {
      for (Node action : edits.actions(each, cause.id())) {
        places.put(action.id(), each);
        children.add(action);
      }
    }
    return (Cause)
        Kind.CAUSE.node(
            cause.id(),
            was == null ? cause.fields().with(Cause.SOURCE, part.address()) : cause.fields(),
            children);
  }

  /**
   * Those of all blocks, and those that no row showed. An effect that stood in two blocks and is
   * edited in one becomes two.
   */
  private List<Node> effectsOf(List<Block> blocks, @Nullable FailureMode was, NodeId mode) {
    Map<NodeId, Node> effects = new LinkedHashMap<>();
    for (Block block :
        blocks.stream().sorted(Comparator.comparing(each -> !each.isUntouched())).toList()) {
      block
          .effects()
          .replaceAll(
              effect -> {
                boolean taken =
                    places.containsKey(effect.id()) && !effect.equals(effects.get(effect.id()));
                return keep(taken ? copyOf(effect, mode) : effect, block.part(), effects);
              });
    }
    List<NodeId> order = was == null ? List.of() : was.effects().stream().map(Effect::id).toList();
    int shown = effects.size();
    if (was != null && !was.causes().isEmpty()) {
      Set<Effect> led = new HashSet<>();
      was.causes().forEach(cause -> led.addAll(was.effectsOf(cause)));
      was.effects().stream()
          .filter(effect -> !led.contains(effect))
          .forEach(effect -> effects.put(effect.id(), effect));
    }
    for (Block block : blocks) {
      if (block.effects().isEmpty() && !block.causes().isEmpty() && !effects.isEmpty()) {
        // A cause that names no effect leads to all, and would take a severity that it does not
        // show.
        block
            .effects()
            .add(keep(copyOf(new Effect(mode, Fields.NONE), mode), block.part(), effects));
      }
    }
    List<Node> all = new ArrayList<>(effects.values());
    if (blocks.size() > 1 || all.size() > shown) {
      all.sort(
          Comparator.comparingInt(
              effect -> order.contains(effect.id()) ? order.indexOf(effect.id()) : order.size()));
    }
    return all;
  }

  private Node keep(Node effect, Part part, Map<NodeId, Node> effects) {
    places.putIfAbsent(effect.id(), part);
    effects.put(effect.id(), effect);
    return effect;
  }

  private Node copyOf(Node effect, NodeId mode) {
    return new Effect(ids.under(mode, Kind.EFFECT, effect.text()), effect.fields());
  }

  private static Cause leading(Cause cause, List<Node> beside, List<Node> further, List<Node> all) {
    boolean named = cause.get(Cause.LEADS_TO) != null;
    List<NodeId> effects =
        Stream.concat(beside.stream(), named ? Stream.empty() : further.stream())
            .map(Node::id)
            .distinct()
            .toList();
    return !named && effects.size() == all.size()
        ? cause
        : (Cause) cause.withFields(cause.fields().with(Cause.LEADS_TO, effects));
  }
}
