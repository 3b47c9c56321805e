package dev.faultline.internal.cli;

import dev.faultline.internal.core.audit.Rule;
import dev.faultline.internal.core.audit.Rules;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.findings.CheckedFile;
import dev.faultline.internal.formats.findings.PlacedFinding;
import dev.faultline.internal.formats.findings.PlacedFinding.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Findings for people, grouped by rule so that why and what to do are said once. */
final class FindingsText {
  private record Group(RuleLevel level, Rule rule) {}

  private final Terminal terminal;

  FindingsText(Terminal terminal) {
    this.terminal = terminal;
  }

  void print(List<CheckedFile> files) {
    files.stream().filter(file -> file.problem() == null).forEach(this::print);
    files.forEach(file -> terminal.heading(file.name() + ": " + summary(file)));
  }

  private void print(CheckedFile file) {
    if (file.findings(State.OPEN).isEmpty()
        && file.findings(State.WAIVED).isEmpty()
        && file.notices().isEmpty()) {
      return;
    }
    terminal.heading(file.name());
    List<Rule> order = Rules.all();
    Map<Group, List<PlacedFinding>> groups =
        new TreeMap<>(
            Comparator.comparing(Group::level)
                .thenComparingInt(group -> order.indexOf(group.rule())));
    for (PlacedFinding each : file.findings(State.OPEN)) {
      groups
          .computeIfAbsent(
              new Group(each.finding().level(), each.finding().rule()), group -> new ArrayList<>())
          .add(each);
    }
    groups.forEach(this::print);
    list(
        "Waived",
        file.findings(State.WAIVED).stream()
            .map(
                each ->
                    each.finding().rule().id()
                        + " at "
                        + each.location()
                        + ": "
                        + each.finding().waiver())
            .toList());
    list("Notices on reading", file.notices().stream().map(Notice::toString).toList());
    terminal.say("");
  }

  private void print(Group group, List<PlacedFinding> findings) {
    terminal.say("");
    terminal.say(
        "",
        group.level().words() + " " + group.rule().id() + " (" + findings.size() + ")",
        group.level() == RuleLevel.ERROR ? Style.RED : Style.YELLOW);
    for (PlacedFinding each : findings) {
      boolean general = each.finding().kind() == Kind.ANALYSIS;
      terminal.say(
          "  - ", (general ? "" : each.location() + ": ") + each.finding().message(), Style.PLAIN);
    }
    terminal.say("  Why: ", group.rule().why(), Style.FAINT);
    terminal.say("  Do:  ", group.rule().remedy(), Style.FAINT);
  }

  private void list(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      terminal.say("");
      terminal.say(title);
      lines.forEach(line -> terminal.say("  - ", line, Style.PLAIN));
    }
  }

  private static String summary(CheckedFile file) {
    if (file.problem() != null) {
      return "could not be read";
    }
    int waived = file.findings(State.WAIVED).size();
    int known = file.findings(State.KNOWN).size();
    return AssessmentText.counted(file.count(RuleLevel.ERROR), "error")
        + ", "
        + AssessmentText.counted(file.count(RuleLevel.WARNING), "warning")
        + (waived == 0 ? "" : ", " + waived + " waived")
        + (known == 0 ? "" : ", " + known + " known from the baseline");
  }
}
