package dev.faultline.internal.server.downloads;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.server.store.Analyses;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class DownloadRoutes {
  private final Analyses analyses;

  DownloadRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(summary = "The whole analysis as a file")
  @ApiResponse(
      responseCode = "200",
      description = "An attachment, named after the title",
      content = {
        @Content(
            mediaType = "application/json",
            schema = @Schema(type = "string", format = "binary")),
        @Content(mediaType = "text/csv", schema = @Schema(type = "string", format = "binary"))
      })
  @GetMapping("/api/v1/analyses/{id}/download")
  void download(
      @PathVariable String id,
      @RequestParam(defaultValue = "json") Download format,
      HttpServletResponse response)
      throws IOException {
    Analysis analysis = analyses.snapshot(id).analysis();
    String name = FileName.of(analysis.title(), format.extension);
    response.setContentType(format.mediaType);
    response.setHeader(
        HttpHeaders.CONTENT_DISPOSITION,
        ContentDisposition.attachment().filename(name, UTF_8).build().toString());
    format.writer.write(analysis, response.getOutputStream());
  }
}
