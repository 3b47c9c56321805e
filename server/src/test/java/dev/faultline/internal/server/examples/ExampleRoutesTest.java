package dev.faultline.internal.server.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.server.ServerTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExampleRoutesTest extends ServerTest {
  @Test
  void eachExampleOpensAsAnAnalysisOfItsOwn() {
    JsonNode examples = http.get("/api/internal/examples").json();

    assertThat(examples)
        .isNotEmpty()
        .allSatisfy(
            example -> {
              String id =
                  http.post("/api/internal/examples/" + example.get("name").asString())
                      .json()
                      .get("id")
                      .asString();
              Analysis opened = analyses.snapshot(id).analysis();
              assertThat(opened.title()).isEqualTo(example.get("title").asString());
              assertThat(Risk.allIn(opened)).isNotEmpty().hasSize(example.get("risks").asInt());
            });
  }

  @Test
  void anUnknownExampleIsNotFound() {
    assertThat(http.post("/api/internal/examples/kettle").detail(404)).contains("kettle");
  }
}
