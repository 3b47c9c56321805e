package dev.faultline.internal.server.imports;

import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.store.NotFoundException;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/**
 * The files that wait to be imported, each for the one who uploaded it. Those used last are held in
 * memory, as read. A team's server keeps the file in the store too, since the next request may go
 * to another server.
 */
@Component
final class Uploads {
  private static final int MOST = 8;

  /** The one that was used longest ago comes first. */
  private final Map<String, SoftReference<Upload>> held = new LinkedHashMap<>(16, 0.75f, true);

  private final boolean shared;
  private final StoredUploads stored;
  private final Recollection mappings;

  Uploads(Settings settings, StoredUploads stored, Recollection mappings) {
    this.shared = settings.accounts() || settings.database() != null;
    this.stored = stored;
    this.mappings = mappings;
  }

  String add(Caller caller, String fileName, byte[] content, Workbook workbook) {
    String id = UUID.randomUUID().toString();
    if (shared) {
      stored.add(caller, id, new StoredUploads.File(fileName, content));
    }
    hold(id, new Upload(fileName, workbook, mappings.of(caller)));
    return id;
  }

  Upload get(Caller caller, String id) {
    if (!shared) {
      return held(id).orElseThrow(Uploads::gone);
    }
    if (!stored.has(caller, id)) {
      throw gone();
    }
    return held(id).or(() -> readAgain(caller, id)).orElseThrow(Uploads::gone);
  }

  void remove(String id) {
    stored.remove(id);
    synchronized (held) {
      held.remove(id);
    }
  }

  private Optional<Upload> readAgain(Caller caller, String id) {
    return stored
        .get(id)
        .map(
            file -> {
              Workbook workbook = Workbook.read(file.content(), file.name());
              return hold(id, new Upload(file.name(), workbook, mappings.of(caller)));
            });
  }

  private Upload hold(String id, Upload upload) {
    synchronized (held) {
      if (held.size() == MOST) {
        held.remove(held.keySet().iterator().next());
      }
      held.put(id, new SoftReference<>(upload));
      return upload;
    }
  }

  private Optional<Upload> held(String id) {
    synchronized (held) {
      return Optional.ofNullable(held.get(id)).map(SoftReference::get);
    }
  }

  private static NotFoundException gone() {
    return new NotFoundException("This file is no longer waiting to be imported. Choose it again.");
  }
}
