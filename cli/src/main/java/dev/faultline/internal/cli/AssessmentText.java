package dev.faultline.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.Notice;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** An assessment for people: the ranked risks, then the summary and the notices. */
final class AssessmentText {
  private final Assessment assessment;
  private final Terminal terminal;

  AssessmentText(Assessment assessment, Terminal terminal) {
    this.assessment = assessment;
    this.terminal = terminal;
  }

  /** What must not be missed comes last, where it is still on the screen after a long table. */
  void print(List<Notice> notices, boolean reasons) {
    Analysis analysis = assessment.analysis();
    terminal.heading(analysis.title());
    terminal.say("Scheme: " + analysis.scheme().id() + " - " + analysis.scheme().name());
    terminal.say("");
    if (!assessment.risks().isEmpty()) {
      new RiskTable(assessment, reasons, terminal.width()).table().print(terminal);
      new CriticalityText(assessment, terminal).print();
      terminal.say("");
    }
    summary(reasons);
    if (!notices.isEmpty()) {
      terminal.say("");
      terminal.heading("Notices");
      notices.forEach(notice -> terminal.say("- ", notice.toString(), Style.PLAIN));
    }
  }

  private void summary(boolean reasons) {
    terminal.heading(
        counted(assessment.risks().size(), "risk") + ": " + verdicts(AssessedRisk::initial));
    if (count(risk -> risk.revised() != null) > 0) {
      terminal.say(
          "now:  ", verdicts(AssessedRisk::current) + " (after completed actions)", Style.PLAIN);
      terminal.say(
          "plan: ",
          verdicts(AssessedRisk::forecast) + " (forecast, with open actions too)",
          Style.PLAIN);
    }
    String withheld = assessment.analysis().get(Analysis.VERDICTS_WITHHELD);
    if (withheld != null) {
      terminal.say("Verdicts are withheld: " + withheld);
    }
    legend(
        risk -> risk.initial().beyondAppetite(),
        RiskTable.BEYOND_APPETITE,
        "system impact is beyond the risk appetite, so these come first");
    legend(
        risk -> risk.initial().rpnAndPriorityDisagree(),
        RiskTable.DISAGREE,
        "RPN and Action Priority disagree");
    legend(
        risk -> risk.inheritance() != null,
        RiskTable.INHERITED,
        "severity flows down the failure net");
    long held = count(AssessedRisk::severityHeld);
    if (held > 0) {
      terminal.say(
          "A re-rating lowers severity with no design change on "
              + counted(held, "risk")
              + "; now and plan keep the old severity.");
    }
    if (!reasons && !assessment.risks().isEmpty()) {
      terminal.say("", "Add --reasons to see why each risk has its verdict.", Style.FAINT);
    }
  }

  private void legend(Predicate<AssessedRisk> marked, String mark, String meaning) {
    long count = count(marked);
    if (count > 0) {
      terminal.say(mark + " ", counted(count, "risk") + ": " + meaning + ".", Style.PLAIN);
    }
  }

  private long count(Predicate<AssessedRisk> test) {
    return assessment.risks().stream().filter(test).count();
  }

  private String verdicts(Function<AssessedRisk, Evaluation> stage) {
    return assessment.verdictCounts(stage).entrySet().stream()
        .map(each -> each.getValue() + " " + each.getKey().words())
        .collect(joining(", "));
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
