package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Pairs the steps of an FMEA with those of a plan: by number, else by name. */
final class StepMatch {
  /** The lines of the plan that stand under one number and name. */
  record PlanStep(int place, StepName name, List<PlanLine> lines) {
    @Override
    public boolean equals(Object other) {
      return other instanceof PlanStep step && place == step.place;
    }

    @Override
    public int hashCode() {
      return place;
    }
  }

  private final List<Step> steps;
  private final List<PlanStep> planned;
  private final Map<NodeId, StepName> names = new HashMap<>();
  private final Map<NodeId, List<PlanStep>> partners = new HashMap<>();
  private final Map<PlanStep, List<Step>> owners = new HashMap<>();
  private final List<Assumption> assumptions = new ArrayList<>();

  StepMatch(List<Step> steps, PlanTable table) {
    this.steps = steps;
    steps.forEach(step -> names.put(step.node().id(), step.name()));
    Map<String, PlanStep> byKey = new LinkedHashMap<>();
    for (PlanLine line : table.lines()) {
      int place = byKey.size();
      byKey
          .computeIfAbsent(
              line.step().key(), key -> new PlanStep(place, line.step(), new ArrayList<>()))
          .lines()
          .add(line);
    }
    planned = List.copyOf(byKey.values());
    byNumber();
    byName();
    byLikeName();
    byWholeNumber();
  }

  private void byNumber() {
    Map<String, List<PlanStep>> numbered =
        planned.stream().collect(Collectors.groupingBy(each -> each.name().number()));
    for (Step step : steps) {
      StepName name = nameOf(step);
      List<PlanStep> same =
          name.number().isEmpty() ? List.of() : numbered.getOrDefault(name.number(), List.of());
      same.forEach(each -> pair(step, each));
      if (!same.isEmpty() && same.stream().allMatch(each -> areUnlike(name, each.name()))) {
        assume(step, same.get(0), "number, though the names differ");
      }
    }
  }

  private static boolean areUnlike(StepName one, StepName other) {
    Gist gist = new Gist(one.name());
    Gist otherGist = new Gist(other.name());
    return gist.weight() > 0 && otherGist.weight() > 0 && gist.shareIn(otherGist) == 0;
  }

  /** Two steps of one name that both have numbers are one step only if neither has a partner. */
  private void byName() {
    Map<String, List<PlanStep>> named =
        planned.stream().collect(Collectors.groupingBy(each -> Wording.normal(each.name().name())));
    for (Step step : steps) {
      StepName name = nameOf(step);
      for (PlanStep each :
          name.name().isEmpty()
              ? List.<PlanStep>of()
              : named.getOrDefault(Wording.normal(name.name()), List.of())) {
        if (name.number().isEmpty() || each.name().number().isEmpty()) {
          pair(step, each);
        } else if (partnersOf(step).isEmpty() && ownersOf(each).isEmpty()) {
          pair(step, each);
          assume(step, each, "name, though the numbers differ");
        }
      }
    }
  }

  private void byLikeName() {
    record Named(PlanStep step, Gist gist) {}
    record Pair(Step step, PlanStep planned, double likeness) {}
    GistIndex<Named> free = new GistIndex<>();
    for (PlanStep each : planned) {
      if (ownersOf(each).isEmpty()) {
        Gist gist = new Gist(each.name().name());
        free.add(gist, new Named(each, gist));
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (Step step : steps) {
      Gist gist = new Gist(nameOf(step).name());
      for (Named other : partnersOf(step).isEmpty() ? free.near(gist) : List.<Named>of()) {
        double ours = gist.shareIn(other.gist());
        double theirs = other.gist().shareIn(gist);
        boolean numbered =
            !nameOf(step).number().isEmpty() && !other.step().name().number().isEmpty();
        if (Math.max(ours, theirs) >= 0.75
            && Math.min(ours, theirs) >= (numbered ? 0.75 : 0.3)
            && !gist.countsOtherwiseThan(other.gist())) {
          pairs.add(new Pair(step, other.step(), ours + theirs));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.likeness()));
    for (Pair pair : pairs) {
      if (partnersOf(pair.step()).isEmpty() && ownersOf(pair.planned()).isEmpty()) {
        pair(pair.step(), pair.planned());
        assume(pair.step(), pair.planned(), "a like name");
      }
    }
  }

  /** One document may split a step that the other keeps whole: 10.1 and 10.2 against 10. */
  private void byWholeNumber() {
    Map<String, List<Step>> wholeSteps =
        steps.stream().collect(Collectors.groupingBy(step -> nameOf(step).number()));
    Map<String, List<PlanStep>> wholePlanned =
        planned.stream().collect(Collectors.groupingBy(each -> each.name().number()));
    for (PlanStep each : planned) {
      String whole = each.name().wholeNumber();
      if (!whole.isEmpty() && ownersOf(each).isEmpty()) {
        wholeSteps.getOrDefault(whole, List.of()).forEach(step -> pairAsPart(step, each));
      }
    }
    for (Step step : steps) {
      String whole = nameOf(step).wholeNumber();
      if (!whole.isEmpty() && partnersOf(step).isEmpty()) {
        wholePlanned.getOrDefault(whole, List.of()).forEach(each -> pairAsPart(step, each));
      }
    }
  }

  private void pairAsPart(Step step, PlanStep other) {
    pair(step, other);
    assume(step, other, "the first part of the number");
  }

  private void pair(Step step, PlanStep other) {
    if (!partnersOf(step).contains(other)) {
      partners.computeIfAbsent(step.node().id(), key -> new ArrayList<>()).add(other);
      owners.computeIfAbsent(other, key -> new ArrayList<>()).add(step);
    }
  }

  private void assume(Step step, PlanStep other, String by) {
    assumptions.add(
        new Assumption(
            other.lines().get(0),
            PlanColumn.STEP_NAME,
            "The step "
                + Wording.quoted(other.name().written())
                + " is matched with the FMEA's "
                + Wording.quoted(nameOf(step).written())
                + " by "
                + by
                + "."));
  }

  List<Step> steps() {
    return steps;
  }

  List<PlanStep> planned() {
    return planned;
  }

  StepName nameOf(Step step) {
    return requireNonNull(names.get(step.node().id()));
  }

  List<PlanStep> partnersOf(Step step) {
    return partners.getOrDefault(step.node().id(), List.of());
  }

  List<Step> ownersOf(PlanStep step) {
    return owners.getOrDefault(step, List.of());
  }

  /** The lines that may be about a step: all of them, where the FMEA does not name it. */
  List<PlanLine> linesOf(Step step) {
    return (nameOf(step).isBlank() ? planned : partnersOf(step))
        .stream().flatMap(each -> each.lines().stream()).toList();
  }

  /** How many of the plan's steps have a partner. */
  int matched() {
    return owners.size();
  }

  List<Assumption> assumptions() {
    return assumptions;
  }
}
