package dev.faultline.internal.core.audit;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.assessment.Severity;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

final class SeverityInconsistent implements Check.OfAnalysis {
  private record Use(Risk risk, Effect effect, int rank) {}

  @Override
  public Rule rule() {
    return Rule.warning(
        "severity-inconsistent",
        "One effect carries different severities.",
        "Severity belongs to the effect, so one of the ratings is wrong or the wording hides a difference.",
        "Agree on one severity, or reword the effects to show how they differ.");
  }

  /** One finding an effect, at its mildest use: that is where a risk may be understated. */
  @Override
  public Stream<Fault> faultsIn(Assessment assessment, Setting setting) {
    Scale scale = setting.scheme().severity();
    Map<String, SortedMap<Integer, Use>> byWording = new LinkedHashMap<>();
    for (AssessedRisk assessed : assessment.risks()) {
      for (Effect effect : assessed.risk().effects()) {
        Integer rank = Ratings.rankOn(scale, setting.assessor().severityOf(effect).rating());
        if (rank != null
            && governs(effect, assessed.risk())
            && Wording.saysSomething(effect.text())) {
          byWording
              .computeIfAbsent(Wording.normal(effect.text()), wording -> new TreeMap<>())
              .putIfAbsent(scale.badness(rank), new Use(assessed.risk(), effect, rank));
        }
      }
    }
    // One severity cell often stands for several effects of a mode, and is reported once.
    Set<List<Object>> reported = new HashSet<>();
    return byWording.values().stream()
        .filter(uses -> uses.size() > 1)
        .filter(
            uses ->
                reported.add(
                    List.of(
                        requireNonNull(uses.get(uses.firstKey())).risk().id(), uses.firstKey())))
        .map(uses -> fault(List.copyOf(uses.values()), setting));
  }

  /** A local effect takes its severity from the end effect, which may well differ. */
  private static boolean governs(Effect effect, Risk risk) {
    return Severity.needsRating(effect, risk.effects());
  }

  private static Fault fault(List<Use> mildestFirst, Setting setting) {
    Use mildest = mildestFirst.get(0);
    Use worst = mildestFirst.get(mildestFirst.size() - 1);
    String source = worst.risk().source();
    String message =
        "The effect "
            + Wording.quoted(mildest.effect().text())
            + " has severity "
            + setting.written(Factor.SEVERITY, mildest.rank())
            + " here, but "
            + setting.written(Factor.SEVERITY, worst.rank())
            + " under "
            + Wording.quoted(worst.risk().mode().text())
            + (source == null ? "" : ", in the sheet at " + source)
            + ".";
    return Fault.at(mildest.risk(), mildest.effect(), Effect.SEVERITY, message);
  }
}
