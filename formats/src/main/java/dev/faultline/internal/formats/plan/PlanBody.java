package dev.faultline.internal.formats.plan;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.core.plan.StepName;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.Furniture;
import dev.faultline.internal.formats.sheet.vocabulary.CellWord;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the rows of a plan from what a form puts among and under them. */
final class PlanBody {
  /**
   * One row of the plan.
   *
   * @param section the row above it that does nothing but name its step; -1 for none
   */
  record Row(int index, int section) {}

  private static final List<PlanColumn> STEP =
      List.of(PlanColumn.STEP_NUMBER, PlanColumn.STEP_NAME);

  private final Grid grid;
  private final PlanColumns columns;
  private final Notices notices;
  private final Set<String> titleTexts = new HashSet<>();
  private final List<Row> rows = new ArrayList<>();
  private int section = -1;

  PlanBody(Headings headings, PlanColumns columns, Notices notices) {
    this.grid = headings.grid();
    this.columns = columns;
    this.notices = notices;
    IntStream.range(0, headings.first())
        .forEach(row -> titleTexts.addAll(Headings.textsIn(grid, row)));
    boolean afterGap = false;
    boolean ended = false;
    for (int row = headings.last() + 1; row < grid.rowCount(); row++) {
      List<String> texts = Headings.textsIn(grid, row);
      if (texts.isEmpty()) {
        afterGap |= !isCovered(row);
      } else if (headings.areRepeatedIn(row)) {
        afterGap = false;
        ended = false;
      } else if (texts.stream().allMatch(Phrases::isStroke) || repeatsTitle(texts)) {
        afterGap = true;
      } else {
        ended |= headsRevisions(row, texts);
        afterGap = ended || isMostlyTitle(texts) || !take(row, texts, afterGap);
        if (afterGap) {
          leaveOut(row);
        }
      }
    }
    endSection();
  }

  List<Row> rows() {
    return rows;
  }

  private boolean take(int row, List<String> texts, boolean afterGap) {
    if (isFooter(row, texts) || (rows.isEmpty() && isGuidance(texts))) {
      return false;
    }
    long content = filled(row, column -> !STEP.contains(column));
    boolean namesStep = filled(row, STEP::contains) > 0;
    if (isBanner(row, texts) || (content == 0 && namesStep)) {
      endSection();
      section = row;
      return true;
    }
    if (afterGap
        && content < 2
        && !(content > 0 && namesStep && !nameIn(texts).number().isEmpty())) {
      return false;
    }
    if (namesStep
        && !columns.has(PlanColumn.STEP_NAME)
        && section >= 0
        && !nameIn(Headings.textsIn(grid, section)).name().isEmpty()) {
      leaveOut(section);
      section = -1;
    } else if (namesStep) {
      boolean same =
          section >= 0
              && STEP.stream()
                  .anyMatch(
                      column ->
                          !text(row, column).isEmpty()
                              && text(row, column).equals(text(section, column)));
      section = same ? -1 : section;
      endSection();
    }
    if (grid.isRowHidden(row)) {
      notices.addOnce(
          "hidden",
          grid.address(row),
          "This row is hidden or filtered out, and is read all the same.");
    }
    rows.add(new Row(row, section));
    section = -1;
    return true;
  }

  /** A numbered step with nothing under it is in the plan all the same. */
  private void endSection() {
    if (section >= 0) {
      List<String> texts = Headings.textsIn(grid, section);
      boolean inTable =
          grid.width(section - 1) > 0
              && !columns.has(PlanColumn.STEP_NUMBER)
              && texts.get(0).length() < 40;
      if (!isBanner(section, texts) && (inTable || !nameIn(texts).number().isEmpty())) {
        rows.add(new Row(section, -1));
      } else {
        leaveOut(section);
      }
    }
    section = -1;
  }

  private void leaveOut(int row) {
    notices.addFault(
        "start a row that is no part of the plan",
        grid.address(row),
        "This row is no part of the plan's table, and is left out: "
            + Phrases.quoted(String.join(" | ", Headings.textsIn(grid, row)))
            + ".");
  }

  private static StepName nameIn(List<String> texts) {
    return StepName.of("", texts.get(0));
  }

  private String text(int row, PlanColumn column) {
    return columns.of(column).stream()
        .flatMapToInt(columns::under)
        .mapToObj(at -> grid.text(row, at))
        .collect(joining());
  }

  private long filled(int row, Predicate<PlanColumn> which) {
    return Stream.of(PlanColumn.values())
        .filter(which)
        .filter(column -> !text(row, column).isEmpty())
        .count();
  }

  private boolean isCovered(int row) {
    return IntStream.range(0, Math.min(grid.columnCount(), Headings.WIDEST))
        .anyMatch(column -> !grid.shownAt(row, column).isEmpty());
  }

  /** One text across the table, or on its own before the first column of the plan. */
  private boolean isBanner(int row, List<String> texts) {
    if (texts.size() > 1) {
      return false;
    }
    int at = grid.width(row) - 1;
    Merge merge = grid.mergeAt(row, at).orElse(new Merge(row, at, row, at));
    long covered =
        Stream.of(PlanColumn.values())
            .flatMap(column -> columns.of(column).stream())
            .filter(head -> merge.covers(row, head.column()))
            .count();
    return covered >= 3
        || (at == 0
            && STEP.stream().noneMatch(columns::has)
            && !nameIn(texts).number().isEmpty()
            && !nameIn(texts).name().isEmpty());
  }

  private boolean repeatsTitle(List<String> texts) {
    return titleTexts.containsAll(texts)
        && (texts.size() > 1 || Caption.of(texts.get(0)).has(PlanWord.FORM_NAME));
  }

  /** A title block that is printed again has another page number. */
  private boolean isMostlyTitle(List<String> texts) {
    return texts.size() > 2
        && 3 * texts.stream().filter(titleTexts::contains).count() >= 2L * texts.size();
  }

  private boolean headsRevisions(int row, List<String> texts) {
    return texts.get(0).length() < 24
        && Caption.of(texts.get(0)).isOnly(PlanWord.REVISION, PlanWord.NUMBER, PlanWord.ASIDE)
        && Caption.of(texts.get(0)).has(PlanWord.REVISION)
        && (grid.width(row - 1) == 0 || texts.stream().noneMatch(Numerals::hasDigit));
  }

  /** A signature line, a note, a page number or a legend. */
  private boolean isFooter(int row, List<String> texts) {
    String[] parts = texts.get(0).split("[:：]", 2);
    boolean few = filled(row, column -> true) < 4;
    boolean labelled =
        parts[0].length() <= 30
            && Vocabulary.CELLS.of(parts[0].replaceAll("\\d.*", "")).contains(CellWord.FOOTER);
    return (labelled && (few || parts.length > 1))
        || (few
            && parts[0].length() <= 30
            && parts.length > 1
            && !Vocabulary.LABELS.of(parts[0]).isEmpty()
            && nameIn(texts).number().isEmpty())
        || (few && texts.get(0).matches("(?s)[^\\p{L}\\d\\s\"(]\\s*[=:].*"));
  }

  /** Questions to whoever fills the form in, or the columns' numbers. */
  private static boolean isGuidance(List<String> texts) {
    return texts.size() >= 3
        && (2 * texts.stream().filter(Furniture::guides).count() > texts.size()
            || texts.stream().allMatch(text -> text.matches("[(-]?(\\d{1,2}|[A-Za-z])\\)?|[①-⑳]")));
  }
}
