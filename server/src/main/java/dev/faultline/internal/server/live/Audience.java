package dev.faultline.internal.server.live;

import dev.faultline.internal.server.store.Relay;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import java.time.Clock;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** The streams that this server holds. Each is served a few times a second, if it has news. */
@Component
final class Audience {
  private static final int ROUND_MS = 150;
  private static final int CHECK_MS = 10_000;

  private final Set<Listener> listeners = new HashSet<>();
  private final Company company = new Company();
  private final Clock clock;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(daemons("faultline-rounds-"));

  /** A thread for each stream that is being written to, so that a stalled one stalls no other. */
  private final ExecutorService writers = Executors.newCachedThreadPool(daemons("faultline-live-"));

  private boolean closed;

  @SuppressWarnings("FutureReturnValueIgnored") // They run until the timer is shut down.
  Audience(Clock clock, MeterRegistry meters) {
    this.clock = clock;
    timer.scheduleWithFixedDelay(this::round, ROUND_MS, ROUND_MS, TimeUnit.MILLISECONDS);
    timer.scheduleWithFixedDelay(this::check, CHECK_MS, CHECK_MS, TimeUnit.MILLISECONDS);
    Gauge.builder("faultline.streams", this::size)
        .description("Open streams of live events")
        .register(meters);
  }

  synchronized void admit(Listener listener) {
    listeners.add(listener);
    listener.watched().forEach(analysis -> company.in(analysis).forEach(listener::tell));
    if (closed) {
      listener.end();
    }
    serve(listener);
  }

  synchronized void tell(Event event) {
    if (!(event instanceof Event.Presence presence) || company.note(presence, clock.instant())) {
      listeners.forEach(listener -> listener.tell(event));
    }
  }

  /** Each client connects again, and so catches up with what this server did not hear. */
  @EventListener(Relay.Resumed.class)
  synchronized void endAll() {
    listeners.forEach(Listener::end);
  }

  /** The web server waits for open requests before it stops, and a stream would never finish. */
  @EventListener(ContextClosedEvent.class)
  synchronized void close() {
    closed = true;
    endAll();
    round();
  }

  @PreDestroy
  void stop() {
    timer.shutdownNow();
    writers.shutdownNow();
  }

  synchronized void check() {
    company.overdue(clock.instant()).forEach(this::tell);
    listeners.forEach(Listener::check);
  }

  private synchronized int size() {
    return listeners.size();
  }

  private synchronized void round() {
    listeners.removeIf(Listener::hasEnded);
    listeners.forEach(this::serve);
  }

  private void serve(Listener listener) {
    if (listener.claim()) {
      writers.execute(listener::serve);
    }
  }

  private static CustomizableThreadFactory daemons(String prefix) {
    CustomizableThreadFactory threads = new CustomizableThreadFactory(prefix);
    threads.setDaemon(true);
    return threads;
  }
}
