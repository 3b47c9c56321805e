package dev.faultline.internal.formats.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Document.Section;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Table.Column;
import dev.faultline.internal.formats.report.content.Table.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The sections that list risks: the worst, the unrated, the re-rated, and those with actions. */
final class RiskLists {
  private static final int TOP = 10;

  private record Pending(AssessedRisk risk, Action action) {}

  private final Assessment assessment;
  private final LocalDate today;
  private final Figures figures;
  private final List<AssessedRisk> worstFirst;

  RiskLists(Assessment assessment, LocalDate today) {
    this.assessment = assessment;
    this.today = today;
    figures = new Figures(assessment.analysis().scheme());
    worstFirst = assessment.worstFirst();
  }

  Section top() {
    List<AssessedRisk> rated =
        where(risk -> risk.current().verdict() != Verdict.UNRATED).stream()
            .sorted(
                Comparator.comparing(
                    AssessedRisk::current, Assessment.worstFirst(figures.scheme())))
            .toList();
    List<AssessedRisk> top = rated.stream().limit(TOP).toList();
    long further =
        rated.stream()
            .skip(TOP)
            .filter(risk -> risk.current().verdict() == Verdict.ACTION_REQUIRED)
            .count();
    String note =
        (top.size() == rated.size() ? "The " : "The worst " + top.size() + " of ")
            + Wording.counted(rated.size(), "rated risk")
            + ", by their current ratings: verdict first, then severity."
            + (further == 0 ? "" : " Action is also required on " + further + " not listed here.");
    return section(
        "Top risks",
        note,
        around(Column.text("Risk"), figures.columns(), Column.text("Why"), Column.text("Response")),
        top,
        risk ->
            around(
                Wording.risk(risk.risk()),
                figures.cells(risk.current()),
                Cell.of(risk.current().reason()),
                response(risk.risk())));
  }

  private static Cell response(Risk risk) {
    String actions =
        risk.actions().stream()
            .map(action -> Wording.of(action.status()) + ": " + wordingOf(action))
            .collect(joining("\n"));
    String justification = Wording.name(risk.ofCause(Cause.JUSTIFICATION));
    if (actions.isEmpty() && justification.isEmpty()) {
      return Cell.EMPTY.noted("None recorded");
    }
    return Cell.of(actions).noted(justification.isEmpty() ? "" : "Justified: " + justification);
  }

  private static String wordingOf(Action action) {
    String text = Wording.name(action.text().isBlank() ? action.get(Action.TAKEN) : action.text());
    return text.isEmpty() ? "(a re-rating with no wording)" : text;
  }

  Section unrated() {
    return section(
        "Unrated risks",
        "These have no verdict as things stand. None of them has been found acceptable.",
        around(Column.text("Risk"), figures.columns(), Column.text("Why")),
        where(risk -> risk.current().verdict() == Verdict.UNRATED),
        risk ->
            around(
                Wording.risk(risk.risk()),
                figures.cells(risk.current()),
                Cell.of(Wording.name(risk.current().reason()))));
  }

  Section beforeAndAfter() {
    List<AssessedRisk> rerated = where(risk -> risk.revised() != null);
    List<Column> columns = new ArrayList<>(List.of(Column.text("Risk")));
    for (Stage stage : Stage.values()) {
      figures.columns().forEach(column -> columns.add(column.under(Wording.of(stage))));
    }
    String note =
        "The risks that an action re-rates. Current counts completed actions only; the forecast also"
            + " counts those that are planned, and has not been achieved yet.";
    return section("Before and after", note, columns, rerated, this::stagesOf);
  }

  private List<Cell> stagesOf(AssessedRisk risk) {
    Cell name = Wording.risk(risk.risk());
    String held = "\nThe lower severity is not counted, as no design change is recorded.";
    List<Cell> cells = new ArrayList<>();
    cells.add(risk.severityHeld() ? name.noted((name.note() + held).strip()) : name);
    Stream.of(Stage.values()).forEach(stage -> cells.addAll(figures.cells(stage.of(risk))));
    return cells;
  }

  Section openActions() {
    List<Pending> pending =
        worstFirst.stream()
            .flatMap(risk -> risk.risk().actions().stream().map(each -> new Pending(risk, each)))
            .filter(each -> each.action().status().isPending())
            .sorted(
                Comparator.comparing(
                    each -> requireNonNullElse(each.action().get(Action.DUE), LocalDate.MAX)))
            .toList();
    if (pending.isEmpty() && !assessment.risks().isEmpty()) {
      return new Section("Open actions", List.of(Block.plain("No action is open.")));
    }
    return section(
        "Open actions",
        "By due date, as of " + today + ".",
        List.of(
            Column.label("Due"),
            Column.text("Action"),
            Column.label("Owner"),
            Column.label("Status"),
            Column.text("Risk"),
            Column.label("Current verdict")),
        pending,
        this::actionRow);
  }

  private List<Cell> actionRow(Pending pending) {
    Action action = pending.action();
    Cell due = Cell.of(Objects.toString(action.get(Action.DUE), Wording.NONE));
    return List.of(
        action.isOverdueOn(today) ? Cell.of(due.text() + "\nOverdue").emphasised() : due,
        Cell.of(action.text().isBlank() ? wordingOf(action) : action.text()),
        Cell.of(requireNonNullElse(action.get(Action.OWNER), Wording.NONE)),
        Cell.of(Wording.of(action.status())),
        Wording.risk(pending.risk().risk()),
        Wording.verdict(pending.risk().current().verdict()));
  }

  private List<AssessedRisk> where(Predicate<AssessedRisk> test) {
    return worstFirst.stream().filter(test).toList();
  }

  private static <T> Section section(
      String title, String note, List<Column> columns, List<T> lines, Function<T, List<Cell>> row) {
    Table table = new Table(Role.LIST, columns, () -> lines.stream().map(row).iterator());
    return new Section(title, lines.isEmpty() ? List.of() : List.of(Block.note(note), table));
  }

  @SafeVarargs
  private static <T> List<T> around(T first, List<T> middle, T... last) {
    List<T> all = new ArrayList<>(List.of(first));
    all.addAll(middle);
    Collections.addAll(all, last);
    return all;
  }
}
