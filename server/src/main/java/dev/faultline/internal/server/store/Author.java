package dev.faultline.internal.server.store;

import org.jspecify.annotations.Nullable;

/** Who made an edit. The name is that of the day, and outlives the account. */
public record Author(String id, String name) {
  /** Null without accounts, where nobody has an id or a name. */
  public static @Nullable Author of(@Nullable String id, @Nullable String name) {
    return id == null || name == null ? null : new Author(id, name);
  }
}
