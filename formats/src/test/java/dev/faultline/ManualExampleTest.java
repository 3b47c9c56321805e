package dev.faultline;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualExampleTest {
  @Test
  void theJavaExampleInTheManualCompilesAndRuns(@TempDir Path folder) throws Exception {
    Matcher example =
        Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```")
            .matcher(Files.readString(Path.of("../docs/java.md")));
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1));
    Path sheet =
        Files.writeString(
            folder.resolve("pump.csv"),
            "Failure mode,Effect,S,Cause,O,D\nLeaks,Flood,9,Seal worn,6,5\n");
    Path saved = folder.resolve("pump.fmea.json");

    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass(example.group(2))
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {sheet.toString(), saved.toString()});
    }

    assertThat(Fmea.read(saved).risks().get(0).rpn()).hasValue(270);
  }
}
