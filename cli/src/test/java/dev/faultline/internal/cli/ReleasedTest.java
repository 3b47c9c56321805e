package dev.faultline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.formats.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@link CommandRecording} saved of each release still holds. */
@ParameterizedClass
@MethodSource("releases")
record ReleasedTest(Path release) {
  static final Path FOLDER = Path.of("..", "released");

  static List<Path> releases() throws IOException {
    try (Stream<Path> entries = Files.list(FOLDER)) {
      return entries.filter(Files::isDirectory).sorted().toList();
    }
  }

  @Test
  void everyCommandAndFlagIsStillThere() throws IOException {
    assertThat(PublicSurface.commands()).containsAll(lines("commands.txt"));
  }

  @Test
  void theJavaInterfaceIsStillThere() throws IOException {
    assertThat(PublicSurface.java()).containsAll(lines("java.txt"));
  }

  @Test
  void eachCommandStillPrintsEveryKey() throws IOException {
    for (String line : lines("keys.txt")) {
      List<String> parts = List.of(line.split(": ", 2));

      assertThat(keysPrintedBy(parts.get(0), release))
          .as(parts.get(0))
          .contains(parts.get(1).split(" "));
    }
  }

  @Test
  void itsNativeFileAndItsWorkbookOpenWhole(@TempDir Path folder) throws IOException {
    for (String name : CommandRecording.SAVED) {
      Path saved = release.resolve(name + ".fmea.json");
      for (Path file : List.of(saved, release.resolve(name + ".xlsx"))) {
        Path again = folder.resolve("again.fmea.json");
        assertThat(Run.piped("convert", file, again).status()).isZero();

        assertThat(valuesOf(again)).as("%s", file).containsAll(valuesOf(saved));
      }
    }
  }

  @Test
  void itsSchemeFileStillRates() {
    Run run =
        Run.piped("rate", 9, 4, 5, "--scheme", release.resolve("scheme.json"), "--format", "json");

    assertThat(List.of(run.json("rpn").toString(), run.json("actionPriority"), run.json("verdict")))
        .containsExactly("180", "H", "action-required");
  }

  private List<String> lines(String file) throws IOException {
    List<String> lines = Files.readAllLines(release.resolve(file));
    assertThat(lines).isNotEmpty();
    return lines;
  }

  /** The paths to the values in its JSON, or the headings of its CSV. {@code @} is the release. */
  static Set<String> keysPrintedBy(String command, Path release) {
    Run run = Run.piped((Object[]) command.replace("@", release + "/").split(" ", -1));
    assertThat(run.status()).as(run.err()).isLessThan(Main.BAD_INPUT);
    if (command.endsWith("csv")) {
      return new TreeSet<>(List.of(run.out().lines().findFirst().orElseThrow().split(",", -1)));
    }
    Set<String> keys = new TreeSet<>();
    leaves("", run.json()).forEach(leaf -> keys.add(leaf.getKey().replaceAll("\\[\\d+]", "[]")));
    return keys;
  }

  private static List<Map.Entry<String, String>> valuesOf(Path file) throws IOException {
    return leaves("", Json.parse(Files.readString(file)))
        .filter(leaf -> !Set.of(".version", ".$schema").contains(leaf.getKey()))
        .toList();
  }

  private static Stream<Map.Entry<String, String>> leaves(String path, Object value) {
    if (value instanceof Map<?, ?> object) {
      return object.entrySet().stream()
          .flatMap(each -> leaves(path + "." + each.getKey(), each.getValue()));
    }
    if (value instanceof List<?> list) {
      return Stream.iterate(0, at -> at < list.size(), at -> at + 1)
          .flatMap(at -> leaves(path + "[" + at + "]", list.get(at)));
    }
    return Stream.of(Map.entry(path, String.valueOf(value)));
  }
}
