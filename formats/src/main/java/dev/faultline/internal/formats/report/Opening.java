package dev.faultline.internal.formats.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.LossStatement;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.RevisionStamp;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.form.HeaderEntry;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Document.Section;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Table.Column;
import dev.faultline.internal.formats.report.content.Table.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The title, the header and the ground rules. */
record Opening(
    Analysis analysis,
    Form form,
    List<HeaderEntry> entries,
    LocalDate today,
    @Nullable RevisionStamp revision) {
  private static final int FACTS_IN_A_ROW = 3;

  String title() {
    return analysis().title().isBlank() ? "Untitled analysis" : analysis().title();
  }

  String footer() {
    return Stream.of(
            revision == null ? null : revision.brief(),
            analysis().get(Analysis.CONFIDENTIALITY),
            analysis.get(ofPlan() ? Analysis.PLAN_NUMBER : Analysis.NUMBER),
            title(),
            today.toString())
        .filter(Objects::nonNull)
        .map(part -> Wording.shortened(part, 70))
        .collect(joining(" · "));
  }

  List<Block> header() {
    List<Block> blocks = new ArrayList<>(List.of(Block.note(form.title()), facts()));
    if (revision != null) {
      // Not among the facts, which a Markdown report gives back as the header of a new analysis.
      String statement = revision.statement();
      blocks.add(revision.approved() ? Block.plain(statement) : Block.alert(statement));
    }
    String withheld = analysis().get(Analysis.VERDICTS_WITHHELD);
    if (withheld != null && !ofPlan()) {
      blocks.add(Block.alert("Verdicts are withheld, so every risk is unrated. " + withheld));
    }
    return blocks;
  }

  private boolean ofPlan() {
    return form == Form.CONTROL_PLAN;
  }

  private Table facts() {
    List<Cell> cells = new ArrayList<>();
    for (HeaderEntry entry : entries) {
      if (!entry.text().isBlank()) {
        cells.addAll(fact(entry.label(), entry.text()));
      }
    }
    Scheme scheme = analysis().scheme();
    if (!ofPlan()) {
      cells.addAll(List.of(Cell.EMPTY.noted("Scheme"), Cell.of(scheme.id()).noted(scheme.name())));
    }
    cells.addAll(fact("Report made", today.toString()));
    int width = 2 * FACTS_IN_A_ROW;
    cells.addAll(Collections.nCopies(Math.floorMod(-cells.size(), width), Cell.EMPTY));
    return new Table(
        Role.FACTS,
        IntStream.range(0, width)
            .mapToObj(column -> column % 2 == 0 ? Column.label("") : Column.text(""))
            .toList(),
        IntStream.range(0, cells.size() / width)
            .mapToObj(row -> cells.subList(row * width, (row + 1) * width))
            .toList());
  }

  private static List<Cell> fact(String label, String value) {
    return List.of(Cell.EMPTY.noted(label), Cell.of(value));
  }

  Section groundRules() {
    List<Block> blocks = new ArrayList<>();
    String rules = analysis().get(Analysis.GROUND_RULES);
    if (rules != null && !rules.isBlank()) {
      blocks.add(Block.plain(rules));
    }
    if (!analysis().lossStatements().isEmpty()) {
      blocks.add(
          Table.list(
              List.of(Column.label("Class"), Column.text("Loss statement")),
              analysis().lossStatements().stream()
                  .map(loss -> List.of(Cell.of(classOf(loss)), Cell.of(loss.text())))
                  .toList()));
    }
    return new Section("Ground rules", blocks);
  }

  private String classOf(LossStatement loss) {
    String id = requireNonNullElse(loss.get(LossStatement.SEVERITY_CLASS), Wording.NONE);
    return analysis().scheme().severity().classesWorstFirst().stream()
        .filter(each -> each.id().equals(id))
        .map(Wording::of)
        .findFirst()
        .orElse(id);
  }
}
