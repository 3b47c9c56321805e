package dev.faultline.internal.server.http;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The part of the OpenAPI document that scripts may rely on: all but the screens' own routes. */
final class PublicRoutes {
  private static final String PREFIX = "/api/v1/";

  private PublicRoutes() {}

  static byte[] document() throws IOException {
    JsonMapper json = JsonMapper.shared();
    JsonNode document =
        json.readTree(
            new ClassPathResource("dev/faultline/server/openapi.json").getContentAsByteArray());
    ObjectNode paths = document.withObject("/paths");
    paths.retain(paths.propertyNames().stream().filter(path -> path.startsWith(PREFIX)).toList());
    ObjectNode schemas = document.withObject("/components/schemas");
    Set<String> used = new HashSet<>();
    collectReferences(paths, schemas, used);
    schemas.retain(used);
    return json.writeValueAsBytes(document);
  }

  private static void collectReferences(JsonNode from, JsonNode schemas, Set<String> names) {
    for (String reference : from.findValuesAsString("$ref")) {
      String name = reference.substring(reference.lastIndexOf('/') + 1);
      if (names.add(name)) {
        collectReferences(schemas.path(name), schemas, names);
      }
    }
  }
}
