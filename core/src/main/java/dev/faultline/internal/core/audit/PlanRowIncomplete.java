package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.plan.CrossCheck;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.core.plan.PlanLine;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class PlanRowIncomplete implements Check.OfPlan {
  /** Where every part is looked at, size and frequency are one statement. */
  private static final Pattern EVERY_PART =
      Pattern.compile(
          "100\\s*[%％]|^(?:all|alle|tous|toutes|tod[oa]s|tutti|continu\\p{L}*|laufend)\\b|(?:each|every) (?:part|piece|unit|cycle)|全数|全检|전수",
          Pattern.CASE_INSENSITIVE);

  private static final Set<String> UNDECIDED =
      Wording.setOf("tbd|tba|tbc|todo|to be defined|to be determined");

  @Override
  public Rule rule() {
    return Rule.warning(
        "plan-row-incomplete",
        "A control plan row lacks its method, sample or reaction plan.",
        "An operator cannot follow a row that does not say how, how often, and what to do about a bad result.",
        "Fill in the control method, the sample's size and frequency, and the reaction plan.");
  }

  /** What a sheet has no column for is said once. */
  @Override
  public Stream<Fault> faultsIn(CrossCheck check) {
    Set<PlanColumn> columns = check.table().columns();
    List<Fault> faults = new ArrayList<>();
    Map<PlanColumn, List<PlanLine>> gaps = new EnumMap<>(PlanColumn.class);
    for (PlanLine line : check.table().lines()) {
      List<PlanColumn> lacking = lackedBy(line, columns);
      lacking.stream()
          .filter(column -> !columns.contains(column))
          .forEach(column -> gaps.computeIfAbsent(column, key -> new ArrayList<>()).add(line));
      lacking.retainAll(columns);
      if (!lacking.isEmpty()) {
        String row =
            line.characteristic().isEmpty()
                ? "This row"
                : "The row for " + Wording.quoted(line.characteristic());
        faults.add(
            Fault.at(
                line,
                lacking.get(0),
                row
                    + " has no "
                    + Wording.anyOf(lacking.stream().map(PlanColumn::words).toList())
                    + "."));
      }
    }
    return Stream.concat(
        gaps.entrySet().stream().map(gap -> noColumn(gap.getKey(), gap.getValue())),
        faults.stream());
  }

  private static List<PlanColumn> lackedBy(PlanLine line, Set<PlanColumn> columns) {
    List<PlanColumn> lacking = new ArrayList<>();
    List<PlanColumn> sample = List.of(PlanColumn.SAMPLE_SIZE, PlanColumn.SAMPLE_FREQUENCY);
    if (sample.stream().noneMatch(column -> Wording.saysSomething(line.get(column)))) {
      lacking.addAll(sample.stream().filter(columns::contains).toList());
      lacking.addAll(lacking.isEmpty() ? List.of(PlanColumn.SAMPLE_SIZE) : List.of());
    } else if (sample.stream().noneMatch(column -> EVERY_PART.matcher(line.get(column)).find())) {
      sample.stream()
          .filter(column -> columns.contains(column) && isOpen(line.get(column)))
          .forEach(lacking::add);
    }
    boolean techniqueServes =
        !columns.contains(PlanColumn.METHOD) && columns.contains(PlanColumn.TECHNIQUE);
    Stream.of(techniqueServes ? PlanColumn.TECHNIQUE : PlanColumn.METHOD, PlanColumn.REACTION_PLAN)
        .filter(column -> !Wording.saysSomething(line.get(column)))
        .forEach(lacking::add);
    return lacking;
  }

  /** Half a sample may be "n/a" on purpose, as the size is for a daily check of a machine. */
  private static boolean isOpen(String text) {
    return Wording.normal(text).isEmpty() || UNDECIDED.contains(Wording.normal(text));
  }

  private static Fault noColumn(PlanColumn column, List<PlanLine> lines) {
    return Fault.at(
        List.of("the column for the " + column.words()),
        lines.get(0).row(),
        column.field(),
        "The control plan has no column for the "
            + column.words()
            + "; this concerns "
            + lines.size()
            + (lines.size() == 1 ? " row." : " rows."));
  }
}
