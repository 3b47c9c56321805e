package dev.faultline.internal.core.scheme;

import java.util.List;

/**
 * One way to describe a scale's ranks: a severity criterion, or a detection table. It may leave
 * ranks out, as a criterion does where it has nothing to say.
 */
public record Guide(String id, String name, List<Entry> entries) {
  /** What a stretch of ranks means under this guide. */
  public record Entry(Range ranks, String description) {}

  public Guide {
    entries = List.copyOf(entries);
    Range.checkApart(entries.stream().map(Entry::ranks).toList(), name);
  }

  void checkFits(Scale scale) {
    entries.forEach(entry -> scale.range().checkHolds(entry.ranks(), name));
  }
}
