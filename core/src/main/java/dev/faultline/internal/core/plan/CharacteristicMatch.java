package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds, within one step, the line of the plan that a special cause is about. A worksheet does not
 * name the characteristic, so unless the cause links to one, its wording has to tell.
 */
final class CharacteristicMatch {
  private static final double CLEAR = 0.75;
  private static final double FAINT = 0.5;

  /** One characteristic of a line. */
  private record Named(PlanLine line, boolean ofProduct, Gist name, Gist specified) {}

  /** What the FMEA says around one cause. */
  private record Context(Gist all, Gist product, Gist process, Gist requirement) {
    static Context of(Risk risk) {
      String requirement = requireNonNullElse(risk.function().get(Function.REQUIREMENT), "");
      String mode = risk.mode().text();
      String cause = risk.node().text();
      return new Context(
          new Gist(risk.function().text(), requirement, mode, cause),
          new Gist(requirement, mode),
          new Gist(cause),
          new Gist(requirement));
    }

    double shareOf(Named named) {
      double required =
          named.ofProduct() && requirement.weight() >= 1
              ? requirement.shareIn(named.specified())
              : 0;
      return Math.max(named.name().shareIn(all), required >= CLEAR ? required : 0);
    }

    /** A function is shared by its modes, so it cannot tell them apart. */
    double ownShareOf(Named named) {
      return named.name().shareIn(named.ofProduct() ? product : process);
    }
  }

  private final Step step;
  private final List<PlanLine> lines;
  private final List<Assumption> assumptions;
  private final GistIndex<Named> index = new GistIndex<>();
  private final Map<PlanLine, NodeId> lent = new HashMap<>();
  private @Nullable Map<PlanLine, Set<NodeId>> claims;

  CharacteristicMatch(Step step, List<PlanLine> lines, List<Assumption> assumptions) {
    this.step = step;
    this.lines = lines.stream().filter(CharacteristicMatch::isClassed).toList();
    this.assumptions = assumptions;
    for (PlanLine line : lines) {
      for (PlanColumn column : List.of(PlanColumn.PRODUCT, PlanColumn.PROCESS)) {
        for (String entry : PlanLine.entriesOf(line.get(column))) {
          Gist name = new Gist(entry);
          index.add(
              name,
              new Named(
                  line,
                  column == PlanColumn.PRODUCT,
                  name,
                  new Gist(entry, line.get(PlanColumn.SPECIFICATION))));
        }
      }
    }
  }

  /**
   * The line, with whatever class it has; null where the plan has none.
   *
   * @param controlling the lines that carry out the cause's controls
   */
  @Nullable PlanLine lineFor(Risk risk, String mark, List<PlanLine> controlling) {
    Context context = Context.of(risk);
    List<Named> clear = clearlyAbout(context);
    PlanLine named = best(clear.stream().map(Named::line).toList(), mark);
    // A line that is only about the cause need not bear the class of what the cause puts at risk.
    boolean ofMode =
        clear.stream()
            .anyMatch(each -> each.ofProduct() || each.name().shareIn(context.product()) >= CLEAR);
    if (named != null && (ofMode || agrees(named, mark))) {
      return named;
    }
    List<PlanLine> hinted =
        Stream.concat(
                index.near(context.all()).stream()
                    .filter(each -> context.shareOf(each) >= FAINT)
                    .map(Named::line),
                controlling.stream())
            .filter(line -> isFreeFor(line, risk))
            .toList();
    PlanLine hint = best(hinted, mark);
    if (hint != null && agrees(hint, mark)) {
      return hint;
    }
    PlanLine other = named != null && isClassed(named) ? named : hint;
    if (other != null && isClassed(other)) {
      return other;
    }
    return byClassAlone(risk, mark);
  }

  private List<Named> clearlyAbout(Context context) {
    List<Named> clear =
        index.near(context.all()).stream()
            .filter(named -> context.shareOf(named) >= CLEAR)
            .toList();
    Map<Boolean, Double> most =
        clear.stream().collect(Collectors.toMap(Named::ofProduct, context::ownShareOf, Math::max));
    return clear.stream()
        .filter(named -> context.ownShareOf(named) >= most.getOrDefault(named.ofProduct(), 0.0))
        .toList();
  }

  /** A line of that class at that step, which nothing else in the FMEA accounts for. */
  private @Nullable PlanLine byClassAlone(Risk risk, String mark) {
    NodeId borrower = risk.function().text().isEmpty() ? risk.mode().id() : risk.function().id();
    for (PlanLine line : lines) {
      if (borrower.equals(lent.getOrDefault(line, borrower))
          && isFreeFor(line, risk)
          && agrees(line, mark)) {
        lent.put(line, borrower);
        assumptions.add(
            new Assumption(
                line,
                line.get(PlanColumn.PRODUCT).isEmpty() ? PlanColumn.PROCESS : PlanColumn.PRODUCT,
                Wording.quoted(line.characteristic())
                    + " is taken to be the special characteristic of the failure mode "
                    + Wording.quoted(risk.mode().text())
                    + ": the step and the class agree, though the wording does not."));
        return line;
      }
    }
    return null;
  }

  /** False where the line is clearly about other failure modes of the step. */
  private boolean isFreeFor(PlanLine line, Risk risk) {
    if (claims == null) {
      claims = new HashMap<>();
      for (Risk other : step.risks()) {
        for (Named named : clearlyAbout(Context.of(other))) {
          claims.computeIfAbsent(named.line(), key -> new HashSet<>()).add(other.mode().id());
        }
      }
    }
    Set<NodeId> modes = claims.get(line);
    return modes == null || modes.contains(risk.mode().id());
  }

  /** Of several lines for one characteristic, one with the class is enough. */
  static @Nullable PlanLine best(List<PlanLine> lines, String mark) {
    return lines.stream()
        .min(
            Comparator.comparing(
                    (PlanLine line) -> ClassMark.between(mark, line.get(PlanColumn.SPECIAL_CLASS)))
                .thenComparing(line -> line.get(PlanColumn.SPECIAL_CLASS).isEmpty()))
        .orElse(null);
  }

  private static boolean isClassed(PlanLine line) {
    return ClassMark.isSpecial(line.get(PlanColumn.SPECIAL_CLASS));
  }

  static boolean agrees(PlanLine line, String mark) {
    return ClassMark.between(mark, line.get(PlanColumn.SPECIAL_CLASS))
        != ClassMark.Agreement.DIFFERENT;
  }
}
