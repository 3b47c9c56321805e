package dev.faultline.internal.formats.report;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Document.Section;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Table.Column;
import dev.faultline.internal.formats.report.content.Table.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What the audit raises, what the team has waived and why, and which rules it has altered. */
final class AuditSection {
  private static final int LONGEST = 400;

  private AuditSection() {}

  static Section of(Analysis analysis, List<Finding> findings) {
    List<Finding> open =
        findings.stream()
            .filter(Finding::isOpen)
            .sorted(Comparator.comparing(Finding::level))
            .toList();
    List<Finding> waived = findings.stream().filter(finding -> !finding.isOpen()).toList();
    List<Block> blocks = new ArrayList<>(List.of(Block.plain(tally(open, waived))));
    Map<String, RuleLevel> levels = analysis.fields().get(Analysis.RULES);
    if (!levels.isEmpty()) {
      blocks.add(
          Block.plain(
              levels.entrySet().stream()
                  .map(rule -> rule.getKey() + " to " + rule.getValue().words())
                  .collect(joining(", ", "The team has set these rules: ", "."))));
    }
    if (!open.isEmpty()) {
      blocks.add(table(open, false));
    }
    if (!waived.isEmpty()) {
      blocks.addAll(List.of(Block.heading("Waived findings"), table(waived, true)));
    }
    return new Section("Audit findings", blocks);
  }

  private static String tally(List<Finding> open, List<Finding> waived) {
    long errors = open.stream().filter(finding -> finding.level() == RuleLevel.ERROR).count();
    return Wording.counted(errors, "error")
        + " and "
        + Wording.counted(open.size() - errors, "warning")
        + " are open; "
        + Wording.counted(waived.size(), "finding")
        + " waived.";
  }

  private static Table table(List<Finding> findings, boolean waived) {
    List<Column> columns =
        List.of(
            Column.label("Level"),
            Column.label("Rule"),
            Column.text("Where"),
            Column.text("Finding"),
            Column.text("Reason for the waiver"));
    int shown = waived ? columns.size() : columns.size() - 1;
    return new Table(
        Role.LIST,
        columns.subList(0, shown),
        () -> findings.stream().map(finding -> row(finding).subList(0, shown)).iterator());
  }

  private static List<Cell> row(Finding finding) {
    Cell level = Cell.of(Wording.of(finding.level()));
    return List.of(
        finding.level() == RuleLevel.ERROR ? level.emphasised() : level,
        Cell.of(finding.rule().id()),
        Cell.of(Wording.shortened(finding.subject(), LONGEST)),
        Cell.of(Wording.shortened(finding.message(), LONGEST)),
        Cell.of(finding.waiver()));
  }
}
