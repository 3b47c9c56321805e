package dev.faultline.internal.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Scheme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds schemes: the built-in ones, listed in {@code schemes/index.txt}, and users' own files. */
public final class Schemes {
  public static final long LARGEST_FILE = 2 << 20;
  private static final List<String> IDS = new String(resource("index.txt"), UTF_8).lines().toList();
  private static final Map<String, Scheme> LOADED = new ConcurrentHashMap<>();

  private Schemes() {}

  public static List<Scheme> builtIn() {
    return IDS.stream().map(Schemes::load).toList();
  }

  public static Optional<Scheme> builtIn(String id) {
    return IDS.contains(id) ? Optional.of(load(id)) : Optional.empty();
  }

  /** The one to use where nothing says which: the first in the list. */
  public static Scheme standard() {
    return load(IDS.get(0));
  }

  /** A built-in scheme by its id, else the scheme file at that path. Not for a server's input. */
  public static Scheme named(String idOrFile) {
    return builtIn(idOrFile.toLowerCase(Locale.ROOT)).orElseGet(() -> fromFile(idOrFile));
  }

  private static Scheme fromFile(String name) {
    try {
      Path file = Path.of(name);
      if (!Files.isRegularFile(file)) {
        throw new BadInputException(
            "\""
                + name
                + "\" is neither a built-in scheme nor a file. Built in: "
                + String.join(", ", IDS)
                + ".");
      }
      if (Files.size(file) > LARGEST_FILE) {
        throw new BadInputException(name + ": a scheme file can be 2 MB at most.");
      }
      byte[] bytes = Files.readAllBytes(file);
      return Plain.within(name, () -> SchemeFile.read(bytes));
    } catch (IOException | InvalidPathException e) {
      throw new BadInputException(name + ": the scheme file cannot be read.", e);
    }
  }

  private static Scheme load(String id) {
    return LOADED.computeIfAbsent(id, key -> SchemeFile.read(resource(key + ".json")));
  }

  private static byte[] resource(String name) {
    try (InputStream in = Schemes.class.getResourceAsStream("/dev/faultline/schemes/" + name)) {
      return requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
