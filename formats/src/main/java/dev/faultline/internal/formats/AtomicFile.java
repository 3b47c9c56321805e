package dev.faultline.internal.formats;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes a file so that it is either wholly new or wholly as it was, whatever goes wrong. */
public final class AtomicFile {
  /** What goes into the file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, Content content) {
    write(file, content, false);
  }

  /** For secrets: a new file can be read by its owner alone. */
  public static void writePrivately(Path file, Content content) {
    write(file, content, true);
  }

  private static void write(Path file, Content content, boolean privately) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("Cannot write " + file + ": it is a folder.");
    }
    try {
      boolean exists = Files.exists(file);
      if (exists && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling(".faultline-" + UUID.randomUUID() + ".tmp");
      try {
        fill(draft, content, exists ? target : null, privately);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new BadInputException("Cannot write " + file + ": " + causeOf(e) + ".", e);
    }
  }

  private static void fill(Path draft, Content content, @Nullable Path replaced, boolean privately)
      throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if ((replaced != null || privately)
          && draft.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(
            draft,
            replaced == null
                ? PosixFilePermissions.fromString("rw-------")
                : Files.getPosixFilePermissions(replaced));
      }
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
  }

  private static String causeOf(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied, or it is open in another program";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return requireNonNullElse(reason, "the system gave no reason");
  }
}
