package dev.faultline.internal.server.access;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Hidden;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** Who sent a request; a route takes it as an argument. Id and name are null without accounts. */
@Hidden
public record Caller(@Nullable String accountId, @Nullable String name, boolean administrator) {
  /** Whoever uses a server without accounts. */
  public static final Caller LOCAL = new Caller(null, null, true);

  /** The one whose request this thread serves, if they have proved an account. */
  public static Optional<Caller> signedIn() {
    Authentication known = SecurityContextHolder.getContext().getAuthentication();
    return known != null && known.getPrincipal() instanceof Caller caller
        ? Optional.of(caller)
        : Optional.empty();
  }

  /** What is stored for one person alone is stored under this. It is empty without accounts. */
  public String key() {
    return requireNonNullElse(accountId, "");
  }
}
