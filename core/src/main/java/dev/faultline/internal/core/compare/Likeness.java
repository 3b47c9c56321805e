package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What a node says, and what is said under it, reduced to features that can be compared quickly.
 */
final class Likeness {
  /** Enough of what stands under a node to know it by, however large it is. */
  private static final int CONTEXT_NODES = 40;

  private final Node node;
  private final int[] wording;
  private final int[] context;

  Likeness(Node node) {
    this.node = node;
    String text = " " + wordingOf(node) + " ";
    wording =
        distinct(
            IntStream.range(0, text.length() - 2).map(at -> text.substring(at, at + 3).hashCode()));
    List<String> said = new ArrayList<>();
    gather(node, said, true);
    context = distinct(said.stream().mapToInt(String::hashCode));
  }

  /** A node's wording without regard to case or spacing. */
  static String wordingOf(Node node) {
    String text = node instanceof Item item ? item.name() : node.text();
    StringBuilder plain = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      boolean space = Character.isWhitespace(text.charAt(at));
      if (!space || (at > 0 && !Character.isWhitespace(text.charAt(at - 1)))) {
        plain.append(space ? ' ' : Character.toLowerCase(text.charAt(at)));
      }
    }
    return plain.toString().strip();
  }

  /** The same for two nodes that agree in everything but ids, links and bookkeeping. */
  static long contentOf(Node node) {
    long hash = node.kind().name().hashCode();
    for (Field<?> field : node.fields().present()) {
      hash +=
          isContent(field)
              ? scrambled(field.hashCode() * 0x1_0000_0001L + Objects.hashCode(node.get(field)))
              : 0;
    }
    for (Node child : node.children()) {
      hash = scrambled(hash) + contentOf(child);
    }
    return scrambled(hash);
  }

  private static boolean isContent(Field<?> field) {
    return field.type() != ValueType.LINKS && !Subtrees.isBookkeeping(field);
  }

  private static long scrambled(long value) {
    long mixed = (value ^ (value >>> 31)) * 0x9e3779b97f4a7c15L;
    return mixed ^ (mixed >>> 29);
  }

  private static void gather(Node node, List<String> said, boolean top) {
    for (Field<?> field : node.fields().present()) {
      if (isContent(field)
          && field.type() != ValueType.CHOICE
          && !(top && field.equals(Node.TEXT))) {
        said.add(field.key() + node.get(field));
      }
    }
    for (Kind kind : node.kind().childKinds()) {
      for (Node child : node.children(kind)) {
        if (said.size() >= CONTEXT_NODES) {
          return;
        }
        gather(child, said, false);
      }
    }
  }

  private static int[] distinct(IntStream features) {
    return features.sorted().distinct().toArray();
  }

  Node node() {
    return node;
  }

  IntStream features() {
    return IntStream.concat(Arrays.stream(wording), Arrays.stream(context));
  }

  /**
   * From 0 to 1. Similar wording is enough by itself, and so is much the same context: a row that
   * was wholly reworded still has its ratings, its controls and its causes.
   */
  double to(Likeness other) {
    double byWording =
        wording.length == 0 && other.wording.length == 0 ? 0.5 : overlap(wording, other.wording);
    double byContext = overlap(context, other.context);
    double contextWeight = Math.min(context.length, other.context.length) >= 3 ? 0.55 : 0.3;
    return Math.max(
        0.85 * byWording + 0.15 * byContext,
        (1 - contextWeight) * byWording + contextWeight * byContext);
  }

  /** Dice's coefficient of two sorted sets. */
  private static double overlap(int[] one, int[] other) {
    int shared = 0;
    for (int i = 0, j = 0; i < one.length && j < other.length; ) {
      int order = Integer.compare(one[i], other[j]);
      shared += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return shared == 0 ? 0 : 2.0 * shared / (one.length + other.length);
  }
}
