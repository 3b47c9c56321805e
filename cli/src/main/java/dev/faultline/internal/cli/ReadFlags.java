package dev.faultline.internal.cli;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.sheet.layout.ColumnMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads a file. */
final class ReadFlags {
  @Option(
      names = "--scheme",
      paramLabel = "ID-or-FILE",
      description =
          "The rating scheme: a built-in one (see: faultline schemes) or your own file. Without it, the sheet's scales decide, and a notice says how.")
  @Nullable String scheme;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet to read, where the file has several.")
  @Nullable String sheet;

  @Option(
      names = "--map",
      paramLabel = "MEANING=COLUMN,...",
      description =
          "What columns mean, by letter or heading, as in mode=B,severity=H,occurrence=Prob. Columns that it does not name are still detected.")
  @Nullable String map;

  ReadOptions options() {
    ReadOptions options =
        ReadOptions.NONE.withSheet(sheet).withScheme(scheme == null ? null : Schemes.named(scheme));
    return map == null ? options : options.withColumns(ColumnMap.parse(map));
  }

  static AnalysisFile read(Path file, ReadOptions options, Terminal terminal) {
    String what = "Reading " + file.getFileName();
    try {
      return AnalysisFile.read(file, options, terminal.progress(what));
    } finally {
      terminal.clearProgress(what);
    }
  }

  /** What we write has our layout, so it must not take the place of the team's own sheet. */
  static void checkNotTheSheet(Path out, Path in, AnalysisFile read) throws IOException {
    if (read.provenance() != null && Files.exists(out) && Files.isSameFile(in, out)) {
      throw new BadInputException(
          out + " is the worksheet itself, and would lose its layout. Choose another name.");
    }
  }
}
