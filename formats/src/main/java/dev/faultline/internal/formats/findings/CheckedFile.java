package dev.faultline.internal.formats.findings;

import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.core.plan.CrossCheck;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.plan.PlanFile;
import dev.faultline.internal.formats.sheet.rows.Provenance;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The audit of one file.
 *
 * @param problem why the file could not be read; null where it was
 */
public record CheckedFile(
    String name, List<PlacedFinding> findings, List<Notice> notices, @Nullable String problem) {
  public static CheckedFile of(String name, AnalysisFile file, LocalDate today) {
    SheetPlaces places = new SheetPlaces(file.analysis(), file.provenance());
    return new CheckedFile(
        name,
        auditOf(file, today).findings().stream().map(places::place).toList(),
        file.notices(),
        null);
  }

  /** The FMEA, then the plan that it is set against; one file, where the two have one name. */
  public static List<CheckedFile> of(
      String name, AnalysisFile file, String planName, PlanFile plan, LocalDate today) {
    Audit audit = auditOf(file, today);
    CrossCheck check = CrossCheck.of(file.analysis(), plan.table());
    SheetPlaces places = new SheetPlaces(file.analysis(), file.provenance());
    List<PlacedFinding> inFmea =
        new ArrayList<>(audit.findingsWithoutPlan().stream().map(places::place).toList());
    List<PlacedFinding> inPlan = name.equals(planName) ? inFmea : new ArrayList<>();
    for (Finding finding : audit.findingsOnPlan(check)) {
      plan.addressOf(finding)
          .ifPresentOrElse(
              address -> inPlan.add(SheetPlaces.at(address, finding)),
              () -> inFmea.add(places.place(finding)));
    }
    List<Notice> notices = plan.noticesWith(check);
    return name.equals(planName)
        ? List.of(
            new CheckedFile(
                name,
                inFmea,
                Stream.concat(file.notices().stream(), notices.stream()).distinct().toList(),
                null))
        : List.of(
            new CheckedFile(name, inFmea, file.notices(), null),
            new CheckedFile(planName, inPlan, notices, null));
  }

  private static Audit auditOf(AnalysisFile file, LocalDate today) {
    Provenance provenance = file.provenance();
    return provenance == null
        ? Audit.of(file.analysis(), today)
        : Audit.ofSheet(file.analysis(), today, SheetPlaces.topicsIn(provenance));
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
