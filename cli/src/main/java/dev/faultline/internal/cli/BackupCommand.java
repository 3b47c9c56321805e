package dev.faultline.internal.cli;

import dev.faultline.internal.server.backup.Backups;
import dev.faultline.internal.server.backup.Contents;
import dev.faultline.internal.server.store.Database;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Copy the whole store into one file, even while it is in use.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline backup monday.backup",
      "  faultline backup monday.backup --database postgresql://faultline@db/faultline"
    })
final class BackupCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Clock clock;

  @Parameters(paramLabel = "FILE", description = "A new file, or an earlier backup to replace.")
  Path file = Path.of("");

  @Mixin StoreFlags flags = new StoreFlags();

  BackupCommand(Terminal terminal, Clock clock) {
    this.terminal = terminal;
    this.clock = clock;
  }

  @Override
  public Integer call() {
    Database store = flags.store(terminal);
    Contents contents = new Backups(store).write(file, clock);
    terminal.say("Backed up %s from %s to %s.".formatted(summary(contents), store.name(), file));
    return Main.DONE;
  }

  static String summary(Contents contents) {
    return "%s, %s and %s"
        .formatted(
            counted(contents.rowsOf("analysis"), "analysis", "analyses"),
            counted(contents.rowsOf("edit"), "edit", "edits"),
            counted(contents.rowsOf("account"), "account", "accounts"));
  }

  private static String counted(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }
}
