package dev.faultline.internal.server.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ControlPlanRoutesTest extends ServerTest {
  private static byte[] example(String name) throws IOException {
    return Files.readAllBytes(Path.of("../examples", name));
  }

  private String uploaded(String name) throws IOException {
    return http.upload("/api/v1/analyses", "fmea", example(name)).json().path("id").asString();
  }

  private JsonNode plan(String id, String query) {
    return http.get("/api/internal/analyses/" + id + "/control-plan" + query).json();
  }

  @Test
  void aPageHasItsRowsWithWhatTheyShare() throws IOException {
    String id = uploaded("board-assembly-process.fmea.json");
    JsonNode page = plan(id, "?limit=5&row=row7");
    assertThat(page.path("offset").asInt()).isEqualTo(5);
    assertThat(page.at("/steps/0/above").asString()).isEqualTo("row5");
    assertThat(page.at("/steps/0/rows")).hasSize(5);
    assertThat(page.at("/characteristics/1/classHolders"))
        .isEqualTo(Client.tree("[{'id': 'cause5', 'specialClass': 'CC'}]"));
    assertThat(plan(id, "?limit=5&offset=900").path("steps")).isNotEmpty();
    assertThat(plan(id, "/steps/item2").path("causes")).hasSize(3);
    http.get("/api/internal/analyses/" + id + "/control-plan/steps/cause5").problem(404);
    http.get("/api/internal/analyses/" + id + "/control-plan?limit=0").problem(400);
  }

  @Test
  void aFileIsReviewedAndTakenInOnlyAtTheVersionThatWasReviewed() throws IOException {
    String id = uploaded("sheets/pump-shaft-pfmea.csv");
    String routes = "/api/internal/analyses/" + id + "/control-plan/";
    byte[] file = example("sheets/pump-shaft-control-plan.csv");
    JsonNode review = http.upload(routes + "review", "plan.csv", file).json();
    assertThat(review.path("findings").findValues("cell").toString()).contains("plan!G12");
    assertThat(plan(id, "").path("rows").asInt()).isZero();
    String changes = routes + "changes?version=" + review.path("version");
    String edit =
        "{\"editId\": \"in\", \"changes\": " + http.upload(changes, "plan.csv", file).text() + "}";
    assertThat(
            http.send(
                    "POST",
                    "/api/v1/analyses/" + id + "/edits",
                    "application/json",
                    edit.getBytes(UTF_8))
                .status())
        .isEqualTo(200);
    JsonNode stored = plan(id, "");
    for (String count : List.of("rows", "errors", "warnings")) {
      assertThat(stored.path(count)).isEqualTo(review.path(count));
    }
    assertThat(
            http.get("/api/v1/analyses/" + id + "/findings?rule=step-mismatch")
                .json()
                .path("total")
                .asInt())
        .isEqualTo(2);
    assertThat(http.upload(changes, "plan.csv", file).detail(400)).contains("Review it again");
  }

  @Test
  void anAnalysisWithNoPlanHearsNothingOfItUntilOneIsStarted() {
    String id = pump();
    String findings = "/api/v1/analyses/" + id + "/findings";
    assertThat(http.get(findings).text()).doesNotContain("plan-row-incomplete");
    assertThat(plan(id, "").path("findings")).isEmpty();
    edit(id, http.post("/api/internal/analyses/" + id + "/control-plan/start").text());
    assertThat(http.get(findings).text()).contains("plan-row-incomplete");
    assertThat(plan(id, "").path("missing").asInt()).isZero();
  }
}
