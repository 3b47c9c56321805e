package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.scheme;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.SeverityRules;
import dev.faultline.internal.core.scheme.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTablesTest {
  private static Evaluation rate(String id, int s, int o, int d) {
    return Evaluation.of(
        scheme(id), Ratings.of(scheme(id), Rating.of(s), Rating.of(o), Rating.of(d)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"automotive-design", "automotive-process"})
  void allThousandPrioritiesMatchTheReference(String id) throws IOException {
    Map<String, String> verdicts =
        Map.of("H", "action-required", "M", "action-recommended", "L", "acceptable");
    List<String> rows = Files.readAllLines(Path.of("src/test/resources/action-priority.csv"));
    assertThat(Set.copyOf(rows)).hasSize(1001);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      int[] sod = Arrays.stream(cells, 0, 3).mapToInt(Integer::parseInt).toArray();
      Evaluation rated = rate(id, sod[0], sod[1], sod[2]);
      assertThat(rated.actionPriority().name()).as(row).isEqualTo(cells[3]);
      assertThat(rated.verdict().keyword()).as(row).isEqualTo(verdicts.get(cells[3]));
      assertThat(rated.rpn()).as(row).isEqualTo(sod[0] * sod[1] * sod[2]);
    }
  }

  /** For each severity and occurrence, whether detection 1, 2 and 3 require action. */
  @ParameterizedTest
  @CsvSource({
    "1,1,---", "1,2,---", "1,3,--R", "2,1,---", "2,2,-RR", "2,3,-RR", "3,1,--R", "3,2,-RR",
    "3,3,RRR"
  })
  void allTwentySevenSimpleCells(int s, int o, String required) {
    for (int d = 1; d <= 3; d++) {
      Evaluation rated = rate("simple-3", s, o, d);
      assertThat(rated.verdict())
          .isEqualTo(required.charAt(d - 1) == 'R' ? Verdict.ACTION_REQUIRED : Verdict.ACCEPTABLE);
      assertThat(rated.rpn()).isEqualTo(s * o * d);
      assertThat(rated.actionPriority()).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "automotive-design,1,1,1,low",
    "automotive-design,7,7,2,low",
    "automotive-design,10,5,2,medium",
    "automotive-design,7,7,4,medium",
    "automotive-design,10,5,4,high",
    "automotive-design,10,10,10,high",
    "generic-5,1,1,1,low",
    "generic-5,3,3,2,low",
    "generic-5,5,2,2,medium",
    "generic-5,4,3,3,medium",
    "generic-5,5,4,2,high",
    "generic-5,5,5,5,high"
  })
  void theNearestRpnsOnEachSideOfABandEdge(String id, int s, int o, int d, String band) {
    assertThat(rate(id, s, o, d).band().name()).isEqualTo(band);
  }

  @Test
  void theFivePointSchemeGoesByItsBands() {
    assertThat(
            Stream.of(
                    rate("generic-5", 3, 3, 2),
                    rate("generic-5", 5, 2, 2),
                    rate("generic-5", 5, 4, 2))
                .map(Evaluation::verdict))
        .containsExactly(Verdict.ACCEPTABLE, Verdict.ACTION_RECOMMENDED, Verdict.ACTION_REQUIRED);
  }

  @Test
  void everyEthicalCellHasTheZoneOfItsAddedScores() {
    int[] classScore = {0, 1, 1, 2, 2, 2, 3, 3, 4, 4, 5};
    int[] levelScore = {0, 1, 2, 2, 3, 3, 3, 4, 4, 4, 5};
    for (int s = 1; s <= 10; s++) {
      for (int o = 1; o <= 10; o++) {
        assertThat(rate("ethical", s, o, 1).verdict())
            .as(s + "," + o)
            .isEqualTo(zone(classScore[s] + levelScore[o]));
      }
    }
  }

  @Test
  void everyCriticalityCellHasTheZoneOfItsAddedScoresAndNoRpn() {
    for (int severityClass = 1; severityClass <= 4; severityClass++) {
      for (int level = 1; level <= 5; level++) {
        Evaluation rated = rate("mil-std-1629a", severityClass, level, 1);
        assertThat(rated.verdict()).isEqualTo(zone(6 - severityClass + level));
        assertThat(rated.rpn()).isNull();
        assertThat(rated.detection()).isNull();
      }
    }
  }

  private static Verdict zone(int score) {
    return score >= 8
        ? Verdict.ACTION_REQUIRED
        : score >= 6 ? Verdict.ACTION_RECOMMENDED : Verdict.ACCEPTABLE;
  }

  @Test
  void anRpnPastTheTolerateLimitRaisesTheVerdict() {
    assertThat(rate("ethical", 5, 4, 10).verdict()).isEqualTo(Verdict.ACCEPTABLE);
    assertThat(rate("ethical", 5, 6, 7).verdict()).isEqualTo(Verdict.ACTION_REQUIRED);
    assertThat(rate("ethical", 5, 6, 7).reason()).contains("RPN 210", "tolerate limit, 200");
  }

  @Test
  void rpnAndPriorityDisagreeOnlyAtOppositeEnds() {
    assertThat(rate("automotive-design", 9, 6, 1).rpnAndPriorityDisagree()).isTrue();
    assertThat(rate("automotive-design", 3, 7, 10).rpnAndPriorityDisagree()).isTrue();
    assertThat(rate("automotive-design", 9, 4, 3).rpnAndPriorityDisagree()).isFalse();
  }

  @Test
  void exposureIsLowLevelOnlyUnderAQuarterOfItsLimit() {
    SeverityRules rules = scheme("ethical").severityRules();
    assertThat(rules.isLowLevel(24.9, 100)).isTrue();
    assertThat(rules.isLowLevel(0.175, 0.7)).isFalse();
    assertThatThrownBy(() -> rules.isLowLevel(1, 0)).hasMessageContaining("limit above 0");
  }
}
