package dev.faultline.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** What {@code fuzz/run} starts. Jazzer finds its two methods by their names. */
public final class Fuzzer {
  private static Target target;

  private Fuzzer() {}

  /** Takes a folder and the names of targets; readies those, or all, and prints their names. */
  public static void main(String[] args) throws IOException {
    List<Target> chosen;
    try {
      chosen = Arrays.stream(args).skip(1).map(name -> Keyword.parse(Target.class, name)).toList();
    } catch (BadInputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
      return;
    }
    for (Target each : chosen.isEmpty() ? List.of(Target.values()) : chosen) {
      prepare(each, Path.of(args[0], each.keyword()));
      System.out.println(each.keyword());
    }
  }

  public static void fuzzerInitialize(String[] args) throws IOException {
    target = Keyword.parse(Target.class, args[0]);
    // Loading and instrumenting the classes would otherwise count against the first input's time.
    for (byte[] seed : target.seeds()) {
      target.read(seed);
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    try {
      target.read(input);
    } catch (BadInputException refusal) {
      // No input this small has a right to fill the heap.
      if (refusal.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
    }
  }

  private static void prepare(Target target, Path folder) throws IOException {
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<byte[]> seeds = target.seeds();
    for (int at = 0; at < seeds.size(); at++) {
      Files.write(corpus.resolve("seed-" + at), seeds.get(at));
    }
    HexFormat escaped = HexFormat.of().withPrefix("\\x");
    Files.write(
        folder.resolve("dictionary"),
        Seeds.tokensFor(target).stream()
            .map(token -> '"' + escaped.formatHex(token.getBytes(UTF_8)) + '"')
            .toList());
  }
}
