package dev.faultline.internal.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where the user's system keeps a program's files, and how it opens a browser. */
record Desktop(String system, Path home, Map<String, String> environment) {
  static Desktop ofProcess() {
    // As in the shell, HOME outranks the account's entry, which a container may not even have.
    String system = System.getProperty("os.name");
    String home = system.startsWith("Windows") ? "" : System.getenv().getOrDefault("HOME", "");
    return new Desktop(
        system, Path.of(home.isEmpty() ? System.getProperty("user.home") : home), System.getenv());
  }

  Path dataFolder() {
    if (system.startsWith("Windows")) {
      // Not the roaming profile: a database must not be copied between machines while it is open.
      return folderIn("LOCALAPPDATA", "AppData/Local").resolve("Faultline");
    }
    return system.startsWith("Mac")
        ? home.resolve("Library/Application Support/Faultline")
        : folderIn("XDG_DATA_HOME", ".local/share").resolve("faultline");
  }

  private Path folderIn(String variable, String underHome) {
    Path named = Path.of(environment.getOrDefault(variable, ""));
    return named.isAbsolute() ? named : home.resolve(underHome);
  }

  /** Empty where there is no screen to open a browser on. */
  List<String> browserCommand(URI address) {
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler", address.toString());
    } else if (system.startsWith("Mac")) {
      return List.of("open", address.toString());
    }
    boolean screen =
        Stream.of("DISPLAY", "WAYLAND_DISPLAY", "BROWSER").anyMatch(environment::containsKey);
    return screen ? List.of("xdg-open", address.toString()) : List.of();
  }

  void browse(URI address) {
    List<String> command = browserCommand(address);
    if (command.isEmpty()) {
      return;
    }
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noOpener) {
      // The address has been printed, which is all that can be done.
    }
  }
}
