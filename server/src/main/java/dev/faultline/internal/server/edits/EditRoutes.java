package dev.faultline.internal.server.edits;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Edit;
import dev.faultline.internal.server.store.EditLog;
import dev.faultline.internal.server.store.Origin;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class EditRoutes {
  /** An RFC 9457 problem that also says what stands in the way, as of which version. */
  record ConflictProblem(
      String type,
      String title,
      int status,
      String detail,
      long version,
      List<Conflict> conflicts) {}

  private final Analyses analyses;
  private final EditLog log;

  EditRoutes(Analyses analyses, EditLog log) {
    this.analyses = analyses;
    this.log = log;
  }

  @Operation(summary = "Save a list of changes, all or none")
  @ApiResponse(responseCode = "200", description = "Committed", useReturnTypeSchema = true)
  @ApiResponse(
      responseCode = "409",
      description = "Based on something stale; nothing was saved",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_PROBLEM_JSON_VALUE,
              schema = @Schema(implementation = ConflictProblem.class)))
  @PostMapping("/api/v1/analyses/{id}/edits")
  SavedEdit save(@PathVariable String id, @RequestBody EditRequest request, Caller caller) {
    Origin origin = request.origin(caller);
    try {
      return SavedEdit.of(
          analyses.edit(
              id,
              origin,
              draft ->
                  new RequestedEdit(request, origin, draft, version -> saved(id, version))
                      .carryOut()));
    } catch (StaleEditException stale) {
      throw caller.accountId() == null
          ? stale
          : LatestChanges.upTo(stale.version(), id, log).naming(stale, request);
    }
  }

  private Edit saved(String id, long version) {
    return log.between(id, version - 1, version).stream()
        .findFirst()
        .orElseThrow(() -> new BadInputException("No edit has made version " + version + "."));
  }

  @ExceptionHandler
  ResponseEntity<ConflictProblem> conflict(StaleEditException stale) {
    HttpStatus status = HttpStatus.CONFLICT;
    return ResponseEntity.status(status)
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .body(
            new ConflictProblem(
                "about:blank",
                status.getReasonPhrase(),
                status.value(),
                String.valueOf(stale.getMessage()),
                stale.version(),
                stale.conflicts()));
  }
}
