package dev.faultline.internal.server.history;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.store.Catalogue;
import dev.faultline.internal.server.store.EditLog;
import dev.faultline.internal.server.store.Listing;
import dev.faultline.internal.server.store.LoggedChange;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class HistoryRoutes {
  private static final int MOST = 500;
  private static final Pattern CURSOR = Pattern.compile("(\\d{1,18})\\.(\\d{1,9})");

  /**
   * Changes, the latest first.
   *
   * @param earlier what to give as {@code before} for the next page; null on the last
   */
  record HistoryPage(List<HistoryEntry> entries, @Nullable String earlier, Instant createdAt) {}

  private final Catalogue catalogue;
  private final EditLog log;

  HistoryRoutes(Catalogue catalogue, EditLog log) {
    this.catalogue = catalogue;
    this.log = log;
  }

  /** Pages go by a change and not by an offset, so new edits do not shift them. */
  @Operation(summary = "Changes with their time, old value and new value, the latest first")
  @GetMapping("/api/v1/analyses/{id}/history")
  HistoryPage history(
      @PathVariable String id,
      @RequestParam(required = false) @Nullable String before,
      @RequestParam(defaultValue = "100") int limit) {
    Listing analysis = catalogue.listing(id);
    Matcher cursor = CURSOR.matcher(requireNonNullElse(before, analysis.version() + 1 + ".0"));
    if (!cursor.matches() || limit < 1 || limit > MOST) {
      throw new BadInputException(
          "Give a limit from 1 to " + MOST + ", and as \"before\" the \"earlier\" of a page.");
    }
    List<LoggedChange> found =
        log.before(
            id, Long.parseLong(cursor.group(1)), Integer.parseInt(cursor.group(2)), limit + 1);
    LoggedChange last = found.size() > limit ? found.get(limit - 1) : null;
    return new HistoryPage(
        found.stream().limit(limit).map(HistoryEntry::of).toList(),
        last == null ? null : last.version() + "." + last.ordinal(),
        analysis.createdAt());
  }
}
