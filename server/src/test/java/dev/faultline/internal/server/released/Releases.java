package dev.faultline.internal.server.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folders under {@code released}, one for each release. */
final class Releases {
  static final Path FOLDER = Path.of("..", "released");

  private Releases() {}

  static List<Path> all() throws IOException {
    try (Stream<Path> entries = Files.list(FOLDER)) {
      return entries.filter(Files::isDirectory).sorted().toList();
    }
  }
}
