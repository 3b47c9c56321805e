package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.scheme;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.OccurrenceRank;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OccurrenceRankTest {
  private static OccurrenceRank rank(String id, String text) {
    return OccurrenceRank.of(scheme(id), Likelihood.parse(text), null);
  }

  @ParameterizedTest
  @CsvSource({"0.001,2", "0.01,3", "0.1,4", "0.5,5", "2,6", "10,7", "20,8", "50,9"})
  void anAutomotiveAnchorKeepsItsRankAndAnythingAboveTakesTheNext(double perThousand, int rank) {
    assertThat(rank("automotive-design", perThousand + " per 1000").rank()).isEqualTo(rank);
    assertThat(rank("automotive-process", perThousand * 1.001 + " per 1000").rank())
        .isEqualTo(rank + 1);
  }

  @ParameterizedTest
  @CsvSource({
    "20000,2,Low",
    "4000,3,Low",
    "1000,4,Moderate",
    "400,5,Moderate",
    "80,6,Moderate",
    "40,7,High",
    "20,8,High",
    "8,9,Very high"
  })
  void anEthicalRatioKeepsItsRankAndAnythingLikelierTakesTheNext(
      int oneIn, int rank, String label) {
    assertThat(rank("ethical", "1 in " + oneIn))
        .extracting(OccurrenceRank::rank, OccurrenceRank::label)
        .containsExactly(rank, label);
    assertThat(rank("ethical", "1 in " + (oneIn - 1)).rank()).isEqualTo(rank + 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          automotive-design | 0                      | 2  |
          automotive-design | 1 in 400               | 7  |
          automotive-design | 1 in 500               | 6  |
          automotive-design | 100 per 1,000          | 10 |
          automotive-design | 0,5 per 1 000 parts    | 5  |
          automotive-design | one in a million       | 2  |
          automotive-design | 100 ppm                | 4  |
          automotive-design | 1/50                   | 8  |
          automotive-design | 0.15                   | 10 |
          ethical           | 1 in 2                 | 10 | A
          ethical           | 1 in 1,000,000         | 2  | D
          ethical           | 1 in 1000001           | 1  | E
          ethical           | 0.00099                | 1  | E
          ethical           | 0.001                  | 2  | D
          ethical           | 0.0099                 | 3  | D
          ethical           | 0.01                   | 4  | C
          ethical           | 0.03                   | 5  | C
          ethical           | 0.099                  | 6  | C
          ethical           | 0.1                    | 7  | B
          ethical           | 15%                    | 8  | B
          ethical           | 0.2                    | 9  | B
          ethical           | 0.201                  | 10 | A
          ethical           | daily                  | 10 | A
          ethical           | Weekly                 | 10 | A
          ethical           | every 13 days          | 10 | A
          ethical           | every two weeks        | 9  | B
          ethical           | every 3 weeks          | 8  | B
          ethical           | every 30 days          | 7  | B
          ethical           | once a month           | 6  | C
          ethical           | every six weeks        | 5  | C
          ethical           | every other month      | 3  | D
          ethical           | twice a year           | 2  | D
          ethical           | once in 100 years      | 2  | D
          simple-3          | hourly                 | 3  |
          simple-3          | 2 per hour             | 3  |
          simple-3          | twice weekly           | 3  |
          simple-3          | weekly                 | 2  |
          simple-3          | 2 times a year         | 2  |
          simple-3          | about once a year      | 1  |
          mil-std-1629a     | 0.00099                | 1  | E
          mil-std-1629a     | 0.001                  | 2  | D
          mil-std-1629a     | 0.01                   | 3  | C
          mil-std-1629a     | 0.1                    | 4  | B
          mil-std-1629a     | 0.2                    | 4  | B
          mil-std-1629a     | 0.201                  | 5  | A
          """)
  void ranksEachWayOfSayingHowOften(String id, String text, int rank, String level) {
    assertThat(rank(id, text))
        .extracting(OccurrenceRank::rank, OccurrenceRank::level)
        .containsExactly(rank, level);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3e-6/h",
        "3E-06 per hour",
        "3 per million hours",
        "3000 FIT",
        "3 failures per 1e6 h"
      })
  void aRateBecomesAProbabilityOverTheOperatingTime(String text) {
    Likelihood rate = Likelihood.parse(text);
    assertThat(rate.over(100_000).value()).isBetween(0.259181, 0.259182);
    assertThat(OccurrenceRank.of(scheme("ethical"), rate, 10_000.0).rank()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ethical           | often       | is not a likelihood
          ethical           | -0.1        | is not a likelihood
          ethical           | 7           | more than certain
          ethical           | 5 in 2      | more than certain
          ethical           | 1 in 0      | not a usable likelihood
          ethical           | 1 in 4.000  | thousands or a decimal
          ethical           | 1 in 1.500  | thousands or a decimal
          ethical           | 3e-6/h      | operating time
          automotive-design | weekly      | does not rank occurrence by frequency
          simple-3          | 1 in 400    | Give a frequency
          generic-5         | 0.1         | Pick a rank
          """)
  void refusesWhatItWouldHaveToGuess(String id, String text, String message) {
    assertThatThrownBy(() -> rank(id, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
