package dev.faultline.internal.server.http;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import org.springframework.http.converter.HttpMessageNotReadableException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Says what is wrong with a request's JSON, without the names of Java classes. */
final class UnreadableBody {
  private UnreadableBody() {}

  static String explained(HttpMessageNotReadableException failure) {
    Throwable cause = failure.getCause();
    if (cause instanceof UnrecognizedPropertyException unknown) {
      return "\"" + unknown.getPropertyName() + "\" is not a known key here.";
    }
    if (cause instanceof DatabindException mismatch && !mismatch.getPath().isEmpty()) {
      return "\"" + pathOf(mismatch) + "\" is missing, or is not of the right type.";
    }
    return "The body of the request must be a valid JSON object.";
  }

  private static String pathOf(JacksonException failure) {
    return failure.getPath().stream()
        .map(step -> requireNonNullElse(step.getPropertyName(), String.valueOf(step.getIndex())))
        .collect(joining("."));
  }
}
