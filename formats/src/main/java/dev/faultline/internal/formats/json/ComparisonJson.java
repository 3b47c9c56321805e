package dev.faultline.internal.formats.json;

import dev.faultline.internal.core.compare.Comparison;
import dev.faultline.internal.core.compare.Difference;
import dev.faultline.internal.core.compare.Outcome;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code diff}. Keys may be added, never renamed. */
public final class ComparisonJson {
  private ComparisonJson() {}

  public static Map<String, @Nullable Object> plain(Comparison comparison) {
    return Json.object(
        "changes", Json.each(comparison.differences(), ComparisonJson::difference),
        "outcomes", Json.each(comparison.outcomes(), ComparisonJson::outcome));
  }

  private static Object difference(Difference difference) {
    Map<String, @Nullable Object> plain =
        Json.object(
            "subject",
            difference.subject(),
            "description",
            difference.words(),
            "kind",
            difference.kind());
    plain.putAll(ChangeJson.plain(difference.change()));
    return plain;
  }

  private static Object outcome(Outcome outcome) {
    return Json.object(
        "subject", outcome.subject(),
        "description", String.join(", ", outcome.words()),
        "id", outcome.later().risk().id().value(),
        "from", AssessmentJson.plain(outcome.earlier().initial()),
        "to", AssessmentJson.plain(outcome.later().initial()));
  }
}
