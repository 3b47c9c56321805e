package dev.faultline.internal.formats.findings;

import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.sheet.rows.Provenance;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The audit of one file.
 *
 * @param problem why the file could not be read; null where it was
 */
public record CheckedFile(
    String name, List<PlacedFinding> findings, List<Notice> notices, @Nullable String problem) {
  public static CheckedFile of(String name, AnalysisFile file, LocalDate today) {
    Provenance provenance = file.provenance();
    Analysis analysis = file.analysis();
    Audit audit =
        provenance == null
            ? Audit.of(analysis, today)
            : Audit.ofSheet(analysis, today, SheetPlaces.topicsIn(provenance));
    SheetPlaces places = new SheetPlaces(analysis, provenance);
    return new CheckedFile(
        name, audit.findings().stream().map(places::place).toList(), file.notices(), null);
  }

  public static CheckedFile unreadable(String name, String problem) {
    return new CheckedFile(name, List.of(), List.of(), problem);
  }

  public List<PlacedFinding> findings(PlacedFinding.State state) {
    return findings.stream().filter(each -> each.state() == state).toList();
  }

  /** How many open findings have this level. */
  public int count(RuleLevel level) {
    return (int)
        findings(PlacedFinding.State.OPEN).stream()
            .filter(each -> each.finding().level() == level)
            .count();
  }
}
