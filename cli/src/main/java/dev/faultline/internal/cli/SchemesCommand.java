package dev.faultline.internal.cli;

import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.SchemeFile;
import dev.faultline.internal.formats.json.Schemes;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the rating schemes, or print one.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline schemes",
      "  faultline schemes ethical",
      "  faultline schemes generic-5 --format json > ours.json    start your own",
      "  faultline schemes ours.json                              check and print it"
    })
final class SchemesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "ID-or-FILE",
      arity = "0..1",
      description = "A built-in scheme, or your own file.")
  @Nullable String name;

  @Mixin FormatFlag format = new FormatFlag();

  SchemesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (name == null) {
      list();
    } else if (format.isJson()) {
      SchemeFile.write(Schemes.named(name), terminal.results());
    } else {
      new SchemeText(Schemes.named(name), terminal).print();
    }
    return Main.DONE;
  }

  private void list() throws IOException {
    if (format.isJson()) {
      Object schemes =
          Json.each(
              Schemes.builtIn(),
              each ->
                  Json.object("id", each.id(), "name", each.name(), "audience", each.audience()));
      Json.write(Json.object("schemes", schemes), terminal.results());
      return;
    }
    TextTable table =
        new TextTable()
            .column("Id", TextTable.Setting.LEFT)
            .column("Name", TextTable.Setting.TEXT)
            .column("Who it is for", TextTable.Setting.TEXT);
    Schemes.builtIn()
        .forEach(scheme -> table.plainRow(scheme.id(), scheme.name(), scheme.audience()));
    table.print(terminal);
  }
}
