package dev.faultline.internal.formats;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.csv.WorksheetCsv;
import dev.faultline.internal.formats.json.NativeFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** What an analysis can be saved as, told by the end of the file's name. */
public enum OutputFormat {
  NATIVE(NativeFile.EXTENSION),
  CSV(".csv");

  private final String extension;

  OutputFormat(String extension) {
    this.extension = extension;
  }

  public static OutputFormat of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (OutputFormat format : values()) {
      if (name.endsWith(format.extension)) {
        return format;
      }
    }
    String extensions =
        Arrays.stream(values()).map(format -> format.extension).collect(joining(" or "));
    throw new BadInputException(
        "Cannot tell what to write from the name " + file + ". End it in " + extensions + ".");
  }

  /** Replaces the file whole, or leaves it as it was. */
  public void save(Analysis analysis, Path file) {
    AtomicFile.write(file, out -> write(analysis, out));
  }

  public void write(Analysis analysis, OutputStream out) throws IOException {
    switch (this) {
      case NATIVE -> NativeFile.write(analysis, out);
      case CSV -> WorksheetCsv.write(analysis, out);
    }
  }
}
