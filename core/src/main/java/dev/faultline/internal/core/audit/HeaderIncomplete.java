package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Analysis;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

final class HeaderIncomplete implements Check.OfAnalysis {
  @Override
  public Rule rule() {
    return Rule.warning(
        "header-incomplete",
        "The header names no owner, team or date.",
        "An auditor asks first who did the analysis, and whether it is current.",
        "Fill in who is responsible, who took part, and the date.");
  }

  @Override
  public Stream<Fault> faultsIn(Assessment assessment, Setting setting) {
    Analysis analysis = assessment.analysis();
    List<String> lacking = new ArrayList<>();
    if (!Wording.saysSomething(analysis.get(Analysis.RESPONSIBLE))) {
      lacking.add("owner");
    }
    if (!Wording.saysSomething(analysis.get(Analysis.TEAM))) {
      lacking.add("team");
    }
    if (analysis.get(Analysis.STARTED) == null && analysis.get(Analysis.REVISED) == null) {
      lacking.add("date");
    }
    return Fault.when(
        !lacking.isEmpty(),
        () ->
            Fault.at(
                List.of("the header"),
                analysis,
                Analysis.RESPONSIBLE,
                "The header names no " + Wording.anyOf(lacking) + "."));
  }
}
