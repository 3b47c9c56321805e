package dev.faultline.internal.formats.sheet.cells;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.formats.Notice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Gathers notices in order, and makes one of a flood of the same kind. */
public final class Notices {
  private static final int IN_FULL = 10;
  private static final int NAMED = 5;

  private static final class Flood {
    final List<Notice> inFull = new ArrayList<>();
    final Set<String> named = new LinkedHashSet<>();
    String last = "";
    String summary = "";
    int count;
  }

  private final Map<String, Flood> byKind = new LinkedHashMap<>();

  public void add(@Nullable String location, String message) {
    Flood single = new Flood();
    single.inFull.add(new Notice(location, message));
    byKind.put(location + message, single);
  }

  /**
   * A fault in one cell. The first few of a kind are told in full and the rest are counted.
   *
   * @param kind ends the sentence "12 more cells ..."
   */
  public void addFault(String kind, String location, String message) {
    Flood flood = byKind.computeIfAbsent(kind, key -> new Flood());
    if (flood.inFull.size() < IN_FULL) {
      Notice notice = new Notice(location, message);
      if (!flood.inFull.contains(notice)) {
        flood.inFull.add(notice);
      }
    } else if (!location.equals(flood.inFull.get(IN_FULL - 1).location())) {
      flood.summary = kind;
      count(flood, location);
    }
  }

  /** Something that is said once, at its first place, with the other places named after it. */
  public void addOnce(String kind, String location, String message) {
    Flood flood = byKind.computeIfAbsent(kind, key -> new Flood());
    if (flood.inFull.isEmpty()) {
      flood.inFull.add(new Notice(location, message));
      flood.last = location;
    } else {
      count(flood, location);
    }
  }

  private static void count(Flood flood, String location) {
    if (!location.equals(flood.last) && !flood.named.contains(location)) {
      flood.last = location;
      flood.count++;
      if (flood.named.size() < NAMED) {
        flood.named.add(location);
      }
    }
  }

  public List<Notice> toList() {
    List<Notice> all = new ArrayList<>();
    for (Flood flood : byKind.values()) {
      Notice first = flood.inFull.get(0);
      if (flood.count > 0 && flood.summary.isEmpty()) {
        all.add(new Notice(first.location(), first.message() + " Likewise " + places(flood) + "."));
        continue;
      }
      all.addAll(flood.inFull);
      if (flood.count > 0) {
        String cells = flood.count == 1 ? "1 more cell " : flood.count + " more cells ";
        all.add(
            new Notice(
                flood.named.iterator().next(), cells + flood.summary + ": " + places(flood) + "."));
      }
    }
    return all;
  }

  private static String places(Flood flood) {
    String first = requireNonNullElse(flood.inFull.get(0).location(), "");
    String sheet = first.substring(0, first.lastIndexOf('!') + 1);
    StringJoiner places = new StringJoiner(", ");
    for (String location : flood.named) {
      String place = location.startsWith(sheet) ? location.substring(sheet.length()) : location;
      places.add(Double.isNaN(Numerals.decimal(place)) ? place : "row " + place);
    }
    int more = flood.count - flood.named.size();
    return places + (more > 0 ? " and " + more + " more" : "");
  }
}
