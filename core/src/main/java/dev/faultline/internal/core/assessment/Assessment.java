package dev.faultline.internal.core.assessment;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All risks of an analysis with their figures.
 *
 * @param risks in worksheet order
 */
public record Assessment(Assessor assessor, List<AssessedRisk> risks) {
  public static Assessment of(Analysis analysis) {
    return of(new Assessor(analysis));
  }

  public static Assessment of(Assessor assessor) {
    return new Assessment(assessor, assessor.assessAll(Risk.allIn(assessor.analysis())));
  }

  public Analysis analysis() {
    return assessor.analysis();
  }

  /**
   * By initial ratings; ties go to the higher criticality number, and then keep worksheet order.
   */
  public List<AssessedRisk> worstFirst() {
    // Risks share a few hundred evaluations, so it is those that are put in order.
    Map<Evaluation, List<AssessedRisk>> ties = new TreeMap<>(worstFirst(analysis().scheme()));
    IdentityHashMap<Evaluation, List<AssessedRisk>> known = new IdentityHashMap<>();
    for (AssessedRisk risk : risks) {
      known
          .computeIfAbsent(
              risk.initial(), each -> ties.computeIfAbsent(each, tie -> new ArrayList<>()))
          .add(risk);
    }
    List<AssessedRisk> ranked = new ArrayList<>(risks.size());
    for (List<AssessedRisk> tie : ties.values()) {
      tie.sort(Comparator.comparingDouble(risk -> -requireNonNullElse(risk.criticality(), -1.0)));
      ranked.addAll(tie);
    }
    return Collections.unmodifiableList(ranked);
  }

  /** Beyond the appetite first; then by verdict, severity and RPN, or occurrence without an RPN. */
  public static Comparator<Evaluation> worstFirst(Scheme scheme) {
    return Comparator.comparing((Evaluation each) -> !each.beyondAppetite())
        .thenComparing(Evaluation::verdict)
        .thenComparingInt(each -> mildness(scheme.severity(), each.severity()))
        .thenComparingInt(
            each ->
                mildness(scheme.occurrence(), scheme.hasRpn() ? each.rpn() : each.occurrence()));
  }

  private static int mildness(Scale scale, @Nullable Integer value) {
    return value == null ? Integer.MAX_VALUE : -scale.badness(value);
  }

  /** How many risks have each verdict at one stage, such as {@code AssessedRisk::current}. */
  public Map<Verdict, Integer> verdictCounts(
      java.util.function.Function<AssessedRisk, Evaluation> stage) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    for (Verdict verdict : Verdict.values()) {
      counts.put(verdict, 0);
    }
    risks.forEach(risk -> counts.merge(stage.apply(risk).verdict(), 1, Integer::sum));
    return counts;
  }
}
