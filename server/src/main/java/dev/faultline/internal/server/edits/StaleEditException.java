package dev.faultline.internal.server.edits;

import dev.faultline.internal.core.BadInputException;
import java.util.List;

/** An edit was refused, as some of its changes conflict with what has been saved meanwhile. */
final class StaleEditException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final long version;
  private final transient List<Conflict> conflicts;

  StaleEditException(long version, List<Conflict> conflicts) {
    super(conflicts.get(0).message());
    this.version = version;
    this.conflicts = conflicts;
  }

  long version() {
    return version;
  }

  List<Conflict> conflicts() {
    return conflicts;
  }
}
