package dev.faultline.internal.server.downloads;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.formats.Notice;
import java.util.ArrayList;
import java.util.List;
import org.springframework.web.util.UriUtils;

/** Carries a writer's notices beside its file, percent-encoded, one a header. */
final class NoticeHeaders {
  static final String NAME = "Faultline-Notice";

  /** Proxies refuse an answer whose headers pass 4 KB. */
  private static final int ROOM = 2_000;

  private NoticeHeaders() {}

  static List<String> of(List<Notice> notices) {
    List<String> values = new ArrayList<>();
    int used = 0;
    for (Notice notice : notices) {
      String value = UriUtils.encode(notice.toString(), UTF_8);
      used += NAME.length() + value.length();
      if (used > ROOM) {
        int left = notices.size() - values.size();
        values.add(UriUtils.encode("Not shown: " + left + ". faultline convert lists all.", UTF_8));
        break;
      }
      values.add(value);
    }
    return values;
  }
}
