package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Pairs the failure modes of two tables, by their ids or their wording. */
final class JoinKeys {
  /** Beyond so many pairs of unmatched modes, wordings must be equal. */
  private static final int LOOSE_PAIRS = 250_000;

  private JoinKeys() {}

  /** The lines under each key. A line with no key of its own continues the one above. */
  static Map<String, List<Line>> grouped(Table table, int column) {
    Map<String, List<Line>> groups = new LinkedHashMap<>();
    String key = "";
    for (Line line : table.lines()) {
      String text = line.cell(column).text();
      key = text.isEmpty() ? key : String.join(" ", Words.of(text));
      if (line.section() == null) {
        groups.computeIfAbsent(key, any -> new ArrayList<>()).add(line);
      }
    }
    return groups;
  }

  /** For each key of ours that has one, its partner among theirs. */
  static Map<String, String> paired(Set<String> ours, Set<String> theirs, boolean loosely) {
    Map<String, String> pairs = new HashMap<>();
    List<String> oursLeft = new ArrayList<>();
    for (String key : ours) {
      if (theirs.contains(key) && !key.isEmpty()) {
        pairs.put(key, key);
      } else {
        oursLeft.add(key);
      }
    }
    List<String> theirsLeft = theirs.stream().filter(key -> !pairs.containsKey(key)).toList();
    if (loosely && (long) oursLeft.size() * theirsLeft.size() <= LOOSE_PAIRS) {
      for (String key : oursLeft) {
        List<String> near = shortenings(key, theirsLeft);
        if (near.size() == 1 && shortenings(near.get(0), oursLeft).size() == 1) {
          pairs.put(key, near.get(0));
        }
      }
    }
    return pairs;
  }

  /**
   * Later steps often shorten a mode: those keys whose words all stand in this one, or the reverse.
   */
  private static List<String> shortenings(String key, List<String> among) {
    List<String> words = List.of(key.split(" ", -1));
    List<String> near = new ArrayList<>();
    for (String other : among) {
      List<String> others = List.of(other.split(" ", -1));
      if (Math.min(words.size(), others.size()) >= 2
          && (words.containsAll(others) || others.containsAll(words))) {
        near.add(other);
      }
    }
    return near;
  }
}
