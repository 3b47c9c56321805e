package dev.faultline.internal.server.store;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * The analyses in memory. Those unused for longest are let go once they fill a third of the heap.
 */
@Component
final class OpenAnalyses {
  private static final long BYTES_A_RISK = 2_000;
  private static final long BYTES_AN_ANALYSIS = 200_000;

  private final Map<String, OpenAnalysis> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
  private final long allowance = Runtime.getRuntime().maxMemory() / 3;
  private final NodeRows nodes;
  private final EditLog log;

  OpenAnalyses(NodeRows nodes, EditLog log) {
    this.nodes = nodes;
    this.log = log;
  }

  /** The one asked for always stays, however large it is. */
  synchronized OpenAnalysis open(String id, int risks) {
    OpenAnalysis open = byLastUse.get(id);
    if (open == null) {
      makeRoomFor(bytes(risks));
      open = new OpenAnalysis(id, nodes, log);
      byLastUse.put(id, open);
    }
    return open;
  }

  synchronized void close(String id) {
    byLastUse.remove(id);
  }

  /** What answers after an outage may be a standby that lacks the latest edits. */
  @EventListener(Relay.Resumed.class)
  synchronized void closeAll() {
    byLastUse.clear();
  }

  private void makeRoomFor(long wanted) {
    long held = byLastUse.values().stream().mapToLong(open -> bytes(open.risks())).sum();
    Iterator<OpenAnalysis> oldestFirst = byLastUse.values().iterator();
    while (held + wanted > allowance && oldestFirst.hasNext()) {
      held -= bytes(oldestFirst.next().risks());
      oldestFirst.remove();
    }
  }

  private static long bytes(int risks) {
    return BYTES_AN_ANALYSIS + risks * BYTES_A_RISK;
  }
}
