package dev.faultline.internal.core.model;

import dev.faultline.internal.core.BadInputException;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Names one node for as long as it exists, whatever is edited or moved. Our own ids are numbers in
 * base 36, and are kept as numbers: a large analysis has half a million.
 */
public final class NodeId implements Comparable<NodeId> {
  private static final int RADIX = 36;
  private static final int MOST_DIGITS = 12;

  /** The analysis itself. */
  public static final NodeId ROOT = new NodeId("analysis");

  /** The number; for any other id, a hash of its text. */
  private final long bits;

  private final @Nullable String text;

  public NodeId(String value) {
    boolean numeric = value.length() <= MOST_DIGITS && !value.startsWith("0");
    boolean plain = !value.isEmpty() && value.length() <= 64;
    long number = 0;
    for (int i = 0; plain && i < value.length(); i++) {
      char c = value.charAt(i);
      int digit = c >= '0' && c <= '9' ? c - '0' : c >= 'a' && c <= 'z' ? c - 'a' + 10 : -1;
      plain = digit >= 0 || (c >= 'A' && c <= 'Z') || c == '-' || c == '_';
      numeric &= digit >= 0;
      number = number * RADIX + digit;
    }
    if (!plain) {
      throw new BadInputException(
          "\"" + value + "\" is not an id; use 1 to 64 letters, digits, hyphens or underscores.");
    }
    bits = numeric ? number : mix(0xcbf29ce484222325L, value);
    text = numeric ? null : value;
  }

  /** 62 bits make 12 digits at most. */
  private NodeId(long any) {
    bits = Math.max(1, any >>> 2);
    text = null;
  }

  public static NodeId random() {
    return new NodeId(ThreadLocalRandom.current().nextLong());
  }

  /**
   * The id of a child that is known only by its wording, as in a sheet. The same content gets the
   * same id however the sheet was saved and wherever its rows stand.
   *
   * @param repeat how many earlier siblings of that kind have the same wording
   */
  public NodeId child(Kind kind, String wording, int repeat) {
    long hash = mix(stirred(stirred(bits) + kind.name().hashCode()), wording);
    return new NodeId(stirred(hash + repeat));
  }

  private static long mix(long seed, String text) {
    long hash = seed;
    for (int i = 0, length = text.length(); i < length; i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return stirred(hash);
  }

  private static long stirred(long hash) {
    long once = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
    return (once ^ (once >>> 27)) * 0x94d049bb133111ebL;
  }

  public String value() {
    if (text != null) {
      return text;
    }
    char[] digits = new char[MOST_DIGITS];
    int start = MOST_DIGITS;
    for (long rest = bits; rest > 0; rest /= RADIX) {
      digits[--start] = Character.forDigit((int) (rest % RADIX), RADIX);
    }
    return new String(digits, start, MOST_DIGITS - start);
  }

  @Override
  public int compareTo(NodeId other) {
    return value().compareTo(other.value());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeId id
        && bits == id.bits
        && (text == null ? id.text == null : text.equals(id.text));
  }

  @Override
  public int hashCode() {
    return Long.hashCode(bits);
  }

  @Override
  public String toString() {
    return value();
  }
}
