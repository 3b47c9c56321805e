package dev.faultline.internal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.RpnBand;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.AssessmentJson;
import dev.faultline.internal.formats.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Give the RPN, Action Priority and verdict of one set of ratings, with the reason.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline rate 9 4 5",
      "  faultline rate 3 2 1 --scheme simple-3 --format json",
      "  faultline rate II C --scheme mil-std-1629a"
    })
final class RateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "RATING",
      arity = "1..*",
      description = "Severity, occurrence and, where the scheme has it, detection.")
  List<String> written = new ArrayList<>();

  @Mixin SchemeFlag schemeFlag = new SchemeFlag();
  @Mixin FormatFlag format = new FormatFlag();

  RateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Scheme scheme = schemeFlag.scheme();
    List<Factor> factors = scheme.factors();
    if (written.size() != factors.size()) {
      throw new BadInputException(
          "The scheme "
              + scheme.id()
              + " takes "
              + factors.size()
              + " ratings: "
              + factors.stream().map(Factor::words).collect(joining(", "))
              + ".");
    }
    List<Rank> ranks = factors.stream().map(factor -> rank(scheme, factor)).toList();
    List<Rating> ratings = ranks.stream().map(rank -> Rating.of(rank.value())).toList();
    Evaluation evaluation =
        Evaluation.of(
            scheme,
            Ratings.of(
                scheme,
                ratings.get(0),
                ratings.get(1),
                ratings.size() > 2 ? ratings.get(2) : null));
    if (format.isJson()) {
      Map<String, @Nullable Object> plain = Json.object("scheme", scheme.id());
      plain.putAll(AssessmentJson.plain(evaluation));
      Json.write(plain, terminal.results());
    } else {
      print(scheme, ranks, evaluation);
    }
    return Main.DONE;
  }

  private Rank rank(Scheme scheme, Factor factor) {
    Scale scale = requireNonNull(scheme.scale(factor));
    String text = written.get(scheme.factors().indexOf(factor));
    return scale
        .rankNamed(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    factor.words() + " is \"" + text + "\"; " + scale.extent() + "."));
  }

  private void print(Scheme scheme, List<Rank> ranks, Evaluation evaluation) {
    line("Scheme", scheme.id(), Style.PLAIN);
    for (int at = 0; at < ranks.size(); at++) {
      line(
          SchemeText.title(scheme.factors().get(at)),
          ranks.get(at).written() + " (" + ranks.get(at).label() + ")",
          Style.PLAIN);
    }
    RpnBand band = evaluation.band();
    if (band != null) {
      line("RPN", evaluation.rpn() + " (" + band.name() + ")", Style.PLAIN);
    }
    if (evaluation.actionPriority() != null) {
      line(
          "Action Priority",
          evaluation.actionPriority()
              + (evaluation.rpnAndPriorityDisagree() ? " (the RPN band disagrees)" : ""),
          Style.PLAIN);
    }
    line("Verdict", evaluation.verdict().keyword(), Style.of(evaluation.verdict()));
    line("Reason", evaluation.reason(), Style.PLAIN);
  }

  private void line(String label, String text, Style style) {
    terminal.say(String.format("%-17s", label), text, style);
  }
}
