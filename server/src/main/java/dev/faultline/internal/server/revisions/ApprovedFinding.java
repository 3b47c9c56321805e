package dev.faultline.internal.server.revisions;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.formats.json.Json;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A finding as it read on the day of an approval, whatever later releases make of its rule. */
record ApprovedFinding(
    String rule, RuleLevel level, String subject, String message, @Nullable String waiver) {
  /** Open errors, then open warnings, then what is waived. */
  static List<ApprovedFinding> allIn(Analysis analysis, LocalDate day) {
    return Audit.of(analysis, day).findings().stream()
        .sorted(
            Comparator.comparing((Finding each) -> !each.isOpen()).thenComparing(Finding::level))
        .map(
            each ->
                new ApprovedFinding(
                    each.rule().id(), each.level(), each.subject(), each.message(), each.waiver()))
        .toList();
  }

  static String packed(List<ApprovedFinding> findings) {
    return Packed.of(out -> Json.write(Json.each(findings, ApprovedFinding::plain), out));
  }

  static List<ApprovedFinding> unpacked(String packed) {
    return ((List<?>) requireNonNull(Json.parse(Packed.bytesOf(packed))))
        .stream().map(each -> read((Map<?, ?>) each)).toList();
  }

  private Object plain() {
    return Json.object(
        "rule", rule, "level", level, "subject", subject, "message", message, "waiver", waiver);
  }

  private static ApprovedFinding read(Map<?, ?> plain) {
    return new ApprovedFinding(
        String.valueOf(plain.get("rule")),
        Keyword.parse(RuleLevel.class, String.valueOf(plain.get("level"))),
        String.valueOf(plain.get("subject")),
        String.valueOf(plain.get("message")),
        (String) plain.get("waiver"));
  }
}
