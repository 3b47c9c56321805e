package dev.faultline.internal.cli;

import dev.faultline.internal.server.backup.Backups;
import dev.faultline.internal.server.backup.Contents;
import dev.faultline.internal.server.store.Database;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Fill an empty store from a backup.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline restore monday.backup --data ./restored",
      "  faultline restore monday.backup --database postgresql://faultline@db/faultline"
    })
final class RestoreCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A backup of either kind of store.")
  Path file = Path.of("");

  @Mixin StoreFlags flags = new StoreFlags();

  RestoreCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Database store = flags.store(terminal);
    Contents contents = new Backups(store).restore(file);
    terminal.say(
        "Restored %s, as of %s, to %s."
            .formatted(BackupCommand.summary(contents), contents.made(), store.name()));
    return Main.DONE;
  }
}
