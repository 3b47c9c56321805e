package dev.faultline.internal.cli;

import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.Schemes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The scheme of a command that reads no analysis. */
final class SchemeFlag {
  @Option(
      names = "--scheme",
      paramLabel = "ID-or-FILE",
      description =
          "The rating scheme: a built-in one or your own file. Default: the first that \"faultline schemes\" lists.")
  @Nullable String name;

  Scheme scheme() {
    return name == null ? Schemes.standard() : Schemes.named(name);
  }
}
