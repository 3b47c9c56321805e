package dev.faultline.internal.methods;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.grid.Progress;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The analyses in the examples folder. */
final class Examples {
  private Examples() {}

  static List<Analysis> all() {
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      return files
          .filter(file -> file.toString().endsWith(NativeFile.EXTENSION))
          .sorted()
          .map(file -> AnalysisFile.read(file, ReadOptions.NONE, Progress.NONE).analysis())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each risk's wording and initial ratings: {@code Leaks / Lip worn: 8 6 4}. */
  static List<String> ratingsIn(Analysis analysis) {
    return Assessment.of(analysis).risks().stream()
        .map(
            each ->
                (each.risk().mode().text()
                    + " / "
                    + requireNonNullElse(each.risk().ofCause(Node.TEXT), "")
                    + ": "
                    + ranks(each.initial())))
        .toList();
  }

  static String ranks(Evaluation evaluation) {
    return Arrays.stream(Factor.values())
        .map(factor -> Objects.toString(evaluation.ratings().get(factor), "-"))
        .collect(joining(" "));
  }
}
