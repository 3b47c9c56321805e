package dev.faultline.internal.server.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.NotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import tools.jackson.databind.json.JsonMapper;

/**
 * One client's stream. Anyone may add to its backlog at no cost; only {@link #serve} asks the store
 * or writes to the network, and so only that can be held up.
 */
final class Listener {
  /**
   * What a client may know, asked afresh each time.
   *
   * @param signedIn false after a sign-out, or once a token is revoked
   */
  record Rights(BooleanSupplier signedIn, Predicate<String> maySee) {}

  private final SseEmitter emitter;
  private final Set<String> watched = ConcurrentHashMap.newKeySet();
  private final Rights rights;
  private final Analyses analyses;
  private final Backlog backlog = new Backlog();

  /** The version that it was last told, of each analysis that it has been greeted for. */
  private final Map<String, Long> told = new HashMap<>();

  private final AtomicBoolean serving = new AtomicBoolean();
  private final AtomicBoolean checkDue = new AtomicBoolean(true);
  private volatile boolean ending;
  private volatile boolean ended;

  Listener(SseEmitter emitter, Set<String> analysisIds, Rights rights, Analyses analyses) {
    this.emitter = emitter;
    this.rights = rights;
    this.analyses = analyses;
    watched.addAll(analysisIds);
    emitter.onCompletion(() -> ended = true);
  }

  Set<String> watched() {
    return watched;
  }

  void tell(Event event) {
    if (watched.contains(event.analysis()) && !backlog.add(event)) {
      end();
    }
  }

  /** The next serving looks at the store itself, and sends at least a sign of life. */
  void check() {
    checkDue.set(true);
  }

  void end() {
    ending = true;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Whether there is work that no thread is on. If so, the caller must have it served. */
  boolean claim() {
    return (ending || checkDue.get() || !backlog.isEmpty()) && serving.compareAndSet(false, true);
  }

  void serve() {
    try {
      boolean checking = checkDue.getAndSet(false);
      if (ending || (checking && !rights.signedIn().getAsBoolean())) {
        close();
        return;
      }
      send(due(checking));
      if (watched.isEmpty()) {
        close();
      }
    } catch (IOException clientHasGone) {
      ended = true;
    } catch (RuntimeException storeOrStreamHasFailed) {
      close();
    } finally {
      serving.set(false);
    }
  }

  private void close() {
    ended = true;
    emitter.complete();
  }

  private List<Event> due(boolean checking) {
    Map<String, List<Event>> waiting =
        backlog.take().stream().collect(Collectors.groupingBy(Event::analysis));
    List<Event> due = new ArrayList<>();
    for (String analysis : watched) {
      List<Event> events = waiting.getOrDefault(analysis, List.of());
      if (checking || !events.isEmpty()) {
        due.addAll(dueOf(analysis, events, checking));
      }
    }
    return due;
  }

  private List<Event> dueOf(String analysis, List<Event> waiting, boolean checking) {
    try {
      if (rights.maySee().test(analysis)) {
        Stream<Event> found = checking ? Stream.of(standing(analysis)) : Stream.of();
        return Stream.concat(found, waiting.stream()).filter(this::isNews).toList();
      }
    } catch (NotFoundException deleted) {
      // It is told just as of one that it may not see.
    }
    watched.remove(analysis);
    return List.of(new Event.Gone(analysis));
  }

  private Event standing(String analysis) {
    long version = analyses.version(analysis);
    return told.putIfAbsent(analysis, version) == null
        ? new Event.Ready(analysis, version)
        : new Event.Version(analysis, version);
  }

  private boolean isNews(Event event) {
    if (event instanceof Event.Version latest) {
      if (latest.version() <= told.getOrDefault(latest.analysis(), -1L)) {
        return false;
      }
      told.put(latest.analysis(), latest.version());
    }
    return true;
  }

  /** In one write. With nothing to tell, a ping keeps proxies from closing the connection. */
  private void send(List<Event> events) throws IOException {
    Stream<String> lines =
        events.isEmpty()
            ? Stream.of("{\"type\":\"ping\"}")
            : events.stream().map(JsonMapper.shared()::writeValueAsString);
    byte[] text = lines.collect(joining("\n\ndata:")).getBytes(UTF_8);
    emitter.send(SseEmitter.event().data(text, MediaType.APPLICATION_OCTET_STREAM));
  }
}
