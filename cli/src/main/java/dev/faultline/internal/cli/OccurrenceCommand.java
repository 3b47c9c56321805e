package dev.faultline.internal.cli;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.OccurrenceRank;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Give the occurrence rank of a ratio, a probability, a frequency or a rate.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline occurrence \"1 in 400\"",
      "  faultline occurrence \"2 per 1000\" --format json",
      "  faultline occurrence 0.15 --scheme ethical",
      "  faultline occurrence weekly --scheme simple-3",
      "  faultline occurrence 3e-6/h --hours 10000 --scheme ethical"
    })
final class OccurrenceCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "TEXT", arity = "1..*", description = "How often the cause occurs.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--hours",
      paramLabel = "N",
      description = "The operating time, which a rate needs.")
  @Nullable Double hours;

  @Mixin SchemeFlag schemeFlag = new SchemeFlag();
  @Mixin FormatFlag format = new FormatFlag();

  OccurrenceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Likelihood likelihood = Likelihood.parse(String.join(" ", words));
    if (likelihood.form() == Likelihood.Form.RATE && hours == null) {
      throw new BadInputException(
          "\"" + likelihood.text() + "\" is a rate. Add the operating time, as in --hours 10000.");
    }
    if (!likelihood.isPerTime() && hours != null) {
      throw new BadInputException(
          "--hours goes with a rate, such as 3e-6/h; \""
              + likelihood.text()
              + "\" is a "
              + likelihood.form().words()
              + ".");
    }
    Scheme scheme = schemeFlag.scheme();
    OccurrenceRank rank = OccurrenceRank.of(scheme, likelihood, hours);
    if (format.isJson()) {
      Json.write(
          Json.object(
              "scheme",
              scheme.id(),
              "rank",
              rank.rank(),
              "level",
              rank.level(),
              "label",
              rank.label(),
              "reason",
              rank.reason()),
          terminal.results());
    } else {
      String level = rank.level() == null ? "" : ", level " + rank.level();
      terminal.heading(
          "Occurrence "
              + rank.rank()
              + " ("
              + rank.label()
              + ")"
              + level
              + ", under "
              + scheme.id());
      terminal.say(rank.reason());
    }
    return Main.DONE;
  }
}
