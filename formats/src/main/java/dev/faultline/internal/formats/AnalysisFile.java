package dev.faultline.internal.formats;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.grid.Progress;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.sheet.SheetReader;
import dev.faultline.internal.formats.sheet.SheetReading;
import dev.faultline.internal.formats.sheet.rows.Provenance;
import dev.faultline.internal.formats.xlsx.Origin;
import dev.faultline.internal.formats.xlsx.back.FormerExport;
import dev.faultline.internal.formats.xlsx.back.ReturnedWorkbook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An analysis as read from a file of any kind, told by its content.
 *
 * @param provenance where on the sheet each part stands; null for a native file
 * @param origin what the file was exported from; null unless it is one of our own workbooks
 */
public record AnalysisFile(
    Analysis analysis,
    List<Notice> notices,
    @Nullable Provenance provenance,
    @Nullable Origin origin) {
  private static final int LARGEST_NATIVE_FILE = 200 << 20;

  /**
   * Whether its ids stay the same when wordings change: so in a native file and in our own export,
   * but not in another sheet or a filled-in template, whose ids come from their wording.
   */
  public boolean hasLastingIds() {
    return origin == null ? provenance == null : !origin.base().items().isEmpty();
  }

  public AnalysisFile withAnalysis(Analysis other) {
    return new AnalysisFile(other, notices, provenance, origin);
  }

  /** A refusal starts with the file's name. */
  public static AnalysisFile read(Path file, ReadOptions options, Progress progress) {
    return naming(
        file.toString(),
        () -> {
          String name = String.valueOf(file.getFileName());
          byte[] json = jsonIn(file);
          if (json != null) {
            return ofNative(json, options);
          }
          SheetReader.prepare();
          return of(Workbook.read(file, progress), options, name);
        });
  }

  /** For an upload. A refusal starts with the file's name. */
  public static AnalysisFile read(byte[] content, String fileName, ReadOptions options) {
    return naming(
        fileName,
        () ->
            NativeFile.looksLikeJson(content)
                ? ofNative(content, options)
                : of(Workbook.read(content, fileName), options, fileName));
  }

  /**
   * The whole file if it is JSON. Why a file cannot be read is left to the sheet readers to say.
   */
  public static byte @Nullable [] jsonIn(Path file) {
    if (!Files.isRegularFile(file)) {
      return null;
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (!NativeFile.looksLikeJson(in.readNBytes(512))) {
        return null;
      }
      if (Files.size(file) > LARGEST_NATIVE_FILE) {
        throw new BadInputException("The file is larger than 200 MB, the limit for JSON.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      return null;
    }
  }

  /** For a file that has been read into grids already. */
  public static AnalysisFile of(Workbook workbook, ReadOptions options, String fileName) {
    List<Notice> notices = new ArrayList<>();
    Optional<ReturnedWorkbook> ours =
        choosesLayout(options) ? Optional.empty() : ReturnedWorkbook.read(workbook, notices::add);
    if (ours.isPresent()) {
      ReturnedWorkbook back = ours.get();
      return new AnalysisFile(back.analysis(), back.notices(), back.provenance(), back.origin())
          .under(options.scheme());
    }
    ReadOptions known =
        options.scheme() == null ? options.withScheme(FormerExport.schemeOf(workbook)) : options;
    SheetReading reading = SheetReader.read(FormerExport.withoutMarks(workbook), known, fileName);
    notices.addAll(reading.notices());
    return new AnalysisFile(reading.analysis(), List.copyOf(notices), reading.provenance(), null);
  }

  private static boolean choosesLayout(ReadOptions options) {
    return !options.withScheme(null).equals(ReadOptions.NONE);
  }

  private static AnalysisFile ofNative(byte[] json, ReadOptions options) {
    Analysis analysis = NativeFile.read(json);
    if (choosesLayout(options)) {
      throw new BadInputException(
          "This is a Faultline file, which has no sheets or columns to choose. Leave out --sheet and --map.");
    }
    return new AnalysisFile(analysis, List.of(), null, null).under(options.scheme());
  }

  private AnalysisFile under(@Nullable Scheme scheme) {
    if (scheme == null || scheme.equals(analysis.scheme())) {
      return this;
    }
    Notice notice =
        new Notice(
            null,
            "The ratings were given under the file's own scheme ("
                + analysis.scheme().id()
                + "), and are judged here under "
                + scheme.id()
                + ".");
    return new AnalysisFile(
        analysis.with(Analysis.SCHEME, scheme),
        Stream.concat(notices.stream(), Stream.of(notice)).toList(),
        provenance,
        origin);
  }

  private static AnalysisFile naming(String name, Supplier<AnalysisFile> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }
}
