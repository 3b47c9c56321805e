package dev.faultline.internal.formats.report;

import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.detection;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.item;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.node;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.json.NativeFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;

/** Writes reports for the tests, on a day that stands still. */
final class Reports {
  static final WriteOptions OPTIONS =
      WriteOptions.NONE.withClock(
          Clock.fixed(Instant.parse("2027-03-01T09:30:00Z"), ZoneOffset.UTC));

  private Reports() {}

  static byte[] write(OutputFormat format, Analysis analysis, WriteOptions options)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(format.write(analysis, options, out)).isEmpty();
    return out.toByteArray();
  }

  static String text(OutputFormat format, Analysis analysis) throws IOException {
    return new String(write(format, analysis, OPTIONS), UTF_8);
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("..", "examples"))) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  static Analysis example(String name) throws IOException {
    return read(Path.of("..", "examples", name + ".fmea.json"));
  }

  static Analysis read(Path file) throws IOException {
    return NativeFile.read(Files.readAllBytes(file));
  }

  /** The same text wherever a user can write any. */
  static Analysis sayingEverywhere(String text) {
    return analysis(
            "ethical",
            is(Analysis.GROUND_RULES, text),
            is(Analysis.CONFIDENTIALITY, text),
            is(Node.EXTRA.field(text), text),
            node(Kind.COLUMN, text),
            node(Kind.LOSS_STATEMENT, text),
            item(
                text,
                mode(
                    text,
                    effect(text, 9),
                    cause(
                        text,
                        8,
                        is(Node.EXTRA.field(text), text),
                        detection(text, 5),
                        node(Kind.ACTION, text, is(Action.OWNER, text))))))
        .with(Analysis.TITLE, text);
  }
}
