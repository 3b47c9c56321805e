package dev.faultline.internal.formats.sheet.vocabulary;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "Failure Mode(s), failuremode",
    "failure_modes, failuremode",
    "FailureMode, failuremode",
    "Défaillance, defaillance",
    "Maßnahme, massnahme",
    "ＲＰＮ, rpn",
    "process, process"
  })
  void spellingsOfOneHeadingShareAKey(String text, String key) {
    assertThat(Words.key(text)).isEqualTo(key);
  }

  @Property(seed = "7", tries = 2000)
  void theShortCutsAgreeWithTheWordsThemselves(@ForAll long seed) {
    String letters = "abssS  é-1(高)#";
    String text =
        new Random(seed)
            .ints(9, 0, letters.length())
            .mapToObj(at -> letters.substring(at, at + 1))
            .collect(joining());

    assertThat(Words.key(text)).isEqualTo(String.join("", Words.of(text)));
    assertThat(Words.outline(text)).isIn(-1, Words.outline(Words.key(text)));
  }

  @Test
  void everyLanguageFileIsInTheIndex() throws IOException {
    Path folder = Path.of("src/main/resources/dev/faultline/vocabulary");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString().replace(".txt", ""))
                  .filter(name -> !name.equals("index") && !name.equals("control-plan")))
          .containsExactlyInAnyOrderElementsOf(Files.readAllLines(folder.resolve("index.txt")));
    }
  }
}
