package dev.faultline.internal.server.store;

import dev.faultline.internal.core.change.Change;
import java.time.Instant;
import java.util.List;

/**
 * A list of changes that was saved as one.
 *
 * @param version of the analysis after this edit; a new analysis has version 0
 * @param changes as applied, with the places where nodes really stood and went
 */
public record Edit(long version, Origin origin, Instant time, List<Change> changes) {
  public List<Change> inverse() {
    return Change.inverseOf(changes);
  }
}
