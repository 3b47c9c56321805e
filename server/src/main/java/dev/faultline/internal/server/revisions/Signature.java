package dev.faultline.internal.server.revisions;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.store.StoredText;
import org.jspecify.annotations.Nullable;

/**
 * Who signs a step or a comment.
 *
 * @param accountId null without accounts
 */
public record Signature(@Nullable String accountId, String name) {
  private static final int LONGEST_NAME = 100;
  private static final int LONGEST_TEXT = 10_000;

  /** With accounts it is the caller, whatever name was typed. */
  public static Signature of(Caller caller, @Nullable String typedName) {
    String own = caller.name();
    if (own != null) {
      return new Signature(caller.accountId(), own);
    }
    String name = requireNonNullElse(typedName, "").replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw new BadInputException("Give your name, in up to " + LONGEST_NAME + " characters.");
    }
    return new Signature(null, name);
  }

  /** What someone wrote above their name, as it is stored; empty for nothing. */
  public static String remark(@Nullable String typed) {
    String text = StoredText.plain(requireNonNullElse(typed, "")).strip();
    if (text.length() > LONGEST_TEXT) {
      throw new BadInputException("This text is too long. Keep it to 10,000 characters.");
    }
    return text;
  }
}
