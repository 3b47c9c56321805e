package dev.faultline.internal.formats.plan;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.core.plan.PlanLine;
import dev.faultline.internal.core.plan.PlanTable;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.TableFinder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the control plan in a workbook. */
public final class PlanReader {
  /** The plan on one sheet. */
  private record Found(
      Headings headings, PlanColumns columns, List<PlanRows.Reading> rows, Notices notices) {
    static Found under(Headings headings, PlanColumns columns) {
      Notices notices = new Notices();
      columns.tell(notices);
      List<PlanRows.Reading> rows = new PlanRows(headings, columns, notices).readings();
      ClassSymbols.read(headings, columns, rows, notices);
      return new Found(headings, columns, rows, notices);
    }

    Grid grid() {
      return headings.grid();
    }

    Set<String> steps() {
      return rows.stream()
          .map(row -> row.get(PlanColumn.STEP_NUMBER) + row.get(PlanColumn.STEP_NAME))
          .collect(Collectors.toSet());
    }
  }

  private PlanReader() {}

  /**
   * Reads the plan.
   *
   * @param sheet a sheet's name or its place from 1; null to take the fullest plan
   * @throws BadInputException if there is none; the message does not name the file
   */
  public static PlanFile read(Workbook workbook, @Nullable String sheet) {
    List<Grid> grids =
        sheet == null ? workbook.grids() : List.of(TableFinder.named(workbook, sheet));
    List<Found> plans = new ArrayList<>();
    for (Grid grid : grids) {
      Headings headings = Headings.in(grid);
      PlanColumns columns = new PlanColumns(headings);
      if (columns.areOfAPlan()) {
        plans.add(Found.under(headings, columns));
      }
    }
    Found fullest =
        plans.stream()
            .max(
                Comparator.comparing(
                        (Found each) -> !each.grid().isHidden() && !each.rows().isEmpty())
                    .thenComparing(each -> each.columns().has(PlanColumn.REACTION_PLAN))
                    .thenComparingInt(each -> each.rows().size()))
            .orElseThrow(() -> noPlan(grids));
    check(fullest);
    List<Notice> notices = new ArrayList<>(workbook.notices());
    return fileOf(
        pagesOf(fullest, plans, notices), fullest.columns().meanings(), notices, workbook);
  }

  private static void check(Found plan) {
    String name = Phrases.quoted(plan.grid().name());
    if (plan.rows().isEmpty()) {
      throw new BadInputException(
          "The control plan on " + name + " is empty: no row stands under its headings.");
    }
    if (plan.steps().equals(Set.of(""))) {
      throw new BadInputException(
          "The control plan on "
              + name
              + " names no process step, so it cannot be set against an FMEA. Give it a column headed \"Process step\" or \"Step number\".");
    }
  }

  /**
   * Sheets with the same columns and other steps are pages of one plan; any other is another plan.
   */
  private static List<Found> pagesOf(Found fullest, List<Found> plans, List<Notice> notices) {
    List<Found> pages = new ArrayList<>();
    Set<String> steps = new HashSet<>(fullest.steps());
    for (Found plan : plans) {
      if (plan.equals(fullest)) {
        pages.add(plan);
      } else if (!plan.grid().isHidden()
          && !plan.rows().isEmpty()
          && plan.columns().meanings().equals(fullest.columns().meanings())
          && Collections.disjoint(steps, plan.steps())) {
        pages.add(plan);
        steps.addAll(plan.steps());
        notices.add(
            new Notice(
                plan.grid().name(),
                "This sheet has the same columns as "
                    + Phrases.quoted(fullest.grid().name())
                    + " and other steps, so the two are read as one plan."));
      } else if (!plan.rows().isEmpty()) {
        notices.add(
            new Notice(
                plan.grid().name(),
                "This sheet holds a control plan too, and is not read; "
                    + Phrases.quoted(fullest.grid().name())
                    + " is. To read it instead, give its name as the plan's sheet (--plan-sheet)."));
      }
    }
    if (fullest.grid().isHidden()) {
      notices.add(new Notice(fullest.grid().name(), "This sheet is hidden in the workbook."));
    }
    return pages;
  }

  private static PlanFile fileOf(
      List<Found> pages, Set<PlanColumn> headed, List<Notice> notices, Workbook workbook) {
    PlanTitle title = new PlanTitle(pages.get(0).headings(), pages.get(0).notices());
    Set<PlanColumn> columns = EnumSet.copyOf(headed);
    List<PlanLine> lines = new ArrayList<>();
    Map<NodeId, PlanFile.Whereabouts> places = new HashMap<>();
    for (Found page : pages) {
      notices.addAll(page.notices().toList());
      for (PlanRows.Reading row : page.rows()) {
        NodeId id = NodeId.ROOT.child(Kind.PLAN_ROW, "", lines.size());
        lines.add(PlanLine.of(new PlanRow(id, row.extras), row.cells));
        places.put(id, new PlanFile.Whereabouts(page.grid().address(row.row), row.addresses));
        columns.addAll(row.cells.keySet());
      }
    }
    return new PlanFile(
        new PlanTable(title.fields(), columns, lines),
        places,
        notices,
        title.unused(),
        workbook.grids().stream().map(Grid::name).toList());
  }

  private static BadInputException noPlan(List<Grid> grids) {
    String nearest =
        grids.stream()
            .filter(grid -> grid.rowCount() > 0)
            .map(Headings::in)
            .max(Comparator.comparingInt(headings -> new PlanColumns(headings).meanings().size()))
            .map(PlanReader::described)
            .orElse("The file holds no table.");
    return new BadInputException(
        "No control plan was found. Faultline looks for a row of headings with a process step or a characteristic, and two of specification, measurement technique, sample, control method and reaction plan. "
            + nearest);
  }

  private static String described(Headings headings) {
    Grid grid = headings.grid();
    return new PlanColumns(headings).areOfAnFmea()
        ? Phrases.quoted(grid.name()) + " holds an FMEA."
        : "The nearest is row "
            + grid.rowNumber(headings.last())
            + " of "
            + Phrases.quoted(grid.name())
            + ": "
            + headings.heads().stream()
                .map(Headings.Head::own)
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(8)
                .map(Phrases::quoted)
                .collect(joining(", "))
            + ".";
  }
}
