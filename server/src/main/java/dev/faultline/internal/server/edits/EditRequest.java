package dev.faultline.internal.server.edits;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.store.Author;
import dev.faultline.internal.server.store.Origin;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An edit as a client sends it.
 *
 * @param seenVersion the version that the sender was looking at; needed to remove by id
 */
record EditRequest(
    String editId,
    @Nullable String clientId,
    @Nullable Long seenVersion,
    List<RequestedChange> changes) {
  EditRequest {
    if (changes.isEmpty() || changes.stream().anyMatch(Objects::isNull)) {
      throw new BadInputException("An edit needs at least one change, and none may be null.");
    }
    if (seenVersion == null
        && changes.stream().anyMatch(RequestedChange.Removal.class::isInstance)) {
      throw new BadInputException("To remove something by its id, give \"seenVersion\".");
    }
  }

  Origin origin(Caller caller) {
    return new Origin(editId, clientId, Author.of(caller.accountId(), caller.name()));
  }
}
