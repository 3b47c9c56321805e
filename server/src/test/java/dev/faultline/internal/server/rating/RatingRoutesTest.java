package dev.faultline.internal.server.rating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import java.net.URLEncoder;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RatingRoutesTest extends ServerTest {
  private final String id =
      analysisWith(
          "ethical",
          "[{'id': 'i', 'functions': [{'id': 'f', 'modes': [{'id': 'm', 'operatingHours': 100000}]}]}]");

  private Answer ask(String query) {
    return http.get("/api/internal/analyses/" + id + "/rating/" + query);
  }

  private JsonNode occurrence(String text, String more) {
    return ask("occurrence?text=" + URLEncoder.encode(text, UTF_8) + more).json();
  }

  @Test
  void ratiosFrequenciesAndRatesAreRanked() {
    assertThat(occurrence("1 in 400", "").get("rank").asInt()).isEqualTo(5);
    assertThat(occurrence("every two months", "&mode=m").get("rank").asInt()).isEqualTo(3);
    assertThat(occurrence("3e-6/h over 1,000 h", "&mode=m").get("rank").asInt()).isEqualTo(2);
    assertThat(occurrence("3e-6/h", "&mode=m").get("rank").asInt()).isEqualTo(10);
  }

  @Test
  void whatCannotBeRankedSaysWhy() {
    assertThat(occurrence("3e-6/h", "").get("reason").asString()).contains("3e-6/h over 5000 h");
    assertThat(occurrence("now and then", "").get("rank").isNull()).isTrue();
  }

  @Test
  void aQuarterOfTheLimitIsNoLongerLowLevel() {
    assertThat(ask("exposure?exposure=12.4&limit=50").json().get("lowLevel").asBoolean()).isTrue();
    assertThat(ask("exposure?exposure=12.5&limit=50").json())
        .isEqualTo(Client.tree("{'lowLevel': false, 'reason': '12.5 is not under 25% of 50.'}"));
    assertThat(ask("exposure?exposure=1&limit=0").detail(400)).contains("limit above 0");
  }
}
