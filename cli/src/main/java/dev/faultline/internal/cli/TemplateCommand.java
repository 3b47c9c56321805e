package dev.faultline.internal.cli;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.AtomicFile;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.xlsx.XlsxExport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a blank Excel form, with formulas, drop-downs and the scales.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline template pfmea.xlsx --scheme automotive-process",
      "  faultline template pump.xlsx --scheme ours.json --form classic"
    })
final class TemplateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "OUT", description = "A new file whose name ends in .xlsx.")
  Path out = Path.of("");

  @Mixin SchemeFlag scheme = new SchemeFlag();
  @Mixin FormFlag form = new FormFlag();

  TemplateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith(OutputFormat.XLSX.extension())) {
      throw new BadInputException("A template is an Excel workbook. End " + out + " in .xlsx.");
    }
    if (Files.exists(out)) {
      throw new BadInputException(
          out
              + " exists already, and may have been filled in. Choose another name, or delete it first.");
    }
    Scheme chosen = scheme.scheme();
    Form layout = form.options().formFor(chosen);
    AtomicFile.write(out, stream -> XlsxExport.writeTemplate(chosen, layout, stream));
    terminal.say(
        "Wrote a blank " + layout.keyword() + " form for " + chosen.id() + " to " + out + ".");
    return Main.DONE;
  }
}
