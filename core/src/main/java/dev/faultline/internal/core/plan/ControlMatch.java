package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Purpose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the lines of a plan that carry out a control of the FMEA. */
final class ControlMatch {
  /** What a line says of how it controls, and all else that it says. */
  private record Method(PlanLine line, int place, List<Gist> entries, Gist how, Gist whole) {}

  private final StepMatch steps;
  private final Map<NodeId, Set<String>> linkedFrom;
  private final Map<String, List<PlanLine>> byWording = new HashMap<>();
  private final Map<PlanLine, StepMatch.PlanStep> stepOf = new HashMap<>();
  private final Map<PlanLine, Method> methods = new HashMap<>();
  private final Map<StepMatch.PlanStep, Set<String>> ownControls = new HashMap<>();
  private @Nullable GistIndex<Method> everywhere;

  /**
   * Indexes the plan.
   *
   * @param linkedFrom for a node of the FMEA, the keys of the steps whose stored rows link to it
   */
  ControlMatch(StepMatch steps, Map<NodeId, Set<String>> linkedFrom) {
    this.steps = steps;
    this.linkedFrom = linkedFrom;
    for (StepMatch.PlanStep step : steps.planned()) {
      for (PlanLine line : step.lines()) {
        stepOf.put(line, step);
        wordingsOf(line)
            .forEach(
                wording -> byWording.computeIfAbsent(wording, key -> new ArrayList<>()).add(line));
      }
    }
  }

  /** Each entry and each line, since a cell may hold several controls. */
  private static Set<String> wordingsOf(PlanLine line) {
    Set<String> wordings = new HashSet<>();
    for (PlanColumn column : List.of(PlanColumn.METHOD, PlanColumn.TECHNIQUE)) {
      PlanLine.entriesOf(line.get(column)).forEach(entry -> wordings.add(Wording.normal(entry)));
      line.get(column)
          .lines()
          .flatMap(each -> PlanLine.entriesOf(each).stream())
          .forEach(entry -> wordings.add(Wording.normal(entry)));
    }
    return wordings;
  }

  /** For the controls of one step. */
  final class InStep {
    private final Step step;
    private final List<PlanLine> lines;
    private final Map<String, List<PlanLine>> exact = new HashMap<>();
    private final Map<String, List<PlanLine>> like = new HashMap<>();
    private @Nullable GistIndex<Method> index;

    InStep(Step step) {
      this.step = step;
      lines = steps.linesOf(step);
      for (PlanLine line : lines) {
        wordingsOf(line)
            .forEach(wording -> exact.computeIfAbsent(wording, key -> new ArrayList<>()).add(line));
      }
    }

    List<PlanLine> carrying(Control control, String entry) {
      String wording = Wording.normal(entry);
      List<PlanLine> same = exact.get(wording);
      if (same != null) {
        return same;
      }
      Set<String> homes = linkedFrom.get(control.id());
      List<PlanLine> linked =
          homes == null
              ? List.of()
              : byWording.getOrDefault(wording, List.of()).stream()
                  .filter(line -> homes.contains(line.step().key()))
                  .toList();
      boolean detects = control.serves(Purpose.DETECTION);
      return linked.isEmpty()
          ? like.computeIfAbsent(detects + wording, key -> wordedLike(entry, detects))
          : linked;
    }

    private List<PlanLine> wordedLike(String entry, boolean detects) {
      if (byWording.isEmpty()) {
        return List.of();
      }
      if (index == null) {
        index = indexOf(lines);
      }
      Gist gist = new Gist(entry);
      List<PlanLine> here =
          index.near(gist).stream()
              .filter(method -> carries(method, gist))
              .map(Method::line)
              .toList();
      return here.isEmpty() && detects ? downstream(entry, gist) : here;
    }

    /**
     * A fault is often caught at a later step. A stock phrase such as "visual check" that the FMEA
     * has at that step too is that step's own.
     */
    private List<PlanLine> downstream(String entry, Gist gist) {
      if (everywhere == null) {
        everywhere =
            indexOf(steps.planned().stream().flatMap(each -> each.lines().stream()).toList());
      }
      int place =
          steps.partnersOf(step).stream()
              .mapToInt(StepMatch.PlanStep::place)
              .min()
              .orElse(Integer.MAX_VALUE);
      return everywhere.near(gist).stream()
          .filter(method -> method.place() > place)
          .filter(
              method ->
                  method.entries().stream()
                      .anyMatch(other -> gist.shareIn(other) >= 0.6 && other.shareIn(gist) >= 0.75))
          .map(Method::line)
          .filter(
              line ->
                  gist.weight() > 2
                      || !controlsAt(requireNonNull(stepOf.get(line)))
                          .contains(Wording.normal(entry)))
          .toList();
    }
  }

  private Set<String> controlsAt(StepMatch.PlanStep step) {
    return ownControls.computeIfAbsent(
        step,
        key ->
            steps.ownersOf(step).stream()
                .flatMap(owner -> owner.risks().stream())
                .flatMap(risk -> risk.controls().stream())
                .flatMap(control -> PlanLine.entriesOf(control.text()).stream())
                .map(Wording::normal)
                .collect(Collectors.toSet()));
  }

  /** A plan spreads over several cells what an FMEA says in one, or says it more briefly. */
  private static boolean carries(Method method, Gist control) {
    return (control.shareIn(method.whole()) >= 0.6 && control.shareIn(method.how()) >= 0.25)
        || method.entries().stream()
            .anyMatch(entry -> entry.weight() >= 1 && entry.shareIn(control) >= 0.75);
  }

  private GistIndex<Method> indexOf(List<PlanLine> lines) {
    GistIndex<Method> index = new GistIndex<>();
    for (PlanLine line : lines) {
      Method method = methods.computeIfAbsent(line, this::methodOf);
      index.add(method.how(), method);
    }
    return index;
  }

  private Method methodOf(PlanLine line) {
    String how = line.get(PlanColumn.METHOD) + "\n" + line.get(PlanColumn.TECHNIQUE);
    return new Method(
        line,
        requireNonNull(stepOf.get(line)).place(),
        Stream.of(how.split("[\\n;]", -1)).map(Gist::new).toList(),
        new Gist(how),
        new Gist(
            how,
            line.get(PlanColumn.PRODUCT),
            line.get(PlanColumn.PROCESS),
            line.get(PlanColumn.EQUIPMENT),
            line.get(PlanColumn.SAMPLE_SIZE),
            line.get(PlanColumn.SAMPLE_FREQUENCY)));
  }
}
