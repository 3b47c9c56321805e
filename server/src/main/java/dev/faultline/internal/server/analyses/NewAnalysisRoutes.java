package dev.faultline.internal.server.analyses;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.sheet.layout.ColumnMap;
import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.schemes.BuiltInSchemes;
import dev.faultline.internal.server.store.Analyses;
import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** The ways in which an analysis comes to be. */
@RestController
@RequestMapping("/api/v1/analyses")
final class NewAnalysisRoutes {
  record BlankAnalysis(String title, @Nullable String scheme) {}

  record CreatedAnalysis(String id) {}

  private final Analyses analyses;
  private final Access access;

  NewAnalysisRoutes(Analyses analyses, Access access) {
    this.analyses = analyses;
    this.access = access;
  }

  @Operation(summary = "Make an analysis: from an uploaded file, or a blank one")
  @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  @ResponseStatus(HttpStatus.CREATED)
  ResponseEntity<CreatedAnalysis> create(
      @RequestPart MultipartFile file,
      @RequestPart(required = false) @Nullable String scheme,
      @RequestPart(required = false) @Nullable String sheet,
      @RequestPart(required = false) @Nullable String map,
      Caller caller)
      throws IOException {
    ReadOptions options =
        ReadOptions.NONE
            .withScheme(given(scheme).map(BuiltInSchemes::withId).orElse(null))
            .withSheet(given(sheet).orElse(null))
            .withColumns(given(map).map(ColumnMap::parse).orElse(ColumnMap.NONE));
    String name = given(file.getOriginalFilename()).orElse("upload").replaceAll(".*[/\\\\]", "");
    AnalysisFile read = AnalysisFile.read(file.getBytes(), name, options);
    return created(caller, read.analysis(), read.notices());
  }

  @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
  @ResponseStatus(HttpStatus.CREATED)
  ResponseEntity<CreatedAnalysis> create(@RequestBody BlankAnalysis blank, Caller caller) {
    if (blank.title().isBlank()) {
      throw new BadInputException("An analysis needs a title.");
    }
    Scheme scheme =
        blank.scheme() == null ? Schemes.standard() : BuiltInSchemes.withId(blank.scheme());
    return created(caller, Analysis.blank(blank.title().strip(), scheme), List.of());
  }

  @Operation(summary = "Copy an analysis, without its history or members")
  @PostMapping("/{id}/duplicate")
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Role.VIEWER)
  ResponseEntity<CreatedAnalysis> duplicate(@PathVariable String id, Caller caller) {
    Analysis original = analyses.snapshot(id).analysis();
    String title = (original.title() + " (copy)").strip();
    return created(caller, original.with(Analysis.TITLE, title), analyses.notices(id));
  }

  /** A form sends its empty fields too. */
  private static Optional<String> given(@Nullable String field) {
    return Optional.ofNullable(field).filter(text -> !text.isBlank());
  }

  private ResponseEntity<CreatedAnalysis> created(
      Caller caller, Analysis analysis, List<Notice> notices) {
    String id = access.owning(caller, () -> analyses.create(analysis, notices));
    return ResponseEntity.created(URI.create("/api/v1/analyses/" + id))
        .body(new CreatedAnalysis(id));
  }
}
