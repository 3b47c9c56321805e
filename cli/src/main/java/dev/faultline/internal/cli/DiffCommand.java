package dev.faultline.internal.cli;

import dev.faultline.internal.core.compare.Alignment;
import dev.faultline.internal.core.compare.Comparison;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.json.ComparisonJson;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show what changed between two revisions. Exits with 1 where something did.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline diff pfmea-rev-a.xlsx pfmea-rev-b.xlsx",
      "  faultline diff pump.fmea.json from-supplier.xlsx --format json"
    })
final class DiffCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "OLD", description = "A worksheet or a .fmea.json file.")
  Path earlierFile = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "Another, of any format.")
  Path laterFile = Path.of("");

  @Mixin FormatFlag format = new FormatFlag();
  @Mixin ReadFlags reading = new ReadFlags();

  DiffCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Comparison comparison = compare(reading.options());
    if (format.isJson()) {
      Json.write(ComparisonJson.plain(comparison), terminal.results());
    } else {
      comparison.lines().forEach(line -> terminal.say("- ", line, Style.PLAIN));
      int count = comparison.differences().size();
      terminal.heading(count == 0 ? "No changes." : AssessmentText.counted(count, "change") + ".");
    }
    return comparison.differences().isEmpty() ? Main.DONE : Main.FOUND;
  }

  private Comparison compare(ReadOptions options) {
    if (isNothing(earlierFile) != isNothing(laterFile)) {
      Analysis only =
          Revision.read(isNothing(earlierFile) ? laterFile : earlierFile, options, terminal)
              .file()
              .analysis();
      Analysis blank = Analysis.blank("", only.scheme());
      return isNothing(earlierFile)
          ? Comparison.of(blank, only, Alignment.Ids.TRUSTED)
          : Comparison.of(only, blank, Alignment.Ids.TRUSTED);
    }
    Revision earlier = Revision.read(earlierFile, options, terminal);
    Revision later = Revision.read(laterFile, options, terminal);
    return Comparison.byId(earlier.file().analysis(), later.alignedTo(earlier));
  }

  /** What git gives for the missing side of a file that is added or deleted. */
  private static boolean isNothing(Path file) {
    return file.equals(Path.of("/dev/null"));
  }
}
