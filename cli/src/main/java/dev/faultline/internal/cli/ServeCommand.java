package dev.faultline.internal.cli;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.Workbench;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Spring is loaded by {@link #call} and no earlier, so the other commands never pay for it. */
@Command(
    description = "Open the workbench in the browser.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {"  faultline serve", "  faultline serve --port 0 --data ./trial --no-browser"})
final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Clock clock;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on; 0 picks a free one. Default: ${DEFAULT-VALUE}.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The loopback address to listen on. Default: ${DEFAULT-VALUE}.")
  String host = "127.0.0.1";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder that holds your analyses. Default: one in your user profile.")
  @Nullable Path data;

  @Option(
      names = "--database",
      paramLabel = "URL",
      description = "Keep them in PostgreSQL instead: postgresql://USER@HOST/NAME.")
  @Nullable String database;

  @Option(names = "--accounts", description = "Make everyone sign in.")
  boolean accounts;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  ServeCommand(Terminal terminal, Clock clock) {
    this.terminal = terminal;
    this.clock = clock;
  }

  @Override
  public Integer call() {
    if (port < 0 || port > 65_535) {
      throw new BadInputException("--port is " + port + "; a port runs from 0 to 65535.");
    }
    Desktop desktop = Desktop.ofProcess();
    Path folder = data == null ? desktop.dataFolder() : data.toAbsolutePath().normalize();
    Settings settings = new Settings(host, port, folder, database, accounts, desktop.environment());
    Workbench workbench = Workbench.start(settings, clock);
    terminal.out().println("Faultline is running at " + workbench.address());
    terminal.out().println("Your analyses are in " + folder + ". Press Ctrl+C to stop.");
    terminal.flush();
    if (!noBrowser) {
      desktop.browse(workbench.address());
    }
    workbench.awaitStop();
    return Main.DONE;
  }
}
