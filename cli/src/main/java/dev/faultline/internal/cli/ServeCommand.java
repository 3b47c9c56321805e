package dev.faultline.internal.cli;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.Workbench;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Spring is loaded by {@link #call} and no earlier, so the other commands never pay for it. */
@Command(
    description = "Open the workbench in the browser.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline serve",
      "  faultline serve --port 0 --data ./trial --no-browser",
      "  faultline serve --accounts --database postgresql://faultline@db/faultline",
      "",
      "All but --recover can come from a variable, as in FAULTLINE_PORT=9000."
    })
final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Clock clock;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on; 0 picks a free one. Default: 8080.")
  @Nullable Integer port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on; any but loopback needs --accounts. Default: 127.0.0.1.")
  @Nullable String host;

  @Mixin StoreFlags store = new StoreFlags();

  @Option(names = "--accounts", description = "Make everyone sign in.")
  boolean accounts;

  @Option(
      names = "--recover",
      paramLabel = "EMAIL",
      description = "Print a one-time link that sets this administrator's password.")
  @Nullable String recover;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  ServeCommand(Terminal terminal, Clock clock) {
    this.terminal = terminal;
    this.clock = clock;
  }

  @Override
  public Integer call() {
    Variables variables = new Variables(terminal.environment());
    boolean browse = !noBrowser && !variables.isOn("--no-browser");
    Settings settings = settings(variables);
    if (recover != null && !settings.accounts()) {
      throw new BadInputException("--recover is for a store with accounts. Add --accounts.");
    }
    Workbench workbench = Workbench.start(settings, clock);
    Optional<URI> link = oneTimeLink(workbench);
    Object place =
        settings.database() == null ? settings.dataFolder() : store.store(terminal).name();
    terminal.out().println("Faultline is running at " + workbench.address());
    String purpose = recover == null ? "Make the first administrator" : "Set a new password";
    link.ifPresent(url -> terminal.out().println(purpose + ", within a day, at " + url));
    if (workbench.isExposedUnencrypted()) {
      terminal
          .err()
          .println(
              "Passwords will cross the network unencrypted. Put a TLS proxy in front, and set"
                  + " FAULTLINE_PUBLIC_URL to its https address.");
    }
    terminal.out().println("Your analyses are in " + place + ". Press Ctrl+C to stop.");
    terminal.flush();
    // The link is not opened: this machine's other users could read it in the browser's arguments.
    if (browse && link.isEmpty()) {
      Desktop.ofProcess().browse(workbench.publicAddress());
    }
    workbench.awaitStop();
    return Main.DONE;
  }

  private Optional<URI> oneTimeLink(Workbench workbench) {
    try {
      return recover == null ? workbench.setupLink() : Optional.of(workbench.recoveryLink(recover));
    } catch (RuntimeException failure) {
      workbench.close();
      throw failure;
    }
  }

  private Settings settings(Variables variables) {
    int chosen = port != null ? port : variables.number("--port").orElse(8080);
    if (chosen < 0 || chosen > 65_535) {
      throw new BadInputException("--port is " + chosen + "; a port runs from 0 to 65535.");
    }
    return new Settings(
        host != null ? host : variables.text("--host").orElse("127.0.0.1"),
        chosen,
        store.folder(terminal),
        store.url(terminal),
        accounts || variables.isOn("--accounts"),
        terminal.environment());
  }
}
