package dev.faultline.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Run by the build: writes the completion for bash and zsh to the file that it is given. */
public final class CompletionScript {
  private CompletionScript() {}

  public static void main(String[] args) throws IOException {
    CommandLine all = Main.commandLine(new String[0], Terminal.ofProcess(), Clock.systemUTC());
    Files.writeString(Path.of(args[0]), AutoComplete.bash("faultline", all));
  }
}
