package dev.faultline.internal.formats.report;

import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Criticality;
import dev.faultline.internal.core.assessment.RankPair;
import dev.faultline.internal.core.assessment.VitalFew;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Document.Section;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Table.Column;
import dev.faultline.internal.formats.report.content.Table.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where the analysis stands, in a few sentences and three charts. */
record Summary(Assessment assessment, LocalDate today) {
  private static final int LONGEST_BAR_NAME = 68;

  /** A longer scale is drawn with only the ranks that are used. */
  private static final int MOST_RANKS = 12;

  Section section() {
    if (assessment.risks().isEmpty()) {
      return new Section("Summary", List.of(Block.plain("No failure mode is recorded yet.")));
    }
    List<Block> blocks = new ArrayList<>(standing());
    blocks.add(verdicts());
    List<Block> pareto = pareto();
    blocks.addAll(pareto.isEmpty() ? matrix() : List.of(new Block.Pair(pareto, matrix())));
    return new Section("Summary", blocks);
  }

  private List<Block> standing() {
    Map<Verdict, Integer> counts = assessment.verdictCounts(AssessedRisk::current);
    List<Action> open =
        assessment.risks().stream()
            .flatMap(each -> each.risk().actions().stream())
            .filter(action -> action.status().isPending())
            .toList();
    String standing =
        String.format(
            Locale.ROOT,
            "%s in %s. %s, %,d overdue. Verdicts go by %s.",
            Wording.counted(assessment.risks().size(), "risk"),
            Wording.counted(AssessedMode.allIn(assessment).size(), "failure mode"),
            Wording.counted(open.size(), "open action"),
            open.stream().filter(action -> action.isOverdueOn(today)).count(),
            ScalesSection.basisOf(scheme()));
    int unrated = counts.getOrDefault(Verdict.UNRATED, 0);
    if (unrated == 0) {
      return List.of(Block.plain(standing));
    }
    return List.of(
        Block.plain(standing),
        Block.alert(
            Wording.counted(unrated, "risk")
                + (unrated == 1 ? " is" : " are")
                + " unrated. An unrated risk may be worse than any that is rated."));
  }

  private Table verdicts() {
    List<Column> columns = new ArrayList<>(List.of(Column.text("Verdicts"), Column.bar()));
    Stream.of(Verdict.values()).forEach(verdict -> columns.add(Column.figure(Wording.of(verdict))));
    return Table.list(columns, Stream.of(Stage.values()).map(this::verdictsAt).toList());
  }

  private List<Cell> verdictsAt(Stage stage) {
    List<Cell.Stretch> bar = new ArrayList<>();
    List<Cell> counts = new ArrayList<>();
    assessment
        .verdictCounts(stage::of)
        .forEach(
            (verdict, count) -> {
              counts.add(Cell.of(count).marked(count == 0 ? null : verdict));
              if (count > 0) {
                bar.add(new Cell.Stretch((double) count / assessment.risks().size(), verdict));
              }
            });
    Cell name = Cell.of(Wording.of(stage) + ", " + stage.meaning());
    return Stream.concat(Stream.of(name, Cell.bar(bar)), counts.stream()).toList();
  }

  /** Withheld verdicts put the direction of the scales in doubt, and so any ranking. */
  private List<Block> pareto() {
    if (assessment.analysis().get(Analysis.VERDICTS_WITHHELD) != null) {
      return List.of();
    }
    List<VitalFew> paretos =
        VitalFew.goesByRpn(scheme())
            ? List.of(VitalFew.ofRpn(assessment, AssessedRisk::current))
            : VitalFew.ofCriticality(assessment);
    return paretos.stream()
        .filter(pareto -> pareto.counted() > 0)
        .limit(2)
        .flatMap(Summary::chart)
        .toList();
  }

  private static Stream<Block> chart(VitalFew pareto) {
    RankClass severityClass = pareto.severityClass();
    boolean ofRpn = severityClass == null;
    String subject =
        severityClass == null
            ? "current RPN"
            : "Cm in class " + severityClass.id() + ", " + Criticality.UNIT;
    String extent =
        pareto.counted() > pareto.bars().size()
            ? ": the largest " + pareto.bars().size() + " of " + pareto.counted()
            : "";
    double largest = pareto.bars().get(0).value();
    List<List<Cell>> rows = new ArrayList<>();
    for (VitalFew.Bar bar : pareto.bars()) {
      Risk risk = bar.risk().risk();
      Verdict verdict = ofRpn ? bar.risk().current().verdict() : null;
      String name = ofRpn ? Wording.modeAndCause(risk) : nameWithItem(risk);
      rows.add(
          List.of(
              Cell.of(Wording.shortened(name, LONGEST_BAR_NAME)),
              Cell.of(Wording.number(bar.value())).marked(verdict),
              Cell.bar(
                  List.of(new Cell.Stretch(largest == 0 ? 0 : bar.value() / largest, verdict))),
              Cell.of(Wording.percent(bar.cumulativeShare()))));
    }
    return Stream.of(
        Block.heading("Pareto of " + subject + extent),
        Table.list(
            List.of(
                Column.text(ofRpn ? "Risk" : "Mode"),
                Column.label(ofRpn ? "RPN" : "Cm"),
                Column.bar(),
                Column.figure("Cumulative")),
            rows));
  }

  private static String nameWithItem(Risk risk) {
    String item = risk.item().name();
    return (item.isBlank() ? "" : item + ": ") + Wording.mode(risk.mode());
  }

  private List<Block> matrix() {
    List<RankPair> pairs = RankPair.allIn(assessment, AssessedRisk::current);
    if (pairs.isEmpty()) {
      return List.of();
    }
    List<Rank> across = mildestFirst(scheme().occurrence(), pairs, RankPair::occurrence);
    List<Column> columns = new ArrayList<>(List.of(Column.label("S by O")));
    across.forEach(rank -> columns.add(Column.figure(rank.written())));
    List<List<Cell>> rows = new ArrayList<>();
    for (Rank severity : mildestFirst(scheme().severity(), pairs, RankPair::severity)) {
      List<Cell> row = new ArrayList<>(List.of(Cell.of(severity.written()).emphasised()));
      across.forEach(occurrence -> row.add(cellAt(pairs, severity, occurrence)));
      rows.add(0, row);
    }
    int outside = assessment.risks().size() - pairs.stream().mapToInt(RankPair::risks).sum();
    return List.of(
        Block.heading("Current severity (down) by occurrence (across)"),
        new Table(Role.MATRIX, columns, rows),
        Block.note(
            "Each cell counts its risks, and is marked with the worst of their verdicts."
                + (outside == 0
                    ? ""
                    : " Not placed, for want of a rating: "
                        + Wording.counted(outside, "risk")
                        + ".")));
  }

  private static Cell cellAt(List<RankPair> pairs, Rank severity, Rank occurrence) {
    return pairs.stream()
        .filter(
            pair -> pair.severity() == severity.value() && pair.occurrence() == occurrence.value())
        .map(pair -> Cell.of(pair.risks()).marked(pair.worst()))
        .findFirst()
        .orElse(Cell.EMPTY);
  }

  private static List<Rank> mildestFirst(
      Scale scale, List<RankPair> pairs, Function<RankPair, Integer> rankOf) {
    List<Integer> used = pairs.stream().map(rankOf).toList();
    return scale.ranks().stream()
        .filter(rank -> scale.ranks().size() <= MOST_RANKS || used.contains(rank.value()))
        .sorted(Comparator.comparingInt(rank -> scale.badness(rank.value())))
        .toList();
  }

  private Scheme scheme() {
    return assessment.analysis().scheme();
  }
}
