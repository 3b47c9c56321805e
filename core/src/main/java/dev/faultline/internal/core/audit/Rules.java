package dev.faultline.internal.core.audit;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.BadInputException;
import java.util.List;

/** The one list of audit rules. */
public final class Rules {
  static final List<Check> CHECKS =
      List.of(
          new RpnMismatch(),
          new PriorityMismatch(),
          new RatingMissing(),
          new RatingOffScale(),
          new ChainIncomplete(),
          new ActionMissing(),
          new ActionUnassigned(),
          new ActionOverdue(),
          new ActionUnverified(),
          new ActionDropped(),
          new SeverityLowered(),
          new ReratingUnsupported(),
          new SeverityInconsistent(),
          new SeverityUnderstated(),
          new SevereAccepted(),
          new DetectionWithoutControl(),
          new OccurrenceWithoutPrevention(),
          new CauseVague(),
          new DuplicateRisk(),
          new FunctionUnanalysed(),
          new HeaderIncomplete(),
          new AlphaTotal(),
          new TreatmentUnjustified(),
          new SpecialCharacteristicMissing(),
          new ControlNotInPlan(),
          new StepMismatch(),
          new PlanRowIncomplete());

  private Rules() {}

  public static List<Rule> all() {
    return CHECKS.stream().map(Check::rule).toList();
  }

  /** Whether the rule needs a control plan. */
  public static boolean isOfPlan(Rule rule) {
    return CHECKS.stream()
        .anyMatch(check -> check instanceof Check.OfPlan && check.rule().equals(rule));
  }

  public static Rule named(String id) {
    return all().stream()
        .filter(rule -> rule.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no rule \""
                        + id
                        + "\". The rules are: "
                        + all().stream().map(Rule::id).collect(joining(", "))
                        + "."));
  }
}
