package dev.faultline.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The archive, unzipped where a user might put it, and run through its launcher under a locale with
 * its own digits and its own capital I. TEST_JAVA_HOME picks another Java.
 */
class ArchiveIT {
  private static final String ODD_LOCALE =
      "-Duser.language=tr -Duser.country=TR -Duser.extensions=u-nu-arab -Dfile.encoding=ISO-8859-9";

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unzip() throws IOException {
    String name = "faultline-" + System.getProperty("faultline.version");
    home = folder.resolve("my tools");
    try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", name + ".zip"));
        Stream<Path> entries = Files.walk(zip.getPath(name))) {
      for (Path entry : entries.toList()) {
        Files.copy(entry, home.resolve(zip.getPath(name).relativize(entry).toString()));
      }
    }
  }

  private static ProcessBuilder launcher(String... args) {
    List<String> command = new ArrayList<>(List.of("sh", home.resolve("bin/faultline").toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("FAULTLINE_OPTS", ODD_LOCALE + " -XX:TieredStopAtLevel=1");
    builder
        .environment()
        .put(
            "JAVA_HOME",
            System.getenv().getOrDefault("TEST_JAVA_HOME", System.getProperty("java.home")));
    builder.environment().remove("COLUMNS");
    return builder;
  }

  private static Run run(ProcessBuilder builder) throws Exception {
    Path err = folder.resolve("stderr");
    Process process = builder.redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "assess ~/sheets/bottling-line.csv",
        "assess ~/underwater-vehicle-fmeca.fmea.json --format json",
        "check ~/sheets/bottling-line.csv --rule action-overdue=off",
        "diff ~/disc-brake-design.fmea.json ~/nebuliser-medical-device.fmea.json",
        "rate 9 4 5",
        "occurrence 3e-6/h --hours 1500",
        "schemes ethical"
      })
  void aCommandPrintsTheSameInAnyLocale(String line) throws Exception {
    String[] args =
        Stream.of(line.split(" ", -1))
            .map(word -> word.replace("~", home.resolve("examples").toString()))
            .toArray(String[]::new);

    Run expected = Run.piped((Object[]) args);

    assertThat(expected.out()).isNotEmpty();
    assertThat(run(launcher(args))).isEqualTo(expected);
  }

  @Test
  void filesAreWrittenAndReadBack() throws Exception {
    String example = "examples/disc-brake-design.fmea.json";
    for (String line :
        List.of(
            "convert " + example + " a.xlsx",
            "convert a.xlsx a.pdf",
            "template b.xlsx",
            "merge " + example + " a.xlsx " + example + " -o c.fmea.json",
            "diff " + example + " c.fmea.json")) {
      Run run = run(launcher(line.split(" ", -1)));
      assertThat(run.status()).as(line + ": " + run.err()).isZero();
    }
    assertThat(Files.readAllBytes(home.resolve("a.pdf"))).startsWith("%PDF".getBytes(UTF_8));
    assertThat(home.resolve("b.xlsx")).isNotEmptyFile();
  }

  @Test
  void theWorkbenchStartsQuietlyAndItsStoreIsBackedUpAndRestored() throws Exception {
    Path err = folder.resolve("serve-stderr");
    Process server =
        launcher("serve", "--port=0", "--data=store", "--no-browser")
            .redirectError(err.toFile())
            .start();
    try {
      String address = server.inputReader(UTF_8).readLine().replace("Faultline is running at ", "");
      assertThat(URI.create(address).toURL().openStream())
          .asString(UTF_8)
          .contains("<title>Faultline");
      assertThat(run(launcher("backup", "saved.zip", "--data=store")).status()).isZero();
    } finally {
      server.destroy();
      server.waitFor();
    }
    assertThat(err).isEmptyFile();
    assertThat(run(launcher("restore", "saved.zip", "--data=other")).status()).isZero();
  }

  @Test
  void theCompletionOffersCommandsAndFlags() throws Exception {
    String script =
        "source \"$0\"; for line in 'faultline ass' 'faultline assess --sch'; do"
            + " COMP_LINE=$line; COMP_WORDS=($line); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_faultline; echo \"${COMPREPLY[*]}\"; done";

    Run run =
        run(
            new ProcessBuilder(
                "bash", "-c", script, home.resolve("completion/faultline.bash").toString()));

    assertThat(run.out().lines().map(String::strip)).containsExactly("assess", "--scheme");
  }

  @Test
  void theLicencesOfLibrariesAndFontsAreThere() {
    Path notices = home.resolve("third-party");

    assertThat(notices.resolve("java-libraries.txt"))
        .content()
        .contains("picocli")
        .doesNotContain("junit");
    assertThat(notices.resolve("web-libraries.txt"))
        .content()
        .contains("react", "Permission is hereby granted");
    assertThat(notices.resolve("poi/META-INF/NOTICE")).isNotEmptyFile();
    assertThat(notices.resolve("faultline-formats/dev/faultline/fonts/NotoSans-OFL.txt"))
        .isNotEmptyFile();
  }
}
