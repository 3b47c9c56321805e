package dev.faultline.internal.server.imports;

import dev.faultline.internal.formats.grid.Workbook;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file that waits to be imported, with its latest reading. */
final class Upload {
  private final String fileName;
  private final Workbook workbook;
  private final RememberedMappings mappings;
  private final Map<ImportChoices, Start> starts = new HashMap<>();
  private @Nullable Attempt latest;

  Upload(String fileName, Workbook workbook, RememberedMappings mappings) {
    this.fileName = fileName;
    this.workbook = workbook;
    this.mappings = mappings;
  }

  String fileName() {
    return fileName;
  }

  Workbook workbook() {
    return workbook;
  }

  /**
   * Scrolling asks for the same reading again and again, and what is imported is what was shown.
   */
  synchronized Attempt read(ImportChoices choices) {
    if (latest == null || !latest.choices().equals(choices)) {
      Start start =
          starts.computeIfAbsent(
              choices.withoutColumns(), each -> Start.of(workbook, each, mappings));
      latest = Attempt.of(workbook, fileName, start, choices);
    }
    return latest;
  }
}
