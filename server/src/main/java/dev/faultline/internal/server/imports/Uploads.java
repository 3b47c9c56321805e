package dev.faultline.internal.server.imports;

import dev.faultline.internal.server.store.NotFoundException;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/**
 * The files that wait to be imported. They can be large, and one that is let go only has to be
 * chosen again.
 */
final class Uploads {
  private static final int MOST = 8;

  /** The one that was used longest ago comes first. */
  private final Map<String, SoftReference<Upload>> waiting = new LinkedHashMap<>(16, 0.75f, true);

  synchronized String add(Upload upload) {
    if (waiting.size() == MOST) {
      remove(waiting.keySet().iterator().next());
    }
    String id = UUID.randomUUID().toString();
    waiting.put(id, new SoftReference<>(upload));
    return id;
  }

  synchronized Upload get(String id) {
    SoftReference<Upload> held = waiting.get(id);
    Upload upload = held == null ? null : held.get();
    if (upload == null) {
      throw new NotFoundException(
          "This file is no longer waiting to be imported. Choose it again.");
    }
    return upload;
  }

  synchronized void remove(String id) {
    waiting.remove(id);
  }
}
