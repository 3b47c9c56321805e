package dev.faultline.internal.formats;

import dev.faultline.internal.core.audit.Topic;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.findings.SheetPlaces;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.sheet.rows.Provenance;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file to be written.
 *
 * @param form null for the one that goes with the scheme
 * @param analysisId the workbench's id of the analysis, to know the file by when it comes back
 * @param version the workbench's label for the state that is written
 * @param clock dates a report, and tells which actions are overdue
 * @param sheetColumns what the sheet had columns for, where the analysis was just read from one
 * @param revision null outside the workbench, where there are no revisions
 */
public record WriteOptions(
    @Nullable Form form,
    @Nullable String analysisId,
    @Nullable String version,
    Clock clock,
    @Nullable Set<Topic> sheetColumns,
    @Nullable RevisionStamp revision) {
  public static final WriteOptions NONE =
      new WriteOptions(null, null, null, Clock.system(ZoneId.systemDefault()), null, null);

  public WriteOptions withForm(@Nullable Form form) {
    return new WriteOptions(form, analysisId, version, clock, sheetColumns, revision);
  }

  public WriteOptions withOrigin(String analysisId, String version) {
    return new WriteOptions(form, analysisId, version, clock, sheetColumns, revision);
  }

  public WriteOptions withClock(Clock clock) {
    return new WriteOptions(form, analysisId, version, clock, sheetColumns, revision);
  }

  public WriteOptions withRevision(RevisionStamp revision) {
    return new WriteOptions(form, analysisId, version, clock, sheetColumns, revision);
  }

  /** Has a report audit the file as {@code check} does. */
  public WriteOptions readFrom(AnalysisFile file) {
    Provenance provenance = file.provenance();
    return new WriteOptions(
        form,
        analysisId,
        version,
        clock,
        provenance == null ? null : SheetPlaces.topicsIn(provenance),
        revision);
  }

  public Form formFor(Scheme scheme) {
    return form == null ? Form.defaultFor(scheme) : form;
  }
}
