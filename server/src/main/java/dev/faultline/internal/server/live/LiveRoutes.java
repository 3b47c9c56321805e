package dev.faultline.internal.server.live;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Author;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@RestController
final class LiveRoutes {
  private static final int MOST_ANALYSES = 50;
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");

  private final Audience audience;
  private final Signals signals;
  private final Access access;
  private final Analyses analyses;

  LiveRoutes(Audience audience, Signals signals, Access access, Analyses analyses) {
    this.audience = audience;
    this.signals = signals;
    this.access = access;
    this.analyses = analyses;
  }

  /** One stream serves several analyses, since a browser has only six connections to a host. */
  @Operation(summary = "Server-sent events about some analyses: new versions, and who is where")
  @ApiResponse(
      responseCode = "200",
      description = "Each event's data is a JSON object with a type",
      content = @Content(mediaType = "text/event-stream", schema = @Schema(type = "string")))
  @GetMapping("/api/v1/events")
  SseEmitter events(
      @RequestParam List<String> analysis,
      Caller caller,
      HttpServletRequest request,
      HttpServletResponse response) {
    if (analysis.isEmpty()
        || analysis.size() > MOST_ANALYSES
        || !analysis.stream().allMatch(ID.asMatchPredicate())) {
      throw new BadInputException("Give the ids of 1 to " + MOST_ANALYSES + " analyses.");
    }
    // Has nginx pass each event on at once.
    response.setHeader("X-Accel-Buffering", "no");
    SseEmitter emitter = new SseEmitter(0L);
    Listener.Rights rights =
        new Listener.Rights(access.standing(request), id -> access.may(caller, id, Role.VIEWER));
    audience.admit(new Listener(emitter, Set.copyOf(analysis), rights, analyses));
    return emitter;
  }

  @Operation(summary = "Say where a window is; it counts as there for 30 seconds")
  @PutMapping("/api/internal/analyses/{id}/windows/{window}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Role.VIEWER)
  void move(
      @PathVariable String id,
      @PathVariable String window,
      @RequestBody Position position,
      Caller caller) {
    signals.send(presence(id, window, caller, position));
  }

  @Operation(summary = "Say that a window has left")
  @DeleteMapping("/api/internal/analyses/{id}/windows/{window}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Role.VIEWER)
  void leave(@PathVariable String id, @PathVariable String window, Caller caller) {
    signals.send(presence(id, window, caller, null));
  }

  private static Event presence(
      String id, String window, Caller caller, @Nullable Position position) {
    if (!ID.matcher(id).matches() || !ID.matcher(window).matches()) {
      throw new BadInputException("An id is 1 to 64 letters, digits, hyphens or underscores.");
    }
    return new Event.Presence(id, window, Author.of(caller.accountId(), caller.name()), position);
  }
}
