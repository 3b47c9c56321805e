package dev.faultline.internal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import java.io.IOException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts a command, and turns each way in which it can end into an exit status. */
@Command(
    name = "faultline",
    description = "A workbench for Failure Mode and Effects Analysis.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  faultline serve                      open the workbench in the browser",
      "  faultline assess pfmea.xlsx          rank the risks in a worksheet",
      "  faultline check pfmea.xlsx           see what an auditor would find",
      "  faultline rate 9 4 5                 judge one set of ratings",
      "  faultline occurrence \"1 in 400\"      find the occurrence rank",
      "  faultline assess --help              more on one command",
      "",
      "Exit status: 0 done, 1 errors, changes or conflicts found, 2 bad input."
    })
public final class Main {
  static final int DONE = 0;
  static final int FOUND = 1;
  static final int BAD_INPUT = 2;
  private static final int OWN_FAULT = 70;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    String[] command = args.length == 0 ? new String[] {"serve"} : args;
    System.exit(run(command, Terminal.ofProcess(), Clock.system(ZoneId.systemDefault())));
  }

  static int run(String[] args, Terminal terminal, Clock clock) {
    try {
      return commandLine(args, terminal, clock).execute(args);
    } catch (OutOfMemoryError e) {
      terminal.complain(
          "This needs more memory than Java was given. Give it more, as in FAULTLINE_OPTS=-Xmx2g.");
      return BAD_INPUT;
    } finally {
      terminal.flush();
    }
  }

  static String version() {
    return requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  private static Map<String, Callable<Integer>> commands(Terminal terminal, Clock clock) {
    Map<String, Callable<Integer>> commands = new LinkedHashMap<>();
    commands.put("serve", new ServeCommand(terminal, clock));
    commands.put("assess", new AssessCommand(terminal));
    commands.put("check", new CheckCommand(terminal, clock));
    commands.put("convert", new ConvertCommand(terminal, clock));
    commands.put("template", new TemplateCommand(terminal));
    commands.put("diff", new DiffCommand(terminal));
    commands.put("merge", new MergeCommand(terminal));
    commands.put("rate", new RateCommand(terminal));
    commands.put("occurrence", new OccurrenceCommand(terminal));
    commands.put("schemes", new SchemesCommand(terminal));
    commands.put("backup", new BackupCommand(terminal, clock));
    commands.put("restore", new RestoreCommand(terminal));
    return commands;
  }

  static CommandLine commandLine(String[] args, Terminal terminal, Clock clock) {
    CommandLine line = new CommandLine(new Main());
    line.getCommandSpec().version("faultline " + version());
    Map<String, Callable<Integer>> commands = commands(terminal, clock);
    // Reading a command's annotations takes time, so only the one that is asked for is set up.
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(Set.of(args[0]));
    }
    commands.forEach(line::addSubcommand);
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((fault, given) -> misused(fault, terminal))
        .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, terminal));
  }

  private static int misused(CommandLine.ParameterException fault, Terminal terminal) {
    String hint =
        fault instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()
            ? " Did you mean " + unmatched.getSuggestions().get(0) + "?"
            : "";
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    // What follows a mistyped --database may hold a password.
    String message = String.valueOf(fault.getMessage()).replaceAll("(postgres\\w*:)[^']*", "$1…");
    terminal.complain(message + "." + hint + " See: " + command + " --help");
    return BAD_INPUT;
  }

  private static int failed(Exception fault, Terminal terminal) {
    if (fault instanceof BadInputException) {
      terminal.complain(String.valueOf(fault.getMessage()));
      return BAD_INPUT;
    }
    if (fault instanceof IOException) {
      // A reader such as head has all that it wants.
      if (String.valueOf(fault.getMessage()).contains("Broken pipe")) {
        return DONE;
      }
      terminal.complain("Cannot write the result: " + fault.getMessage() + ".");
      return BAD_INPUT;
    }
    terminal.complain("This is a fault in Faultline, not in your file. Please report it: " + fault);
    if (System.getenv("FAULTLINE_DEBUG") != null) {
      fault.printStackTrace(terminal.err());
    }
    return OWN_FAULT;
  }
}
