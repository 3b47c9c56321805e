package dev.faultline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.Schemes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RatingCommandsTest {
  @Test
  void rateGivesTheFiguresAndTheReason() {
    assertThat(Run.piped("rate", 9, 4, 5).out())
        .contains("180 (medium)", "action-required", "H: severity 9, occurrence 4 and detection 5");
    Run run = Run.piped("rate", 3, 2, 1, "--scheme", "simple-3", "--format", "json");
    assertThat(Stream.of("rpn", "actionPriority", "verdict").map(run::json))
        .containsExactly(6, null, "acceptable");
    assertThat(
            Run.piped("rate", "ii", "B", "--scheme", "mil-std-1629a", "--format", "json")
                .json("verdict"))
        .isEqualTo("action-required");
  }

  @Test
  void rateRefusesWhatIsNotOnTheScale() {
    Run.piped("rate", 11, 4, 5).assertRefused("severity is \"11\"; this scale runs from 1 to 10.");
    Run.piped("rate", 9, -4, 5).assertRefused("occurrence is \"-4\"");
    Run.piped("rate", 9, 4).assertRefused("takes 3 ratings");
  }

  @Test
  void occurrenceGivesRankAndLevel() {
    Run run =
        Run.piped(
            "occurrence", "3e-6/h", "--hours", 10000, "--scheme", "ethical", "--format", "json");
    assertThat(Stream.of("rank", "level").map(run::json)).containsExactly(5, "C");
    assertThat(Run.piped("occurrence", 1, "in", 400).out())
        .contains("Occurrence 7", "more than 2 per 1000 and at most 10 per 1000");
    Run.piped("occurrence", "3e-6/h").assertRefused("--hours");
    Run.piped("occurrence", "3e-6/h", "--hours", 0).assertRefused("above 0");
  }

  @Test
  void aTeamCopiesASchemeEditsItAndRatesByIt(@TempDir Path folder) throws IOException {
    String copy = Run.piped("schemes", "automotive-design", "--format", "json").out();
    Path ours =
        Files.writeString(
            folder.resolve("ours.json"), copy.replace("\"action-priority\"", "\"rpn\""));
    assertThat(Run.piped("rate", 9, 6, 1, "--scheme", ours, "--format", "json").json("verdict"))
        .isEqualTo("acceptable");
    Files.writeString(ours, copy.replace("\"from\": 100", "\"from\": 110"));
    Run.piped("schemes", ours)
        .assertRefused("ours.json: RPN bands: there is a gap; nothing covers 100-109.");
  }

  @Test
  void schemesListsThemAllAndPrintsEveryDescription() {
    for (Scheme scheme : Schemes.builtIn()) {
      assertThat(Run.piped("schemes").out()).contains(scheme.id(), scheme.audience());
      String printed = Run.piped("schemes", scheme.id()).out();
      scheme
          .factors()
          .forEach(
              factor ->
                  assertThat(scheme.scale(factor).ranks())
                      .allMatch(rank -> printed.contains(rank.description())));
    }
    assertThat(Run.piped("schemes", "ethical").out())
        .contains(
            "Rights and well-being",
            "User satisfaction",
            "STEL",
            "Inspection of product",
            "Matrix zones");
  }
}
