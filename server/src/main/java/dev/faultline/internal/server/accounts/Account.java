package dev.faultline.internal.server.accounts;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.access.Caller;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A person who can sign in, or has been invited to.
 *
 * @param invited has neither set a password nor signed in through the provider yet
 */
record Account(
    String id,
    String email,
    String name,
    boolean administrator,
    boolean disabled,
    boolean hasPassword,
    boolean invited) {
  private static final int LONGEST_NAME = 100;
  private static final Pattern EMAIL =
      Pattern.compile("[^@\\p{Z}\\p{C}]{1,64}@[^@\\p{Z}\\p{C}]{1,190}");

  Caller asCaller() {
    return new Caller(id, name, administrator);
  }

  /** One who is only invited does not count: the link may never be used. */
  boolean administers() {
    return administrator && !disabled && !invited;
  }

  static String folded(String email) {
    return email.strip().toLowerCase(Locale.ROOT);
  }

  static boolean isEmail(String text) {
    return EMAIL.matcher(folded(text)).matches();
  }

  static String checkedEmail(String text) {
    if (!isEmail(text)) {
      throw new BadInputException("Give an e-mail address, such as name@example.com.");
    }
    return folded(text);
  }

  static String checkedName(String text) {
    String name = onOneLine(text);
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw new BadInputException("A name has 1 to " + LONGEST_NAME + " characters.");
    }
    return name;
  }

  /** A provider's name for someone, or their address where that will not do. */
  static String nameOr(@Nullable String given, String email) {
    String name = onOneLine(requireNonNullElse(given, ""));
    return name.isEmpty() || name.length() > LONGEST_NAME ? email : name;
  }

  private static String onOneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Z}]+", " ").strip();
  }
}
