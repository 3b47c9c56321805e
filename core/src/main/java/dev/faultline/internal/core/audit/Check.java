package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.plan.CrossCheck;
import java.util.stream.Stream;

/** The test behind a rule. */
sealed interface Check {
  Rule rule();

  /** Looks at one risk, so that it can run again for a single mode after an edit. */
  non-sealed interface OfRisk extends Check {
    Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting);
  }

  /** Compares the FMEA with a control plan, and so never runs where there is none. */
  non-sealed interface OfPlan extends Check {
    Stream<Fault> faultsIn(CrossCheck check);
  }

  /** Compares modes with each other, or looks at what stands above them. */
  non-sealed interface OfAnalysis extends Check {
    Stream<Fault> faultsIn(Assessment assessment, Setting setting);
  }
}
