package dev.faultline.internal.server;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Short ways to write the items of a test, and to read a list in an answer. */
public final class Outline {
  private Outline() {}

  /** An item whose wording is its id. Fields are written as {@code 'riskClass': 'low',}. */
  public static String item(String id, String fields, String... modes) {
    return "{%s 'id': '%s', 'text': '%s', 'functions': [{'id': '%s-function', 'modes': [%s]}]}"
        .formatted(fields, id, id, id, String.join(", ", modes));
  }

  /** A mode with one effect and one cause, which has this id and any further fields. */
  public static String risk(
      String id, int severity, int occurrence, int detection, String causeFields) {
    return mode(id, "", "'severity': " + severity, cause(id, occurrence, detection, causeFields));
  }

  public static String mode(String id, String fields, String effectFields, String... causes) {
    return "{%s 'id': '%s-mode', 'text': '%s', 'effects': [{'id': '%s-effect', %s}], 'causes': [%s]}"
        .formatted(fields, id, id, id, effectFields, String.join(", ", causes));
  }

  public static String cause(String id, int occurrence, int detection, String fields) {
    return "{%s 'id': '%s', 'occurrence': %d, 'controls': [{'id': '%s-control', 'detection': %d}]}"
        .formatted(fields, id, occurrence, id, detection);
  }

  public static String list(String... nodes) {
    return "[" + String.join(", ", nodes) + "]";
  }

  /** For each element, the values at these JSON pointers with a space between them. */
  public static List<String> lines(JsonNode list, String... pointers) {
    return list.valueStream()
        .map(
            element ->
                Stream.of(pointers)
                    .map(element::requiredAt)
                    .map(value -> value.isString() ? value.asString() : value.toString())
                    .collect(joining(" ")))
        .toList();
  }
}
