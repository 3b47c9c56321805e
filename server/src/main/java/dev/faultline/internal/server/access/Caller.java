package dev.faultline.internal.server.access;

import io.swagger.v3.oas.annotations.Hidden;
import org.jspecify.annotations.Nullable;

/** Who sent a request; a route takes it as an argument. Id and name are null without accounts. */
@Hidden
public record Caller(@Nullable String accountId, @Nullable String name, boolean administrator) {
  /** Whoever uses a server without accounts. */
  public static final Caller LOCAL = new Caller(null, null, true);
}
