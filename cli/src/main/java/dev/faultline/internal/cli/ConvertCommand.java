package dev.faultline.internal.cli;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.form.Form;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Save an analysis in another format.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline convert pfmea.xlsx pfmea.fmea.json",
      "  faultline convert pump.fmea.json pump.xlsx",
      "  faultline convert pump.fmea.json pump.csv",
      "  faultline convert pump.fmea.json report.pdf --form classic",
      "  faultline convert pfmea.fmea.json plan.xlsx --form control-plan"
    })
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Clock clock;

  @Parameters(index = "0", paramLabel = "IN", description = "A worksheet or a .fmea.json file.")
  Path in = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "Ends in .fmea.json (everything), .xlsx (a form to edit and read back), .csv (one row a risk), or .pdf, .html or .md (a report).")
  Path out = Path.of("");

  @Mixin FormFlag form = new FormFlag();
  @Mixin ReadFlags reading = new ReadFlags();

  ConvertCommand(Terminal terminal, Clock clock) {
    this.clock = clock;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    OutputFormat format = OutputFormat.of(out);
    WriteOptions options = form.options();
    if (options.form() != null && !format.hasForms()) {
      throw new BadInputException(
          "A " + format.extension() + " file has one layout only. Leave out --form.");
    }
    AnalysisFile read = ReadFlags.read(in, reading.options(), terminal);
    ReadFlags.checkNotTheSheet(out, in, read);
    List<Notice> notices = new ArrayList<>(read.notices());
    notices.addAll(format.save(read.analysis(), options.withClock(clock).readFrom(read), out));
    notices.forEach(notice -> terminal.complain("notice: " + notice));
    String what =
        options.form() == Form.CONTROL_PLAN
            ? "the control plan"
            : AssessmentText.counted(Risk.allIn(read.analysis()).size(), "risk");
    terminal.say("Wrote " + what + " to " + out + ".");
    if (format == OutputFormat.CSV) {
      terminal.say(
          "CSV holds the rows only. The header, ground rules and scales are kept by .fmea.json.");
    }
    return Main.DONE;
  }
}
