package dev.faultline.internal.server.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What one client has yet to be told. Only the latest on each subject is kept, so it stays small.
 */
final class Backlog {
  private static final int MOST = 20_000;

  private final Map<List<Object>, Event> events = new LinkedHashMap<>();

  /** Returns false where the client is hopelessly behind, and had better start afresh. */
  synchronized boolean add(Event event) {
    if (events.size() >= MOST) {
      return false;
    }
    events.merge(event.subject(), event, Backlog::later);
    return true;
  }

  /** Word of another server's edit can come after that of a later one made here. */
  private static Event later(Event waiting, Event arrived) {
    return waiting instanceof Event.Version first
            && arrived instanceof Event.Version second
            && first.version() > second.version()
        ? waiting
        : arrived;
  }

  synchronized boolean isEmpty() {
    return events.isEmpty();
  }

  synchronized List<Event> take() {
    List<Event> taken = List.copyOf(events.values());
    events.clear();
    return taken;
  }
}
