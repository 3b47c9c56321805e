package dev.faultline.internal.server.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.ServerTest;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReleasedApiTest extends ServerTest {
  private static final String LISTED = "/components/schemas/ListedAnalysis";
  private static final String EDIT = "/components/schemas/EditRequest";

  private final JsonNode document = http.get("/api/v1/openapi.json").json();

  @ParameterizedTest
  @MethodSource("dev.faultline.internal.server.released.Releases#all")
  void aScriptWrittenAgainstAReleaseStillWorks(Path release) {
    ApiTerms then = new ApiTerms(JsonMapper.shared().readTree(release.resolve("openapi.json")));

    assertThat(new ApiTerms(document).breaksOf(then)).isEmpty();
  }

  @Test
  void theScreensOwnRoutesAreNoPartOfThePromise() {
    assertThat(document.get("paths").propertyNames())
        .isNotEmpty()
        .allMatch(path -> path.startsWith("/api/v1/"));
    assertThat(document.findValuesAsString("$ref"))
        .allMatch(reference -> document.at(reference.substring(1)).isObject());
  }

  @Test
  void theGuardTellsABreakFromAnAddition() {
    assertThat(after(api -> api.withObject("/paths").remove("/api/v1/health")))
        .contains("No longer: get /api/v1/health exists");
    assertThat(after(api -> api.withObject(LISTED + "/properties").remove("title")))
        .anyMatch(line -> line.endsWith("$[].title exists"));
    assertThat(after(api -> api.withObject(LISTED + "/properties/title").put("type", "integer")))
        .anyMatch(line -> line.endsWith("$[].title can be integer"));
    assertThat(after(api -> api.withArray(EDIT + "/required").add("reason")))
        .anyMatch(line -> line.endsWith("always has reason"));
    assertThat(
            after(
                api -> {
                  api.withObject(EDIT + "/properties/reason").put("type", "string");
                  api.withObject(LISTED + "/properties/site").put("type", "string");
                  api.withArray(LISTED + "/required").add("site");
                }))
        .isEmpty();
  }

  private Set<String> after(Consumer<JsonNode> change) {
    JsonNode changed = document.deepCopy();
    change.accept(changed);
    return new ApiTerms(changed).breaksOf(new ApiTerms(document));
  }
}
