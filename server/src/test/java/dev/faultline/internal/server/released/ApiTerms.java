package dev.faultline.internal.server.released;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;

/** An OpenAPI document as single statements, so that two can be compared as sets. */
final class ApiTerms {
  /** A statement about a route, a parameter or a value in a body. */
  private record Term(String subject, String claim) {
    @Override
    public String toString() {
      return subject + " " + claim;
    }
  }

  private final JsonNode document;
  private final Deque<String> within = new ArrayDeque<>();
  private final Set<String> subjects = new TreeSet<>();

  /** What a script may rely on. Losing one is a break. */
  private final List<Term> promises = new ArrayList<>();

  /** What a script must send or cope with. Gaining one on an old subject is a break. */
  private final List<Term> demands = new ArrayList<>();

  ApiTerms(JsonNode document) {
    this.document = document;
    document
        .get("paths")
        .forEachEntry(
            (path, route) ->
                route.forEachEntry((method, operation) -> read(method + " " + path, operation)));
  }

  /** The ways in which a script written against the older document could fail against this one. */
  Set<String> breaksOf(ApiTerms older) {
    Set<Term> kept = Set.copyOf(promises);
    Set<Term> known = Set.copyOf(older.demands);
    Set<String> breaks = new TreeSet<>();
    older.promises.stream()
        .filter(term -> !kept.contains(term))
        .forEach(term -> breaks.add("No longer: " + term));
    demands.stream()
        .filter(term -> older.subjects.contains(term.subject()) && !known.contains(term))
        .forEach(term -> breaks.add("Now: " + term));
    return breaks;
  }

  private void read(String route, JsonNode operation) {
    subjects.add(route);
    promises.add(new Term(route, "exists"));
    for (JsonNode parameter : operation.path("parameters")) {
      String name = parameter.get("name").asString();
      value(route + " ?" + name, parameter.path("schema"), true);
      if (parameter.path("required").asBoolean(false)) {
        demands.add(new Term(route, "needs " + name));
      }
    }
    if (operation.at("/requestBody/required").asBoolean(false)) {
      demands.add(new Term(route, "needs a body"));
    }
    bodies(route + " takes", operation.path("requestBody"), true);
    operation
        .path("responses")
        .forEachEntry((status, answer) -> bodies(route + " answers " + status, answer, false));
  }

  private void bodies(String subject, JsonNode message, boolean sent) {
    promises.add(new Term(subject, "exists"));
    message
        .path("content")
        .forEachEntry(
            (type, body) -> value(subject + " " + type + " $", body.path("schema"), sent));
  }

  private void value(String subject, JsonNode schema, boolean sent) {
    if (subjects.add(subject)) {
      promises.add(new Term(subject, "exists"));
    }
    if (schema.has("$ref")) {
      follow(subject, schema.get("$ref").asString(), sent);
    }
    for (JsonNode type : listOf(schema.path("type"))) {
      (sent ? promises : demands).add(new Term(subject, "can be " + type.asString()));
    }
    for (String key : List.of("enum", "const")) {
      listOf(schema.path(key)).forEach(word -> promises.add(new Term(subject, "can be " + word)));
    }
    for (JsonNode key : schema.path("required")) {
      (sent ? demands : promises).add(new Term(subject, "always has " + key.asString()));
    }
    schema.path("properties").forEachEntry((key, inner) -> value(subject + "." + key, inner, sent));
    for (String key : List.of("items", "additionalProperties")) {
      if (schema.path(key).isObject()) {
        value(subject + "[]", schema.get(key), sent);
      }
    }
    for (String key : List.of("anyOf", "oneOf", "allOf")) {
      List<JsonNode> choices = listOf(schema.path(key));
      boolean several = choices.stream().filter(choice -> choice.has("$ref")).count() > 1;
      for (JsonNode choice : choices) {
        String name = choice.path("$ref").asString("").replaceFirst(".*/", "");
        value(several ? subject + "(" + name + ")" : subject, choice, sent);
      }
    }
  }

  private void follow(String subject, String reference, boolean sent) {
    if (!within.contains(reference)) {
      within.push(reference);
      value(subject, document.at(reference.substring(1)), sent);
      within.pop();
    }
  }

  private static List<JsonNode> listOf(JsonNode node) {
    if (node.isArray()) {
      return node.valueStream().toList();
    }
    return node.isMissingNode() ? List.of() : List.of(node);
  }
}
