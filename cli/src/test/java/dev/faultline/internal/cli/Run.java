package dev.faultline.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.formats.json.Json;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One command, run in this process, and what it printed. */
record Run(int status, String out, String err) {
  static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-15T12:00:00Z"), ZoneOffset.UTC);

  static Run piped(Object... args) {
    return on(0, Map.of(), args);
  }

  static Run on(int columns, Map<String, String> environment, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Main.run(words, new Terminal(out, err, columns, environment), CLOCK);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Path example(String name) {
    return Path.of("..", "examples", name);
  }

  /** The value at a path of keys and indexes in the JSON that was printed. */
  Object json(Object... path) {
    Object value = Json.parse(out);
    for (Object step : path) {
      value =
          step instanceof Integer index
              ? ((List<?>) value).get(index)
              : ((Map<?, ?>) value).get(step);
    }
    return value;
  }

  /** The given keys of each object in a list, joined by spaces. */
  List<String> each(String list, String... keys) {
    return ((List<?>) json(list))
        .stream()
            .map(
                object ->
                    Arrays.stream(keys)
                        .map(key -> String.valueOf(((Map<?, ?>) object).get(key)))
                        .collect(joining(" ")))
            .toList();
  }

  void assertRefused(String message) {
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("faultline: ").contains(message);
  }
}
