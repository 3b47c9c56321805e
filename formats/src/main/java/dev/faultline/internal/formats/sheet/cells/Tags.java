package dev.faultline.internal.formats.sheet.cells;

import dev.faultline.internal.core.scheme.Guide;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Tag;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a scheme's families, drivers, criteria and risk classes by the names in a cell. */
public final class Tags {
  private Tags() {}

  /** The ids of the tags that the text lists; empty if any of its entries is no tag. */
  public static List<String> in(String text, List<Tag> tags) {
    List<String> ids = new ArrayList<>();
    for (String entry : entries(text)) {
      String id = idOf(entry, tags);
      if (id == null) {
        return List.of();
      }
      ids.add(id);
    }
    return ids;
  }

  public static List<String> entries(String text) {
    return Arrays.stream(text.split("[,;\n/|+]", -1))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  /** A part of a name will do where it fits one tag only: "Fairness", "Human agency". */
  private static @Nullable String idOf(String entry, List<Tag> tags) {
    String key = keyOf(entry);
    List<String> near = new ArrayList<>();
    for (Tag tag : tags) {
      String name = keyOf(tag.name());
      if (key.equals(name) || key.equals(keyOf(tag.id()))) {
        return tag.id();
      }
      if (key.length() >= 3 && (name.startsWith(key) || name.endsWith(key) || key.contains(name))) {
        near.add(tag.id());
      }
    }
    return near.size() == 1 ? near.get(0) : null;
  }

  private static String keyOf(String name) {
    return Words.key(name.replace("&", " and "));
  }

  /** The id of the risk class that the text names, as "High" or "High risk" does. */
  public static Optional<String> riskClass(String text, Scheme scheme) {
    List<Tag> classes =
        scheme.riskClasses().stream()
            .map(each -> new Tag(each.id(), each.name(), List.of()))
            .toList();
    return Optional.ofNullable(idOf(text, classes));
  }

  /** The id of the severity criterion that a heading names. */
  public static Optional<String> criterion(String heading, Scheme scheme) {
    String plain = " " + String.join(" ", Words.of(heading)) + " ";
    String rest = plain.replace(" system impact ", " ");
    return scheme.severityRules().criteria().stream()
        .filter(each -> rest.contains(" " + Words.of(each.name()).get(0)))
        .map(Guide::id)
        .findFirst();
  }

  /** The built-in scheme that tags failure modes. */
  public static Scheme taggingScheme() {
    return Schemes.builtIn().stream()
        .filter(scheme -> !scheme.families().isEmpty())
        .findFirst()
        .orElseThrow();
  }
}
