package dev.faultline.internal.server.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.BadInputException;
import java.text.Normalizer;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Hashes passwords with Argon2id: 19 MiB, two passes, one lane. */
@Component
final class Passwords {
  static final int SHORTEST = 12;

  private static final int LONGEST = 256;
  private static final int FEWEST_DISTINCT = 5;

  private final PasswordEncoder argon2 = new Argon2PasswordEncoder(16, 32, 1, 19 * 1024, 2);

  /** A crowd at the sign-in page must not take the memory and processors of those at work. */
  private final Semaphore turns = new Semaphore(2, true);

  /** Refuses a password that is too weak to be set. */
  String hashOfNew(String password, String email) {
    int length = password.codePointCount(0, password.length());
    if (length < SHORTEST || length > LONGEST) {
      throw new BadInputException(
          "A password has %d to %d characters. A few unrelated words make a good one."
              .formatted(SHORTEST, LONGEST));
    }
    if (password.codePoints().distinct().count() < FEWEST_DISTINCT
        || Account.folded(password).equals(Account.folded(email))) {
      throw new BadInputException(
          "That password is too easy to guess. A few unrelated words make a good one.");
    }
    return hash(password);
  }

  /** Takes as long where there is no hash, so that time does not tell who has an account. */
  boolean matches(String password, @Nullable String hash) {
    if (password.codePointCount(0, password.length()) > LONGEST) {
      return false;
    }
    if (hash == null) {
      hash(password);
      return false;
    }
    return inTurn(() -> argon2.matches(asHashed(password), hash));
  }

  private String hash(String password) {
    return inTurn(() -> requireNonNull(argon2.encode(asHashed(password))));
  }

  /** Keyboards differ in how they compose accents, and half a character has no UTF-8 form. */
  private static String asHashed(String password) {
    return new String(Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(UTF_8), UTF_8);
  }

  private <T> T inTurn(Supplier<T> hashing) {
    turns.acquireUninterruptibly();
    try {
      return hashing.get();
    } finally {
      turns.release();
    }
  }
}
