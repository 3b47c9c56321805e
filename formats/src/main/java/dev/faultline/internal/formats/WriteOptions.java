package dev.faultline.internal.formats;

import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.form.Form;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file to be written.
 *
 * @param form null for the one that goes with the scheme
 * @param analysisId the workbench's id of the analysis, to know the file by when it comes back
 * @param version the workbench's label for the state that is written
 */
public record WriteOptions(
    @Nullable Form form, @Nullable String analysisId, @Nullable String version) {
  public static final WriteOptions NONE = new WriteOptions(null, null, null);

  public WriteOptions withForm(@Nullable Form form) {
    return new WriteOptions(form, analysisId, version);
  }

  public WriteOptions withOrigin(String analysisId, String version) {
    return new WriteOptions(form, analysisId, version);
  }

  public Form formFor(Scheme scheme) {
    return form == null ? Form.defaultFor(scheme) : form;
  }
}
