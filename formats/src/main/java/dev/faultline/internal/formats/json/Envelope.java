package dev.faultline.internal.formats.json;

import dev.faultline.internal.core.BadInputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The two keys that say what a file is and which version of its format it has. */
record Envelope(String format, int version, String noun) {
  static final Envelope ANALYSIS = new Envelope("faultline-analysis", 1, "analysis");
  static final Envelope SCHEME = new Envelope("faultline-scheme", 1, "scheme");

  private static final Set<String> KEYS = Set.of("format", "version");

  /** Looked at before all else: a newer file must not be reported as a faulty one. */
  void check(byte[] file) {
    Map<String, String> found = Json.peek(file, KEYS);
    if (!format.equals(found.get("format"))) {
      throw new BadInputException(
          "this JSON is not a Faultline " + noun + ": it lacks \"format\": \"" + format + "\".");
    }
    String written = found.getOrDefault("version", "");
    if (!written.matches("[1-9]\\d{0,8}")) {
      throw new BadInputException("\"version\" must be a whole number, such as " + version + ".");
    }
    if (Integer.parseInt(written) > version) {
      throw new BadInputException(
          "this "
              + noun
              + " has format version "
              + written
              + ", from a newer Faultline; this one reads up to version "
              + version
              + ". Update Faultline to open it.");
    }
  }

  Map<String, @Nullable Object> around(Map<String, @Nullable Object> content) {
    Map<String, @Nullable Object> file = Json.object("format", format, "version", version);
    file.putAll(content);
    return file;
  }

  /** Editors add {@code $schema} to find the JSON Schema; it says nothing of the content. */
  static Map<?, ?> contentOf(@Nullable Object file) {
    Map<?, ?> content = new LinkedHashMap<>(Plain.object(file));
    content.keySet().removeIf(key -> KEYS.contains(key) || key.equals("$schema"));
    return content;
  }
}
