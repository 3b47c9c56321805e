package dev.faultline.internal.server.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;

/** 256 random bits that prove who holds them. They cannot be guessed, so a fast hash keeps them. */
record Secret(String text) {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final Base64.Encoder FOR_URLS = Base64.getUrlEncoder().withoutPadding();

  static Secret random() {
    byte[] bits = new byte[32];
    RANDOM.nextBytes(bits);
    return new Secret(FOR_URLS.encodeToString(bits));
  }

  /** SHA-256 in URL-safe Base64, which is also how OpenID Connect wants a challenge and a nonce. */
  String hash() {
    try {
      return FOR_URLS.encodeToString(
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }

  @Override
  public String toString() {
    return "Secret";
  }
}
