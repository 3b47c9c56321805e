package dev.faultline.internal.server.schemes;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.SchemeFile;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.store.Analyses;
import io.swagger.v3.oas.annotations.Operation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** What the scheme editor needs. A scheme is applied by an edit, like any other field. */
@RestController
@RequestMapping("/api/internal")
final class SchemeEditorRoutes {
  private final Analyses analyses;

  SchemeEditorRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(summary = "Which verdicts another scheme would change; nothing is saved")
  @PostMapping("/analyses/{id}/scheme-trial")
  @Needs(Role.VIEWER)
  SchemeTrial tryScheme(@PathVariable String id, @RequestBody Scheme scheme) {
    return SchemeTrial.of(analyses.snapshot(id).analysis(), scheme);
  }

  @Operation(summary = "Check a scheme file, and give its scheme")
  @PostMapping(path = "/schemes/from-file", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  Scheme schemeFromFile(@RequestPart MultipartFile file) throws IOException {
    if (file.getSize() > Schemes.LARGEST_FILE) {
      throw new BadInputException("A scheme file can be 2 MB at most.");
    }
    return SchemeTrial.underItsOwnId(SchemeFile.read(file.getBytes()));
  }

  @Operation(summary = "Check a scheme, and give it as a scheme file")
  @PostMapping(path = "/schemes/to-file", produces = MediaType.APPLICATION_OCTET_STREAM_VALUE)
  byte[] schemeToFile(@RequestBody Scheme scheme) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    SchemeFile.write(SchemeTrial.underItsOwnId(scheme), file);
    return file.toByteArray();
  }
}
