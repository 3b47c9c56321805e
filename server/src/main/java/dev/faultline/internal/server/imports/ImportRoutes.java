package dev.faultline.internal.server.imports;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.xlsx.Origin;
import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.store.Analyses;
import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/api/internal/imports")
final class ImportRoutes {
  private static final int ROWS_AT_ONCE = 50;

  /**
   * A sheet waits under its import id. A native file or one of our own workbooks needs no preview,
   * and is an analysis at once.
   *
   * @param notices how many such an analysis was read with
   */
  record UploadedFile(@Nullable String importId, @Nullable String analysisId, int notices) {}

  record ImportedAnalysis(String id) {}

  record ColumnMeaning(Meaning meaning, String label) {}

  private final Analyses analyses;
  private final Recollection mappings;
  private final Uploads uploads;
  private final Access access;

  ImportRoutes(Analyses analyses, Recollection mappings, Uploads uploads, Access access) {
    this.analyses = analyses;
    this.mappings = mappings;
    this.uploads = uploads;
    this.access = access;
  }

  @Operation(summary = "Upload a file for the import preview")
  @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  @ResponseStatus(HttpStatus.CREATED)
  UploadedFile uploadForPreview(@RequestPart MultipartFile file, Caller caller) throws IOException {
    byte[] content = file.getBytes();
    if (NativeFile.looksLikeJson(content)) {
      return new UploadedFile(null, create(caller, NativeFile.read(content), List.of()), 0);
    }
    String name = requireNonNullElse(file.getOriginalFilename(), "");
    Workbook workbook = Workbook.read(content, name);
    if (workbook.grids().stream().allMatch(grid -> grid.rowCount() == 0)) {
      throw new BadInputException("The file holds no table.");
    }
    if (Origin.sheetIn(workbook).isPresent()) {
      AnalysisFile ours = AnalysisFile.of(workbook, ReadOptions.NONE, name);
      if (ours.origin() != null) {
        return new UploadedFile(
            null, create(caller, ours.analysis(), ours.notices()), ours.notices().size());
      }
    }
    return new UploadedFile(uploads.add(caller, name, content, workbook), null, 0);
  }

  @Operation(summary = "The meanings that a column can be given")
  @GetMapping("/meanings")
  List<ColumnMeaning> columnMeanings() {
    return Stream.of(Meaning.values()).map(each -> new ColumnMeaning(each, each.label())).toList();
  }

  @Operation(summary = "How the file is read under some choices; nothing is saved")
  @PostMapping("/{importId}/preview")
  ImportPreview previewImport(
      @PathVariable String importId, @RequestBody ImportChoices choices, Caller caller) {
    Upload upload = uploads.get(caller, importId);
    return ImportPreview.of(upload, upload.read(choices));
  }

  @Operation(summary = "Fifty rows of the sheet, each with the risks read from it")
  @PostMapping("/{importId}/rows")
  List<PreviewRow> previewRows(
      @PathVariable String importId,
      @RequestBody ImportChoices choices,
      @RequestParam(defaultValue = "0") int offset,
      Caller caller) {
    Attempt attempt = uploads.get(caller, importId).read(choices);
    return IntStream.range(Math.max(0, offset), attempt.layout().grid().rowCount())
        .limit(ROWS_AT_ONCE)
        .mapToObj(row -> PreviewRow.of(attempt, row))
        .toList();
  }

  @Operation(summary = "Make the analysis, and remember any corrections for the next such sheet")
  @PostMapping("/{importId}/analysis")
  @ResponseStatus(HttpStatus.CREATED)
  ImportedAnalysis finishImport(
      @PathVariable String importId, @RequestBody ImportChoices choices, Caller caller) {
    Attempt attempt = uploads.get(caller, importId).read(choices);
    Assessment assessment = attempt.assessment();
    if (assessment == null) {
      throw new BadInputException(String.valueOf(attempt.problem()));
    }
    if (choices.correctsLayout()) {
      mappings.of(caller).remember(attempt.layout(), attempt.start().pointedOut());
    } else if (choices.afresh()) {
      mappings.of(caller).forget(attempt.layout());
    }
    String id = create(caller, assessment.analysis(), attempt.notices());
    uploads.remove(importId);
    return new ImportedAnalysis(id);
  }

  private String create(Caller caller, Analysis analysis, List<Notice> notices) {
    return access.owning(caller, () -> analyses.create(analysis, notices));
  }
}
