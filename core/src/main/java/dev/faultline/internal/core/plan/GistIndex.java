package dev.faultline.internal.core.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Narrows a long list down to what is worth comparing with a text, so that no check is quadratic.
 */
final class GistIndex<T> {
  private static final int FEW = 60;

  private final List<T> all = new ArrayList<>();
  private final Map<String, List<T>> byOpening = new HashMap<>();

  void add(Gist gist, T value) {
    all.add(value);
    gist.openings()
        .forEach(
            opening -> byOpening.computeIfAbsent(opening, key -> new ArrayList<>()).add(value));
  }

  /** All of a short list; of a long one, those that share the text's rarest words. */
  List<T> near(Gist gist) {
    return all.size() <= FEW
        ? all
        : gist.openings()
            .map(opening -> byOpening.getOrDefault(opening, List.of()))
            .sorted(Comparator.comparingInt(List::size))
            .flatMap(List::stream)
            .limit(2L * FEW)
            .distinct()
            .toList();
  }
}
