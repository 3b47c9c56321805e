package dev.faultline.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.cli.TextTable.Setting;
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
import dev.faultline.internal.core.scheme.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A whole scheme, set out so that a team can rate by it. */
final class SchemeText {
  private final Scheme scheme;
  private final Terminal terminal;

  SchemeText(Scheme scheme, Terminal terminal) {
    this.scheme = scheme;
    this.terminal = terminal;
  }

  static String title(Factor factor) {
    return factor.name().charAt(0) + factor.words().substring(1);
  }

  void print() {
    terminal.heading(scheme.id() + " - " + scheme.name());
    terminal.say(scheme.audience());
    terminal.say("The verdict goes by: " + scheme.verdictBy().keyword() + ".");
    scale(Factor.SEVERITY, scheme.severity());
    severityRules(scheme.severityRules());
    scale(Factor.OCCURRENCE, scheme.occurrence());
    scheme.occurrenceTables().forEach(this::occurrenceTable);
    Scale detection = scheme.detection();
    if (detection != null) {
      scale(Factor.DETECTION, detection);
      scheme.detectionTables().forEach(table -> guide("Detection table: ", table));
    }
    bands();
    priorities();
    zones();
    riskClasses();
    tags("Families", scheme.families());
    tags("Drivers", scheme.drivers());
  }

  private void scale(Factor factor, Scale scale) {
    TextTable table =
        new TextTable()
            .column("Rank", Setting.RIGHT)
            .column("Label", Setting.TEXT)
            .column("Description", Setting.TEXT);
    scale.ranks().stream()
        .sorted(Comparator.comparingInt(rank -> -scale.badness(rank.value())))
        .forEach(
            rank ->
                table.plainRow(
                    rank.written(), classPrefix(scale, rank) + rank.label(), rank.description()));
    section(title(factor), table);
  }

  private static String classPrefix(Scale scale, Rank rank) {
    return scale.classes().isEmpty() ? "" : scale.classOf(rank.value()).id() + " ";
  }

  private void severityRules(SeverityRules rules) {
    rules
        .criteria()
        .forEach(criterion -> guide("System impact (the worst criterion governs): ", criterion));
    Guide satisfaction = rules.satisfaction();
    if (satisfaction != null) {
      guide("Second severity scale: ", satisfaction);
      terminal.say(
          "It counts only where system impact is within the appetite; severity is then the worse of the two.");
    }
    if (rules.appetite() != null) {
      terminal.say(
          "Risk appetite: system impact no worse than "
              + rules.appetite()
              + ". Risks beyond it come first.");
    }
    if (!scheme.severity().classes().isEmpty()) {
      terminal.say(
          "Where no description fits, write a loss statement into the ground rules, map it to a class, and rate the effect by it.");
    }
    if (!rules.terms().isEmpty()) {
      TextTable table =
          new TextTable().column("Term", Setting.LEFT).column("Meaning", Setting.TEXT);
      rules.terms().forEach(term -> table.plainRow(term.term(), term.meaning()));
      section("Terms", table);
    }
  }

  private void guide(String role, Guide guide) {
    TextTable table =
        new TextTable().column("Ranks", Setting.RIGHT).column("Description", Setting.TEXT);
    guide.entries().forEach(entry -> table.plainRow(entry.ranks(), entry.description()));
    section(role + guide.name(), table);
  }

  private void occurrenceTable(OccurrenceTable source) {
    TextTable table = new TextTable().column("Ranks", Setting.RIGHT).column("Limit", Setting.TEXT);
    for (OccurrenceTable.Step step : source.steps()) {
      Likelihood limit = step.limit();
      Range ranks = step.ranks();
      table.plainRow(
          ranks.size() > 1 ? ranks : scheme.occurrence().rank(ranks.from()).written(),
          (limit == null
                  ? "anything more"
                  : (step.limitIncluded() ? "up to " : "below ") + limit.text())
              + (step.label() == null ? "" : " (" + step.label() + ")"));
    }
    section("Occurrence by " + source.form().words(), table);
  }

  private void bands() {
    if (scheme.hasRpn()) {
      TextTable table =
          new TextTable()
              .column("RPN", Setting.RIGHT)
              .column("Band", Setting.LEFT)
              .column("Verdict, where it goes by RPN", Setting.TEXT);
      scheme
          .rpnBands()
          .forEach(band -> table.plainRow(band.rpns(), band.name(), band.verdict().words()));
      section("RPN bands", table);
    }
  }

  private void priorities() {
    PriorityTable priorities = scheme.priorityTable();
    if (priorities != null) {
      TextTable table =
          new TextTable()
              .column("S", Setting.RIGHT)
              .column("O", Setting.RIGHT)
              .column("D", Setting.RIGHT)
              .column("AP", Setting.LEFT);
      priorities
          .rows()
          .forEach(
              row ->
                  table.plainRow(
                      row.severity(), row.occurrence(), row.detection(), row.priority()));
      section("Action Priority (H action required, M action recommended, L acceptable)", table);
    }
  }

  private void zones() {
    Matrix matrix = scheme.matrix();
    if (matrix == null) {
      return;
    }
    List<RankClass> classes = scheme.severity().classesWorstFirst();
    TextTable table = new TextTable().column("Level", Setting.LEFT);
    classes.forEach(each -> table.column("Class " + each.id(), Setting.TEXT));
    for (RankClass level : scheme.occurrence().classesWorstFirst()) {
      table.plainRow(
          Stream.concat(
                  Stream.of(level.id()),
                  classes.stream().map(each -> matrix.zone(each, level).words()))
              .toArray());
    }
    section("Matrix zones: severity class by occurrence level", table);
  }

  private void riskClasses() {
    if (!scheme.riskClasses().isEmpty()) {
      TextTable table =
          new TextTable()
              .column("Class", Setting.LEFT)
              .column("Tolerate to", Setting.RIGHT)
              .column("Treat to", Setting.RIGHT)
              .column("Beyond", Setting.LEFT);
      scheme
          .riskClasses()
          .forEach(
              each ->
                  table.plainRow(
                      each.name(), each.tolerateUpTo(), each.treatUpTo(), each.beyond().words()));
      section(
          "Treatment by global RPN and the asset's risk class (the first is the default)", table);
      terminal.say("A risk whose own RPN is past the tolerate limit requires action.");
    }
  }

  private void tags(String title, List<Tag> tags) {
    if (!tags.isEmpty()) {
      terminal.say("");
      terminal.heading(title);
      terminal.say(tags.stream().map(Tag::name).collect(joining(", ")));
    }
  }

  private void section(String title, TextTable table) {
    terminal.say("");
    terminal.heading(title);
    table.print(terminal);
  }
}
