package dev.faultline.internal.cli;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.form.Form;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The form of a command that writes a worksheet. */
final class FormFlag {
  @Option(
      names = "--form",
      paramLabel = "FORM",
      description =
          "classic, aiag-vda-design, aiag-vda-process, criticality, ethical-register or control-plan. Default: the one that goes with the scheme.")
  @Nullable String name;

  WriteOptions options() {
    return WriteOptions.NONE.withForm(name == null ? null : Keyword.parse(Form.class, name));
  }
}
