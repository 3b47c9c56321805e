package dev.faultline.internal.cli;

import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.csv.AssessmentCsv;
import dev.faultline.internal.formats.json.AssessmentJson;
import dev.faultline.internal.formats.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Rank the risks in a worksheet, each with RPN, Action Priority and verdict.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline assess pfmea.xlsx",
      "  faultline assess pfmea.xlsx --reasons",
      "  faultline assess pump.csv --scheme simple-3 --format json",
      "  faultline assess old.xls --sheet DFMEA --map mode=B,severity=H"
    })
final class AssessCommand implements Callable<Integer> {
  enum Format {
    TABLE,
    JSON,
    CSV
  }

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "A worksheet (xlsx, xls, ods, csv, md, html, docx) or a .fmea.json file.")
  Path file = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      description = "Default: table. With csv, notices go to standard error.")
  Format format = Format.TABLE;

  @Option(
      names = "--reasons",
      description = "Show in the table why each risk has its verdict. JSON and CSV always do.")
  boolean reasons;

  @Mixin ReadFlags reading = new ReadFlags();

  AssessCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    AnalysisFile read = ReadFlags.read(file, reading.options(), terminal);
    Assessment assessment = Assessment.of(read.analysis());
    switch (format) {
      case TABLE -> new AssessmentText(assessment, terminal).print(read.notices(), reasons);
      case JSON -> Json.write(AssessmentJson.plain(assessment, read.notices()), terminal.results());
      case CSV -> {
        AssessmentCsv.write(assessment, terminal.results());
        read.notices().forEach(notice -> terminal.complain("notice: " + notice));
      }
    }
    return Main.DONE;
  }
}
