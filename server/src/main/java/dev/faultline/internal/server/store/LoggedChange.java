package dev.faultline.internal.server.store;

import dev.faultline.internal.core.change.Change;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change of a saved edit, with the wording that its nodes had then.
 *
 * @param ordinal its place in the edit, from 0
 * @param subject the trail down to the node that it is about
 * @param target the trail to what was linked or unlinked, or to the parent that a move has left
 */
public record LoggedChange(
    long version,
    int ordinal,
    Instant time,
    @Nullable Author author,
    Change change,
    List<Mention> subject,
    List<Mention> target) {}
