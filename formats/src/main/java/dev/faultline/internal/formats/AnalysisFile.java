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
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An analysis as read from a file of any kind, told by its content.
 *
 * @param provenance where on the sheet each part stands; null for a native file
 */
public record AnalysisFile(
    Analysis analysis, List<Notice> notices, @Nullable Provenance provenance) {
  private static final int LARGEST_NATIVE_FILE = 200 << 20;

  /** A refusal starts with the file's name. */
  public static AnalysisFile read(Path file, ReadOptions options, Progress progress) {
    return naming(
        file.toString(),
        () -> {
          String name = String.valueOf(file.getFileName());
          byte[] json = jsonIn(file);
          return json == null
              ? ofSheet(Workbook.read(file, progress), options, name)
              : ofNative(json, options);
        });
  }

  /** For an upload. A refusal starts with the file's name. */
  public static AnalysisFile read(byte[] content, String fileName, ReadOptions options) {
    return naming(
        fileName,
        () ->
            NativeFile.looksLikeJson(content)
                ? ofNative(content, options)
                : ofSheet(Workbook.read(content, fileName), options, fileName));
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

  private static AnalysisFile ofSheet(Workbook workbook, ReadOptions options, String fileName) {
    SheetReading reading = SheetReader.read(workbook, options, fileName);
    return new AnalysisFile(reading.analysis(), reading.notices(), reading.provenance());
  }

  private static AnalysisFile ofNative(byte[] json, ReadOptions options) {
    Analysis analysis = NativeFile.read(json);
    if (!options.withScheme(null).equals(ReadOptions.NONE)) {
      throw new BadInputException(
          "This is a Faultline file, which has no sheets or columns to choose. Leave out --sheet and --map.");
    }
    Scheme scheme = options.scheme();
    if (scheme == null || scheme.equals(analysis.scheme())) {
      return new AnalysisFile(analysis, List.of(), null);
    }
    Notice notice =
        new Notice(
            null,
            "The ratings were given under the file's own scheme ("
                + analysis.scheme().id()
                + "), and are judged here under "
                + scheme.id()
                + ".");
    return new AnalysisFile(analysis.with(Analysis.SCHEME, scheme), List.of(notice), null);
  }

  private static AnalysisFile naming(String name, Supplier<AnalysisFile> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }
}
