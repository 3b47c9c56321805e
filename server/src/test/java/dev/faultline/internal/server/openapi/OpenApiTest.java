package dev.faultline.internal.server.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Run with {@code -Dopenapi.refresh}, as {@code server/refresh-openapi} does, this rewrites the
 * file.
 */
class OpenApiTest extends ServerTest {
  private static final Path FILE = Path.of("openapi.json");

  @Test
  void theCheckedInDocumentDescribesTheRoutesAsTheyAre() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Json.write(Json.parse(document().toString()), text);
    if (Boolean.getBoolean("openapi.refresh")) {
      Files.write(FILE, text.toByteArray());
    }
    assertThat(Files.readString(FILE).equals(text.toString(UTF_8)))
        .as("server/openapi.json is up to date; run server/refresh-openapi")
        .isTrue();
  }

  private JsonNode document() {
    JsonNode found = http.get("/v3/api-docs").json();
    Map<String, JsonNode> paths = new TreeMap<>();
    found.get("paths").forEachEntry((path, route) -> paths.put(path, completed(route)));
    ObjectNode document =
        (ObjectNode)
            Client.tree("{'openapi': '3.1.0', 'info': {'title': 'Faultline', 'version': '1'}}");
    document.putObject("paths").setAll(paths);
    Components components = NamedTypes.COMPONENTS;
    components.referenceTo(Verdict.class);
    ObjectNode schemas = document.putObject("components").putObject("schemas");
    found.path("components").path("schemas").forEachEntry(schemas::set);
    schemas.setAll(components.given(document.get("paths")));
    return document;
  }

  /** In a stable order, with the problem that any route may answer with. */
  private static JsonNode completed(JsonNode route) {
    Map<String, JsonNode> operations = new TreeMap<>();
    route.forEachEntry(
        (method, found) -> {
          ObjectNode operation =
              (ObjectNode) Client.tree(found.toString().replace("\"*/*\"", "\"application/json\""));
          operation.remove(List.of("tags", "operationId"));
          ((ObjectNode) operation.get("responses"))
              .putObject("default")
              .put("description", "Refused, or failed")
              .putObject("content")
              .putObject("application/problem+json")
              .putObject("schema")
              .put("$ref", Components.PREFIX + "Problem");
          operations.put(method, operation);
        });
    return JsonMapper.shared().createObjectNode().setAll(operations);
  }
}
