package dev.faultline.internal.core.net;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The net of one snapshot of an analysis. An edge runs from a lower mode up to the mode that it
 * leads to. It is stored on an effect of the lower or on a cause of the upper, and is the same edge
 * either way. Immutable. An analysis that has no links has no index.
 */
public final class FailureNet {
  private static final Comparator<Failure> BY_WORDING =
      Comparator.comparing((Failure each) -> each.mode().text()).thenComparing(Failure::id);

  /** A mode's effect or cause, as told by {@code end}, names the mode {@code target}. */
  private record Naming(NodeId mode, Kind end, NodeId target) {}

  private final Analysis analysis;
  private final Layers<Failure> failures;
  private final Layers<List<Naming>> byTarget;
  private final boolean empty;

  private FailureNet(
      Analysis analysis, Layers<Failure> failures, Layers<List<Naming>> byTarget, boolean empty) {
    this.analysis = analysis;
    this.failures = failures;
    this.byTarget = byTarget;
    this.empty = empty;
  }

  /** Reads the whole analysis. To follow edits, use {@link #after}. */
  public static FailureNet of(Analysis analysis) {
    return hasLinks(analysis.items()) ? indexed(analysis) : ignoredIn(analysis);
  }

  /** As if the analysis had no links. */
  public static FailureNet ignoredIn(Analysis analysis) {
    return new FailureNet(analysis, new Layers<>(Map.of()), new Layers<>(Map.of()), true);
  }

  /** One that can {@link #find} every mode, even while there are no links. */
  public static FailureNet indexed(Analysis analysis) {
    Map<NodeId, Failure> failures = new HashMap<>();
    Map<NodeId, List<Naming>> byTarget = new HashMap<>();
    for (Failure failure : Failure.allIn(analysis)) {
      failures.put(failure.id(), failure);
      for (Naming naming : namingsBy(failure.mode())) {
        byTarget.computeIfAbsent(naming.target(), id -> new ArrayList<>(1)).add(naming);
      }
    }
    return new FailureNet(analysis, new Layers<>(failures), new Layers<>(byTarget), false);
  }

  /** The net of another snapshot of the same analysis, at the cost of what differs. */
  @SuppressWarnings("ReferenceEquality") // Comparing by value would read all of it.
  public FailureNet after(Analysis edited) {
    if (edited == analysis) {
      return this;
    }
    TouchedModes touched = TouchedModes.between(analysis.items(), edited.items());
    if (empty) {
      return touched.after().stream().anyMatch(each -> hasLinks(each.mode()))
          ? indexed(edited)
          : ignoredIn(edited);
    }
    Map<NodeId, Optional<Failure>> placed = new HashMap<>();
    touched.before().forEach(each -> placed.put(each.id(), Optional.empty()));
    touched.after().forEach(each -> placed.put(each.id(), Optional.of(each)));
    return new FailureNet(edited, failures.with(placed), byTarget.with(renamed(touched)), false);
  }

  private Map<NodeId, Optional<List<Naming>>> renamed(TouchedModes touched) {
    Set<Naming> gone = new HashSet<>();
    touched.before().forEach(each -> gone.addAll(namingsBy(each.mode())));
    Map<NodeId, Set<Naming>> altered = new HashMap<>();
    for (Failure failure : touched.after()) {
      for (Naming naming : namingsBy(failure.mode())) {
        if (!gone.remove(naming)) {
          altered.computeIfAbsent(naming.target(), id -> new HashSet<>(namingsOf(id))).add(naming);
        }
      }
    }
    for (Naming naming : gone) {
      altered.computeIfAbsent(naming.target(), id -> new HashSet<>(namingsOf(id))).remove(naming);
    }
    Map<NodeId, Optional<List<Naming>>> changes = new HashMap<>();
    altered.forEach(
        (id, all) ->
            changes.put(id, all.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(all))));
    return changes;
  }

  public Analysis analysis() {
    return analysis;
  }

  /** If true there is no link, and nothing to {@link #find}. */
  public boolean isEmpty() {
    return empty;
  }

  public @Nullable Failure find(NodeId mode) {
    return failures.get(mode);
  }

  /** The modes that an effect or a cause links to. */
  public List<Failure> namedBy(Node end) {
    List<NodeId> ids = empty ? null : end.get(Cause.LINKED_MODES);
    return ids == null ? List.of() : found(ids.stream()).sorted(BY_WORDING).toList();
  }

  /** The modes that this one leads to. */
  public List<Failure> above(FailureMode mode) {
    return empty ? List.of() : both(mode.effects(), impliedEffects(mode));
  }

  /** The modes that lead to this one. */
  public List<Failure> below(FailureMode mode) {
    return empty ? List.of() : both(mode.causes(), impliedCauses(mode));
  }

  /** The modes above for which it has no effect of its own, as the link was made from there. */
  public List<Failure> impliedEffects(FailureMode mode) {
    return implied(mode, Kind.CAUSE, mode.effects());
  }

  /** The modes below for which it has no cause of its own. */
  public List<Failure> impliedCauses(FailureMode mode) {
    return implied(mode, Kind.EFFECT, mode.causes());
  }

  /** An effect or cause with no wording of its own goes by the modes that it links to. */
  public String wordingOf(Node end) {
    return !empty && end.text().isBlank() && end.get(Cause.LINKED_MODES) != null
        ? namedBy(end).stream().map(each -> each.mode().text()).collect(joining("; "))
        : end.text();
  }

  /** The wordings of what a risk is rated against, where only the net has them. */
  public List<String> effectsBeyond(Risk risk) {
    if (empty) {
      return List.of();
    }
    return Stream.concat(
            risk.effects().stream().filter(effect -> effect.text().isBlank()).map(this::wordingOf),
            impliedEffects(risk.mode()).stream().map(upper -> upper.mode().text()))
        .filter(text -> !text.isBlank())
        .toList();
  }

  /** The modes that some effects or causes link to. */
  public static Set<NodeId> targetsOf(List<? extends Node> ends) {
    Set<NodeId> targets = new HashSet<>();
    ends.forEach(end -> targets.addAll(end.list(Cause.LINKED_MODES)));
    return targets;
  }

  private List<Failure> both(List<? extends Node> ends, List<Failure> implied) {
    Map<NodeId, Failure> all = new LinkedHashMap<>();
    ends.forEach(end -> namedBy(end).forEach(each -> all.putIfAbsent(each.id(), each)));
    implied.forEach(each -> all.put(each.id(), each));
    return List.copyOf(all.values());
  }

  private List<Failure> implied(FailureMode mode, Kind farEnd, List<? extends Node> ownEnds) {
    List<Naming> namings = empty ? List.of() : namingsOf(mode.id());
    if (namings.isEmpty()) {
      return List.of();
    }
    Set<NodeId> own = targetsOf(ownEnds);
    return found(
            namings.stream()
                .filter(naming -> naming.end() == farEnd && !own.contains(naming.mode()))
                .map(Naming::mode))
        .sorted(BY_WORDING)
        .toList();
  }

  private Stream<Failure> found(Stream<NodeId> ids) {
    return ids.flatMap(id -> Stream.ofNullable(failures.get(id)));
  }

  private List<Naming> namingsOf(NodeId target) {
    return requireNonNullElse(byTarget.get(target), List.of());
  }

  private static List<Naming> namingsBy(FailureMode mode) {
    List<Naming> namings = new ArrayList<>();
    for (Kind end : mode.kind().childKinds()) {
      targetsOf(mode.children(end)).forEach(id -> namings.add(new Naming(mode.id(), end, id)));
    }
    return namings;
  }

  private static boolean hasLinks(List<Item> items) {
    for (Item item : items) {
      for (Function function : item.functions()) {
        for (FailureMode mode : function.modes()) {
          if (hasLinks(mode)) {
            return true;
          }
        }
      }
      if (hasLinks(item.items())) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLinks(FailureMode mode) {
    return anyLinks(mode.effects()) || anyLinks(mode.causes());
  }

  private static boolean anyLinks(List<? extends Node> ends) {
    for (Node end : ends) {
      if (end.get(Cause.LINKED_MODES) != null) {
        return true;
      }
    }
    return false;
  }
}
