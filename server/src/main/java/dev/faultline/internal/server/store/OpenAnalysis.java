package dev.faultline.internal.server.store;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One analysis in memory. All use of it is under its lock. */
final class OpenAnalysis implements AnalysisView {
  private final String id;
  private final NodeRows nodes;
  private final EditLog log;
  private final ReentrantLock lock = new ReentrantLock(true);
  private final Lock readersQueue = new ReentrantLock(true);
  private final Map<Class<?>, Object> kept = new HashMap<>();
  private @Nullable Editor editor;
  private long version;
  private volatile int risks;

  OpenAnalysis(String id, NodeRows nodes, EditLog log) {
    this.id = id;
    this.nodes = nodes;
    this.log = log;
  }

  <T> T locked(Supplier<T> work) {
    lock.lock();
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }

  /**
   * Each edit has every open page read again. Readers queue among themselves first, so that an edit
   * waits for one of them and not for all.
   */
  <T> T lockedBehindEdits(Supplier<T> reading) {
    if (lock.isHeldByCurrentThread()) {
      return reading.get();
    }
    readersQueue.lock();
    try {
      return locked(reading);
    } finally {
      readersQueue.unlock();
    }
  }

  void hold(Editor loaded, long loadedVersion) {
    editor = loaded;
    version = loadedVersion;
    kept.clear();
  }

  /** Another server, or a copy that the cache has let go, may have saved edits meanwhile. */
  OpenAnalysis catchUpWith(AnalysisRows.State stored) {
    risks = stored.counts().risks();
    if (editor == null) {
      Snapshot snapshot = nodes.load(id);
      hold(new Editor(snapshot.analysis()), snapshot.version());
    } else if (stored.version() > version) {
      for (Edit edit : log.between(id, version, stored.version())) {
        editor.apply(edit.changes());
        version = edit.version();
      }
    }
    return this;
  }

  Draft draft() {
    return new Draft(this, editor());
  }

  void saved(Edit edit) {
    version = Math.max(version, edit.version());
  }

  /** The next use reads it from the store again. */
  void forget() {
    editor = null;
  }

  /** A measure of the memory that it takes, readable without the lock. */
  int risks() {
    return risks;
  }

  private Editor editor() {
    return requireNonNull(editor);
  }

  @Override
  public long version() {
    return version;
  }

  @Override
  public Analysis analysis() {
    return editor().analysis();
  }

  @Override
  public @Nullable Node find(NodeId node) {
    return editor().find(node);
  }

  @Override
  public List<Node> path(NodeId node) {
    return editor().path(node);
  }

  @Override
  public Place placeOf(NodeId node) {
    return editor().placeOf(node);
  }

  @Override
  public List<Edit> editsSince(long earlier) {
    return earlier >= version ? List.of() : log.between(id, earlier, version);
  }

  @Override
  public <T> T kept(Class<T> type, Supplier<T> make) {
    Object value = kept.get(type);
    if (value == null) {
      value = make.get();
      kept.put(type, value);
    }
    return type.cast(value);
  }
}
