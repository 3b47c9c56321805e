package dev.faultline.internal.server.store;

import dev.faultline.internal.core.BadInputException;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where an edit comes from.
 *
 * @param editId made by the sender, who repeats it on a retry
 * @param clientId the same for all edits from one window or script
 * @param author null without accounts
 */
public record Origin(String editId, @Nullable String clientId, @Nullable Author author) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");

  public Origin {
    if (!ID.matcher(editId).matches() || (clientId != null && !ID.matcher(clientId).matches())) {
      throw new BadInputException(
          "An edit id or client id is 1 to 64 letters, digits, hyphens or underscores.");
    }
  }

  public static Origin fresh() {
    return by(null);
  }

  /** For an edit that the server makes at someone's request. */
  public static Origin by(@Nullable Author author) {
    return new Origin(UUID.randomUUID().toString(), null, author);
  }

  public boolean isSameClientAs(Origin other) {
    return clientId != null
        && clientId.equals(other.clientId)
        && Objects.equals(author, other.author);
  }
}
