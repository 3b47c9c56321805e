package dev.faultline.internal.formats.report;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.scheme.ActionPriority;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Guide;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.Matrix;
import dev.faultline.internal.core.scheme.OccurrenceTable;
import dev.faultline.internal.core.scheme.PriorityTable;
import dev.faultline.internal.core.scheme.Range;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.SeverityRules;
import dev.faultline.internal.core.scheme.VerdictBasis;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Document.Section;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Table.Column;
import dev.faultline.internal.formats.report.content.Table.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The scheme in full, so that a reader can check any rating and any verdict. */
final class ScalesSection {
  private final Scheme scheme;
  private final List<Block> blocks = new ArrayList<>();

  ScalesSection(Scheme scheme) {
    this.scheme = scheme;
  }

  static String basisOf(Scheme scheme) {
    String basis =
        switch (scheme.verdictBy()) {
          case ACTION_PRIORITY -> "Action Priority (AP)";
          case RPN -> "the risk priority number (RPN)";
          case MATRIX -> "the zone of the criticality matrix";
        };
    return scheme.riskClasses().isEmpty() ? basis : basis + " and the asset's tolerate limit";
  }

  Section section() {
    blocks.add(Block.plain(scheme.name() + ". Verdicts go by " + basisOf(scheme) + "."));
    scale(Factor.SEVERITY, scheme.severity());
    severityRules(scheme.severityRules());
    scale(Factor.OCCURRENCE, scheme.occurrence());
    scheme.occurrenceTables().forEach(this::occurrenceTable);
    Scale detection = scheme.detection();
    if (detection != null) {
      scale(Factor.DETECTION, detection);
      guides("Detection tables", scheme.detectionTables(), detection);
    }
    priorities();
    bands();
    zones();
    riskClasses();
    return new Section("Scales", List.copyOf(blocks));
  }

  private void scale(Factor factor, Scale scale) {
    boolean classed = !scale.classes().isEmpty();
    list(
        Wording.of(factor) + " (" + factor.name().charAt(0) + ")",
        List.of(Column.figure("Rank"), Column.label("Label"), Column.text("Description")),
        worstFirst(scale).stream()
            .map(
                rank ->
                    Cell.row(
                        rank.written(),
                        (classed ? scale.classOf(rank.value()).id() + " " : "") + rank.label(),
                        rank.description())));
  }

  private void severityRules(SeverityRules rules) {
    guides("System impact: the worst criterion governs", rules.criteria(), scheme.severity());
    Guide satisfaction = rules.satisfaction();
    if (satisfaction != null) {
      guides(
          "The second severity scale, which counts only where system impact is within the appetite",
          List.of(satisfaction),
          scheme.severity());
    }
    if (rules.appetite() != null) {
      blocks.add(
          Block.plain(
              "The risk appetite is a system impact no worse than "
                  + rules.appetite()
                  + ". Risks beyond it are listed first."));
    }
    list(
        "Terms",
        List.of(Column.label("Term"), Column.text("Meaning")),
        rules.terms().stream().map(term -> Cell.row(term.term(), term.meaning())));
  }

  /** Side by side, with a row for each stretch of ranks that all of them describe alike. */
  private void guides(String heading, List<Guide> guides, Scale scale) {
    List<Column> columns = new ArrayList<>(List.of(Column.figure("Ranks")));
    guides.forEach(guide -> columns.add(Column.text(guide.name())));
    List<List<Cell>> rows = new ArrayList<>();
    List<Rank> ranks = guides.isEmpty() ? List.of() : worstFirst(scale);
    for (int from = 0, to = 0; from < ranks.size(); from = to) {
      List<Cell> said = descriptions(guides, ranks.get(from));
      while (to < ranks.size() && descriptions(guides, ranks.get(to)).equals(said)) {
        to++;
      }
      int one = ranks.get(from).value();
      int other = ranks.get(to - 1).value();
      Cell stretch = Cell.of(new Range(Math.min(one, other), Math.max(one, other)));
      rows.add(Stream.concat(Stream.of(stretch), said.stream()).toList());
    }
    list(heading, columns, rows.stream());
  }

  private static List<Cell> descriptions(List<Guide> guides, Rank rank) {
    return guides.stream()
        .map(
            guide ->
                guide.entries().stream()
                    .filter(entry -> entry.ranks().contains(rank.value()))
                    .map(entry -> Cell.of(entry.description()))
                    .findFirst()
                    .orElse(Cell.EMPTY))
        .toList();
  }

  private void occurrenceTable(OccurrenceTable table) {
    List<Column> columns = new ArrayList<>(List.of(Column.label("Rank")));
    List<Cell> limits = new ArrayList<>(List.of(Cell.of(Wording.of(table.form())).emphasised()));
    for (OccurrenceTable.Step step : table.steps()) {
      Range ranks = step.ranks();
      Likelihood limit = step.limit();
      columns.add(
          Column.figure(
              ranks.size() > 1
                  ? ranks.toString()
                  : scheme.occurrence().rank(ranks.from()).written()));
      String bound = step.limitIncluded() ? "up to " : "below ";
      limits.add(
          Cell.of(limit == null ? "anything more" : bound + limit.text())
              .noted(requireNonNullElse(step.label(), "")));
    }
    blocks.add(Block.heading("Occurrence by " + table.form().words()));
    blocks.add(new Table(Role.MATRIX, columns, List.of(limits)));
  }

  /** A row for each pair of severity and occurrence, so that the table can be read across. */
  private void priorities() {
    PriorityTable table = scheme.priorityTable();
    if (table == null) {
      return;
    }
    List<Range> across = stretches(table, PriorityTable.Row::occurrence);
    List<Column> columns = new ArrayList<>(List.of(Column.label("S"), Column.figure("D")));
    across.forEach(ranks -> columns.add(Column.figure("O " + ranks)));
    List<List<Cell>> rows = new ArrayList<>();
    for (Range s : stretches(table, PriorityTable.Row::severity)) {
      for (Range d : stretches(table, PriorityTable.Row::detection)) {
        List<Cell> row = new ArrayList<>(Cell.row(s, d));
        for (Range o : across) {
          ActionPriority priority = table.rowFor(s.from(), o.from(), d.from()).priority();
          row.add(Cell.of(priority).marked(priority.verdict()));
        }
        rows.add(row);
      }
    }
    blocks.add(Block.heading("Action Priority: high (H), medium (M) or low (L)"));
    blocks.add(new Table(Role.MATRIX, columns, rows));
  }

  /** The stretches of one factor within which no priority changes, highest first. */
  private static List<Range> stretches(
      PriorityTable table, Function<PriorityTable.Row, Range> factor) {
    List<Range> ranges = table.rows().stream().map(factor).toList();
    List<Range> stretches = new ArrayList<>();
    int from = 1;
    for (int to : ranges.stream().map(Range::to).distinct().sorted().toList()) {
      stretches.add(0, new Range(from, to));
      from = to + 1;
    }
    return stretches;
  }

  private void bands() {
    boolean decide = scheme.verdictBy() == VerdictBasis.RPN;
    list(
        decide ? "RPN bands" : "RPN bands, which do not give the verdict",
        List.of(Column.label("RPN"), Column.text("Band")),
        scheme.rpnBands().stream()
            .map(
                band ->
                    List.of(
                        Cell.of(band.rpns()),
                        decide
                            ? Cell.of(band.name() + ": " + band.verdict().words())
                                .marked(band.verdict())
                            : Cell.of(band.name()))));
  }

  private void zones() {
    Matrix matrix = scheme.matrix();
    if (matrix == null) {
      return;
    }
    List<RankClass> classes = scheme.severity().classesWorstFirst();
    List<Column> columns = new ArrayList<>(List.of(Column.label("Level")));
    classes.forEach(each -> columns.add(Column.text(Wording.of(each))));
    List<List<Cell>> rows = new ArrayList<>();
    for (RankClass level : scheme.occurrence().classesWorstFirst()) {
      Stream<Cell> zones = classes.stream().map(each -> Wording.verdict(matrix.zone(each, level)));
      rows.add(Stream.concat(Stream.of(Cell.of(Wording.of(level)).emphasised()), zones).toList());
    }
    blocks.add(Block.heading("Zones, by severity class and occurrence level"));
    blocks.add(new Table(Role.MATRIX, columns, rows));
  }

  private void riskClasses() {
    list(
        "Treatment by global RPN; a risk whose own RPN is past the tolerate limit requires action",
        List.of(
            Column.text("Risk class"),
            Column.text("Tolerate to"),
            Column.text("Treat to"),
            Column.text("Beyond that")),
        scheme.riskClasses().stream()
            .map(
                each ->
                    Cell.row(
                        each.name(),
                        Objects.toString(each.tolerateUpTo(), Wording.NONE),
                        Objects.toString(each.treatUpTo(), Wording.NONE),
                        Wording.of(each.beyond()))));
  }

  private void list(String heading, List<Column> columns, Stream<List<Cell>> lines) {
    List<List<Cell>> rows = lines.toList();
    if (!rows.isEmpty()) {
      blocks.addAll(List.of(Block.heading(heading), Table.list(columns, rows)));
    }
  }

  private static List<Rank> worstFirst(Scale scale) {
    return scale.ranks().stream()
        .sorted(Comparator.comparingInt(rank -> -scale.badness(rank.value())))
        .toList();
  }
}
