package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.formats.Notice;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the notices of one reading, each once. */
final class Notices {
  private final Set<Notice> notices;
  private final Set<String> places = new HashSet<>();

  Notices(List<Notice> earlier) {
    notices = new LinkedHashSet<>(earlier);
  }

  void add(String location, String message) {
    notices.add(new Notice(location, message));
  }

  /** Of the notices that come this way, only a place's first is kept. */
  void addOnce(String location, String message) {
    if (places.add(location)) {
      add(location, message);
    }
  }

  List<Notice> all() {
    return List.copyOf(notices);
  }

  static String quoted(String text) {
    String line = text.replace('\n', ' ');
    return '"' + (line.length() > 60 ? line.substring(0, 59) + "…" : line) + '"';
  }
}
