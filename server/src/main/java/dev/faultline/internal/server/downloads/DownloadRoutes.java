package dev.faultline.internal.server.downloads;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.xlsx.XlsxExport;
import dev.faultline.internal.server.revisions.Revision;
import dev.faultline.internal.server.revisions.Revisions;
import dev.faultline.internal.server.schemes.BuiltInSchemes;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class DownloadRoutes {
  private final Revisions revisions;
  private final Clock clock;

  DownloadRoutes(Revisions revisions, Clock clock) {
    this.revisions = revisions;
    this.clock = clock;
  }

  @Operation(
      summary =
          "The analysis, or one revision, as a file. The form follows the scheme unless given")
  @ApiResponse(
      responseCode = "200",
      description = "An attachment, named after the title",
      headers =
          @Header(
              name = NoticeHeaders.NAME,
              description = "Something that the format could not hold, percent-encoded. May repeat",
              schema = @Schema(type = "string")),
      content = @Content(mediaType = "*/*", schema = @Schema(type = "string", format = "binary")))
  @GetMapping("/api/v1/analyses/{id}/download")
  void download(
      @PathVariable String id,
      @RequestParam(defaultValue = "json") Download format,
      @RequestParam(required = false) @Nullable Form form,
      @RequestParam(required = false) @Nullable Integer revision,
      HttpServletResponse response)
      throws IOException {
    if (form != null && !format.output.hasForms()) {
      throw new BadInputException(
          "A " + format.output.extension() + " file has one layout only. Leave out the form.");
    }
    Revisions.Edition edition = revisions.edition(id, revision);
    WriteOptions options =
        WriteOptions.NONE
            .withForm(form)
            .withClock(clock)
            .withOrigin(id, String.valueOf(edition.revision().version()))
            .withRevision(edition.revision().stamp(clock.getZone()));
    String suffix =
        (form == Form.CONTROL_PLAN ? " control plan" : "") + suffixOf(edition.revision());
    String name = FileName.of(edition.analysis().title(), suffix + format.output.extension());
    send(edition.analysis(), name, format, options, response);
  }

  /** Where nothing was ever submitted, the title alone names the file. */
  private static String suffixOf(Revision revision) {
    if (revision.number() == 1 && revision.steps().isEmpty()) {
      return "";
    }
    return " rev "
        + revision.number()
        + (revision.state() == Revision.State.APPROVED ? "" : " draft");
  }

  @Operation(summary = "A blank Excel form for a built-in scheme")
  @ApiResponse(
      responseCode = "200",
      description = "An attachment, named after the scheme",
      content =
          @Content(
              mediaType = XlsxExport.MEDIA_TYPE,
              schema = @Schema(type = "string", format = "binary")))
  @GetMapping("/api/v1/schemes/{id}/template")
  void template(
      @PathVariable String id,
      @RequestParam(required = false) @Nullable Form form,
      HttpServletResponse response)
      throws IOException {
    Scheme scheme = BuiltInSchemes.withId(id);
    attach(FileName.of(scheme.id() + "-template", ".xlsx"), Download.XLSX, response);
    XlsxExport.writeTemplate(scheme, form, response.getOutputStream());
  }

  /** The file is finished first: only then are its notices known, and that it will not fail. */
  private static void send(
      Analysis analysis,
      String name,
      Download format,
      WriteOptions options,
      HttpServletResponse response)
      throws IOException {
    Path draft = Files.createTempFile("faultline-", ".download");
    try {
      List<Notice> notices;
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        notices = format.output.write(analysis, options, out);
      }
      attach(name, format, response);
      NoticeHeaders.of(notices).forEach(value -> response.addHeader(NoticeHeaders.NAME, value));
      response.setContentLengthLong(Files.size(draft));
      Files.copy(draft, response.getOutputStream());
    } finally {
      Files.delete(draft);
    }
  }

  private static void attach(String name, Download format, HttpServletResponse response) {
    response.setContentType(format.mediaType);
    response.setHeader(
        HttpHeaders.CONTENT_DISPOSITION,
        ContentDisposition.attachment().filename(name, UTF_8).build().toString());
  }
}
