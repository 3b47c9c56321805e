package dev.faultline.internal.server.edits;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.server.store.Edit;
import java.util.List;

/**
 * An edit that has been committed.
 *
 * @param inverse sent as a new edit, these take it back
 */
public record SavedEdit(long version, List<Change> changes, List<Change> inverse) {
  public static SavedEdit of(Edit edit) {
    return new SavedEdit(edit.version(), edit.changes(), edit.inverse());
  }
}
