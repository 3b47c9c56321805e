package dev.faultline.internal.server.revisions;

import dev.faultline.internal.core.model.RuleLevel;
import java.util.List;

/** How many findings were open, and how many waived, when a revision was approved. */
public record AuditResult(int errors, int warnings, int waived) {
  static AuditResult of(List<ApprovedFinding> findings) {
    List<ApprovedFinding> open = findings.stream().filter(each -> each.waiver() == null).toList();
    int errors = (int) open.stream().filter(each -> each.level() == RuleLevel.ERROR).count();
    return new AuditResult(errors, open.size() - errors, findings.size() - open.size());
  }

  String words() {
    return counted(errors, "error")
        + ", "
        + counted(warnings, "warning")
        + ", "
        + waived
        + " waived";
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
