package dev.faultline.internal.core.net;

import dev.faultline.internal.core.model.NodeId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable map that is cheap to alter: recent changes lie on top of a base that is shared. */
final class Layers<V> {
  private static final int MOST_ON_TOP = 512;

  private final Map<NodeId, V> base;
  private final Map<NodeId, Optional<V>> top;

  /** Takes the map over. */
  Layers(Map<NodeId, V> base) {
    this(base, Map.of());
  }

  private Layers(Map<NodeId, V> base, Map<NodeId, Optional<V>> top) {
    this.base = base;
    this.top = top;
  }

  @Nullable V get(NodeId id) {
    Optional<V> recent = top.get(id);
    return recent == null ? base.get(id) : recent.orElse(null);
  }

  /** An empty value takes its key out. */
  Layers<V> with(Map<NodeId, Optional<V>> changes) {
    if (changes.isEmpty()) {
      return this;
    }
    Map<NodeId, Optional<V>> recent = new HashMap<>(top);
    recent.putAll(changes);
    if (recent.size() <= MOST_ON_TOP) {
      return new Layers<>(base, recent);
    }
    Map<NodeId, V> all = new HashMap<>(base);
    recent.forEach((id, value) -> all.compute(id, (key, old) -> value.orElse(null)));
    return new Layers<>(all);
  }
}
