package dev.faultline.internal.formats.plan;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.plan.Assumption;
import dev.faultline.internal.core.plan.CrossCheck;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.core.plan.PlanLine;
import dev.faultline.internal.core.plan.PlanTable;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.formats.sheet.cells.Notices;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A team's own control plan, as read from its file.
 *
 * @param places for each line, its row and its cells
 * @param unusedTitle what its title block has beside the plan's phase and number
 * @param sheets the names of all that the file has
 */
public record PlanFile(
    PlanTable table,
    Map<NodeId, Whereabouts> places,
    List<Notice> notices,
    List<String> unusedTitle,
    List<String> sheets) {
  /** Where one line stands. */
  public record Whereabouts(String row, Map<PlanColumn, String> cells) {}

  /**
   * A refusal starts with the file's name.
   *
   * @param sheet null to find it
   */
  public static PlanFile read(Path file, @Nullable String sheet) {
    return naming(
        file.toString(),
        AnalysisFile.jsonIn(file) != null,
        () -> PlanReader.read(Workbook.read(file), sheet));
  }

  /** For an upload. */
  public static PlanFile read(byte[] content, String fileName, @Nullable String sheet) {
    return naming(
        fileName,
        NativeFile.looksLikeJson(content),
        () -> PlanReader.read(Workbook.read(content, fileName), sheet));
  }

  private static PlanFile naming(String name, boolean json, Supplier<PlanFile> reading) {
    if (json) {
      throw new BadInputException(
          name
              + ": This is JSON, not a sheet with a control plan. The plan in a .fmea.json file is checked together with its FMEA.");
    }
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }

  /** The cell that a finding is about; empty where the finding is on the FMEA. */
  public Optional<String> addressOf(Finding finding) {
    return Optional.ofNullable(places.get(finding.node()))
        .map(
            place ->
                columnsOf(finding.field())
                    .map(place.cells()::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(place.row()));
  }

  private static Stream<PlanColumn> columnsOf(Field<?> field) {
    if (field.equals(PlanColumn.STEP_NUMBER.field())) {
      return Stream.of(PlanColumn.STEP_NAME, PlanColumn.STEP_NUMBER);
    }
    return field.equals(Node.TEXT)
        ? Stream.of(PlanColumn.METHOD)
        : Stream.of(PlanColumn.values()).filter(column -> column.field().equals(field));
  }

  public String addressOf(PlanLine line) {
    return requireNonNull(places.get(line.id())).row();
  }

  /** Those of the reading, then what the cross-check had to assume. */
  public List<Notice> noticesWith(CrossCheck check) {
    Notices assumed = new Notices();
    for (Assumption each : check.assumptions()) {
      Whereabouts place = requireNonNull(places.get(each.line().id()));
      assumed.addOnce(
          each.message(), place.cells().getOrDefault(each.column(), place.row()), each.message());
    }
    if (table.columns().contains(PlanColumn.SPECIFICATION)) {
      assumed.add(
          null,
          "Tolerances, sample sizes and frequencies are not compared with the FMEA's wording. Check those by eye.");
    }
    return Stream.concat(notices.stream(), assumed.toList().stream()).toList();
  }
}
