package dev.faultline.internal.formats.findings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.audit.Rule;
import dev.faultline.internal.core.audit.Rules;
import dev.faultline.internal.formats.json.Json;
import java.io.File;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Findings as SARIF 2.1.0, for code review and CI tools. */
public final class Sarif {
  static final String FINGERPRINT = "faultline/v1";

  private Sarif() {}

  public static Map<String, @Nullable Object> plain(List<CheckedFile> files, String toolVersion) {
    Object driver =
        Json.object(
            "name",
            "Faultline",
            "version",
            toolVersion,
            "rules",
            Json.each(Rules.all(), Sarif::rule));
    List<Object> problems =
        files.stream().filter(file -> file.problem() != null).map(Sarif::problem).toList();
    Object run =
        Json.object(
            "tool", Json.object("driver", driver),
            "invocations",
                List.of(
                    Json.object(
                        "executionSuccessful",
                        problems.isEmpty(),
                        "toolExecutionNotifications",
                        problems)),
            "results",
                files.stream()
                    .flatMap(file -> file.findings().stream().map(each -> result(file, each)))
                    .toList());
    return Json.object(
        "$schema",
        "https://json.schemastore.org/sarif-2.1.0.json",
        "version",
        "2.1.0",
        "runs",
        List.of(run));
  }

  private static Object rule(Rule rule) {
    return Json.object(
        "id", rule.id(),
        "shortDescription", text(rule.summary()),
        "fullDescription", text(rule.why()),
        "help", text(rule.remedy()),
        "defaultConfiguration", Json.object("level", rule.level()));
  }

  private static Object problem(CheckedFile file) {
    return Json.object(
        "level", "error",
        "message", text(requireNonNull(file.problem())),
        "locations", List.of(Json.object("physicalLocation", physical(file, null))));
  }

  private static Object result(CheckedFile file, PlacedFinding placed) {
    Finding finding = placed.finding();
    Object location =
        Json.object(
            "physicalLocation", physical(file, placed.line()),
            "logicalLocations",
                List.of(
                    Json.object(
                        "name", placed.location(), "fullyQualifiedName", finding.subject())));
    return Json.object(
        "ruleId", finding.rule().id(),
        "level", finding.level(),
        "message", text(placed.location() + ": " + finding.message()),
        "locations", List.of(location),
        "partialFingerprints", Json.object(FINGERPRINT, finding.fingerprint()),
        "suppressions", suppressions(placed),
        "properties", Json.object("file", file.name()));
  }

  private static List<Object> suppressions(PlacedFinding placed) {
    String reason = requireNonNullElse(placed.finding().waiver(), "It is in the baseline.");
    return placed.state() == PlacedFinding.State.OPEN
        ? List.of()
        : List.of(
            Json.object("kind", placed.known() ? "external" : "inSource", "justification", reason));
  }

  private static Object physical(CheckedFile file, @Nullable Integer line) {
    return Json.object(
        "artifactLocation", Json.object("uri", uriOf(file.name())),
        "region", Json.object("startLine", requireNonNullElse(line, 1)));
  }

  private static String uriOf(String name) {
    Path path = Path.of(name);
    return path.isAbsolute()
        ? path.toUri().toASCIIString()
        : URLEncoder.encode(name.replace(File.separatorChar, '/'), UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/");
  }

  /** In SARIF's plain text, square brackets would make a link out of a team's wording. */
  private static Object text(String text) {
    return Json.object("text", text.replace("[", "\\[").replace("]", "\\]"));
  }
}
