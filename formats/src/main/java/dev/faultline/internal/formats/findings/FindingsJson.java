package dev.faultline.internal.formats.findings;

import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.formats.json.AssessmentJson;
import dev.faultline.internal.formats.json.Json;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code check}, which also serves as a baseline. Keys may be added, never renamed. */
public final class FindingsJson {
  static final Map<PlacedFinding.State, String> LISTS =
      new EnumMap<>(
          Map.of(
              PlacedFinding.State.OPEN,
              "findings",
              PlacedFinding.State.WAIVED,
              "waived",
              PlacedFinding.State.KNOWN,
              "known"));

  private FindingsJson() {}

  public static Map<String, @Nullable Object> plain(List<CheckedFile> files) {
    Map<String, @Nullable Object> plain = Json.object();
    LISTS.forEach(
        (state, key) ->
            plain.put(
                key,
                files.stream()
                    .flatMap(file -> file.findings(state).stream().map(each -> finding(file, each)))
                    .toList()));
    plain.put("files", Json.each(files, FindingsJson::summary));
    return plain;
  }

  private static Object finding(CheckedFile file, PlacedFinding placed) {
    Finding finding = placed.finding();
    return Json.object(
        "rule", finding.rule().id(),
        "level", finding.level(),
        "location", placed.location(),
        "message", finding.message(),
        "why", finding.rule().why(),
        "remedy", finding.rule().remedy(),
        "file", file.name(),
        "subject", finding.subject(),
        "node", finding.node().value(),
        "fingerprint", finding.fingerprint(),
        "waiver", finding.waiver());
  }

  private static Object summary(CheckedFile file) {
    return Json.object(
        "file", file.name(),
        "problem", file.problem(),
        "errors", file.count(RuleLevel.ERROR),
        "warnings", file.count(RuleLevel.WARNING),
        "waived", file.findings(PlacedFinding.State.WAIVED).size(),
        "known", file.findings(PlacedFinding.State.KNOWN).size(),
        "notices", Json.each(file.notices(), AssessmentJson::notice));
  }
}
