package dev.faultline.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.formats.grid.Progress;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;

/** Where a command's output goes, always as UTF-8, and what that place can show. */
final class Terminal {
  /** The width of a pipe or a file: nothing is wrapped. */
  static final int UNBOUNDED = Integer.MAX_VALUE;

  private final OutputStream results;
  private final PrintWriter out;
  private final PrintWriter err;
  private final int width;
  private final boolean interactive;
  private final boolean colour;
  private final Map<String, String> environment;

  /**
   * Sets up the streams.
   *
   * @param columns the terminal's width; 0 where the results do not go to a terminal
   */
  Terminal(
      OutputStream results, OutputStream messages, int columns, Map<String, String> environment) {
    this.results = results;
    this.environment = environment;
    out = new PrintWriter(new OutputStreamWriter(results, UTF_8));
    err = new PrintWriter(new OutputStreamWriter(messages, UTF_8), true);
    interactive = columns > 0;
    String asked = environment.getOrDefault("COLUMNS", "");
    width =
        asked.matches("[1-9]\\d{1,3}")
            ? Integer.parseInt(asked)
            : interactive ? columns : UNBOUNDED;
    colour =
        interactive
            && environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(environment.get("TERM"));
  }

  /**
   * The launcher measures the terminal. Without it, all that Java can tell is whether there is one.
   */
  static Terminal ofProcess() {
    Integer measured = Integer.getInteger("faultline.columns");
    return new Terminal(
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
        new FileOutputStream(FileDescriptor.err),
        measured != null ? measured : hasConsole() ? 80 : 0,
        System.getenv());
  }

  /** From Java 22 there may be a console with no terminal behind it, and a method that says so. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** For results that are bytes, such as JSON and CSV. */
  OutputStream results() {
    return results;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  Map<String, String> environment() {
    return environment;
  }

  int width() {
    return width;
  }

  void heading(String text) {
    say("", text, Style.BOLD);
  }

  void say(String text) {
    say("", text, Style.PLAIN);
  }

  /** A paragraph, wrapped to the width under a hanging prefix. */
  void say(String prefix, String text, Style style) {
    String lead = prefix;
    for (String line : Columns.wrap(text, Math.max(10, width - prefix.length()))) {
      out.println((lead + painted(line, style)).stripTrailing());
      lead = " ".repeat(prefix.length());
    }
  }

  String painted(String text, Style style) {
    return colour ? style.around(text) : text;
  }

  void complain(String message) {
    err.println("faultline: " + Columns.printable(message));
  }

  /** Shown only to someone who is watching, and only once a read has gone on for a second. */
  Progress progress(String what) {
    long start = System.nanoTime();
    return !interactive
        ? Progress.NONE
        : fraction -> {
          if (System.nanoTime() - start > 1_000_000_000L) {
            err.format(
                Locale.ROOT, "\r%s %3d%%", Columns.printable(what), Math.round(fraction * 100));
          }
        };
  }

  void clearProgress(String what) {
    if (interactive) {
      err.format("\r%s\r", " ".repeat(Math.min(width - 1, Columns.of(what) + 5)));
    }
  }

  void flush() {
    out.flush();
    err.flush();
  }
}
