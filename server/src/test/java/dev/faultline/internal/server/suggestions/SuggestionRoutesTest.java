package dev.faultline.internal.server.suggestions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.store.Catalogue;
import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SuggestionRoutesTest extends ServerTest {
  private final String typing = analysisWith("ethical", "[]");

  private List<String> offered(String kind, String text) {
    String query = "?kind=" + kind + "&text=" + URLEncoder.encode(text, UTF_8);
    return http.get("/api/internal/analyses/" + typing + "/suggestions" + query)
        .json()
        .valueStream()
        .map(JsonNode::asString)
        .toList();
  }

  private String withCauses(String causes) {
    return analysisWith(
        "simple-3",
        "[{'id': 'i', 'functions': [{'id': 'f', 'modes': [{'id': 'm', 'causes': "
            + causes
            + "}]}]}]");
  }

  @Test
  void otherAnalysesAreDrawnOnUntilTheyAreBinned() {
    String other =
        withCauses(
            "[{'id': 'a', 'text': 'Bent gudgeon'}, {'id': 'b', 'text': 'Gudgeon worn'}, {'id': 'c', 'text': 'Bent gudgeon'}]");
    assertThat(offered("cause", "gudg")).containsExactly("Gudgeon worn", "Bent gudgeon");
    assertThat(offered("cause", "udgeon")).containsExactly("Bent gudgeon", "Gudgeon worn");
    assertThat(offered("cause", "worn gudg")).containsExactly("Gudgeon worn");
    assertThat(offered("effect", "gudg")).isEmpty();

    bean(Catalogue.class).bin(other);
    assertThat(offered("cause", "gudg")).isEmpty();
  }

  @Test
  void aCorrectedWordingReplacesTheOldOne() {
    String other =
        withCauses(
            "[{'id': 'a', 'controls': [{'id': 'c', 'text': 'Spectrometr', 'purpose': 'detection'}]}]");
    assertThat(offered("detection", "spectro")).containsExactly("Spectrometr");

    edit(
            other,
            "[{'op': 'set', 'id': 'c', 'field': 'text', 'from': 'Spectrometr', 'to': 'Spectrometer'}]")
        .json();
    assertThat(offered("detection", "spectro")).containsExactly("Spectrometer");
    assertThat(offered("prevention", "spectro")).isEmpty();
  }

  @Test
  void theSchemesTypicalModesAreOfferedByWordOrByFamily() {
    assertThat(offered("mode", "drifts"))
        .contains("Accuracy decays as live data drifts from the training data");
    assertThat(offered("mode", "transparency"))
        .contains("Generated content cannot be told from human work");
    assertThat(offered("mode", ""))
        .hasSizeGreaterThan(50)
        .contains("Generated content cannot be told from human work");
  }
}
