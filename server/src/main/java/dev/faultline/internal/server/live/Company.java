package dev.faultline.internal.server.live;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the open windows are. Each repeats its position every ten seconds, so a new server soon
 * knows them all, and one that has fallen silent has left.
 */
final class Company {
  private record Seen(Event.Presence presence, Instant at) {}

  private static final Duration SILENCE = Duration.ofSeconds(30);
  private static final int MOST_WINDOWS = 10_000;

  private final Map<List<Object>, Seen> windows = new HashMap<>();

  /** Returns whether it is news. */
  boolean note(Event.Presence presence, Instant now) {
    List<Object> window = presence.subject();
    if (presence.position() == null) {
      return windows.remove(window) != null;
    }
    if (windows.size() >= MOST_WINDOWS && !windows.containsKey(window)) {
      return false;
    }
    Seen before = windows.put(window, new Seen(presence, now));
    return before == null || !before.presence().equals(presence);
  }

  List<Event.Presence> in(String analysis) {
    return windows.values().stream()
        .map(Seen::presence)
        .filter(presence -> presence.analysis().equals(analysis))
        .toList();
  }

  /** The farewells that silent windows did not send. */
  List<Event.Presence> overdue(Instant now) {
    Instant limit = now.minus(SILENCE);
    return windows.values().stream()
        .filter(seen -> seen.at().isBefore(limit))
        .map(seen -> seen.presence().left())
        .toList();
  }
}
