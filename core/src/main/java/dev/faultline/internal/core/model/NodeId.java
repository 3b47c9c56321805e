package dev.faultline.internal.core.model;

import dev.faultline.internal.core.BadInputException;
import java.util.concurrent.ThreadLocalRandom;

/** Names one node for as long as it exists, whatever is edited or moved. */
public record NodeId(String value) implements Comparable<NodeId> {
  /** The analysis itself. */
  public static final NodeId ROOT = new NodeId("analysis");

  public NodeId {
    boolean plain = !value.isEmpty() && value.length() <= 64;
    for (int i = 0; plain && i < value.length(); i++) {
      char c = value.charAt(i);
      plain = (c < 128 && Character.isLetterOrDigit(c)) || c == '-' || c == '_';
    }
    if (!plain) {
      throw new BadInputException(
          "\"" + value + "\" is not an id; use 1 to 64 letters, digits, hyphens or underscores.");
    }
  }

  public static NodeId random() {
    return of(ThreadLocalRandom.current().nextLong());
  }

  /**
   * The id of a child that is known only by its wording, as in a sheet. The same content gets the
   * same id however the sheet was saved and wherever its rows stand.
   *
   * @param repeat how many earlier siblings of that kind have the same wording
   */
  public NodeId child(Kind kind, String wording, int repeat) {
    long hash = mix(mix(mix(0xcbf29ce484222325L, value), kind.name()), wording);
    return of((hash ^ repeat) * 0x9e3779b97f4a7c15L);
  }

  private static long mix(long seed, String text) {
    long hash = seed;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return (hash ^ (hash >>> 29)) * 0xbf58476d1ce4e5b9L;
  }

  private static NodeId of(long bits) {
    return new NodeId(Long.toString(bits >>> 2, 36));
  }

  @Override
  public int compareTo(NodeId other) {
    return value.compareTo(other.value);
  }

  @Override
  public String toString() {
    return value;
  }
}
