package dev.faultline.internal.cli;

import picocli.CommandLine.Option;

/** The choice between text and JSON, for the commands whose answer is short. */
final class FormatFlag {
  /** {@code TABLE} is another name for text, as {@code assess} calls it. */
  enum Format {
    TEXT,
    TABLE,
    JSON
  }

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  Format format = Format.TEXT;

  boolean isJson() {
    return format == Format.JSON;
  }
}
