package dev.faultline.internal.formats.grid;

import dev.faultline.internal.core.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;

/** Gets a file to its reader, and turns each way in which that can fail into a message. */
final class Intake {
  private Intake() {}

  static Workbook read(Path file, Progress progress) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("This is a folder. Name the worksheet file inside it.");
    }
    String name = String.valueOf(file.getFileName());
    try (InputStream in = Files.newInputStream(file)) {
      return Files.isRegularFile(file)
          ? read(new Reading(file, name, progress))
          : read(in, name, progress);
    } catch (NoSuchFileException e) {
      throw new BadInputException("There is no such file. Check the name and the folder.", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(
          "You do not have permission to read this file. Change its permissions, or use a copy.",
          e);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /**
   * Zip and xls files are read out of order, so an upload or a pipe goes to a private file first.
   */
  static Workbook read(InputStream content, String name, Progress progress) {
    try {
      Path copy = Files.createTempFile("faultline", null);
      try {
        copy(content, copy);
        return read(new Reading(copy, name, progress));
      } finally {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static void copy(InputStream content, Path copy) throws IOException {
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int count;
          size <= Limits.FILE_BYTES && (count = content.read(buffer)) >= 0;
          size += count) {
        out.write(buffer, 0, count);
      }
    }
  }

  private static Workbook read(Reading reading) throws IOException {
    long size = Files.size(reading.file());
    if (size == 0) {
      throw Refusals.empty();
    }
    if (size > Limits.FILE_BYTES) {
      throw Limits.fileTooLarge("a worksheet", Limits.FILE_BYTES);
    }
    try {
      FileFormats.read(reading);
    } catch (ZipException
        | EOFException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw String.valueOf(e.getMessage()).contains("encrypted entry")
          ? Refusals.passwordProtected()
          : Refusals.damaged(e);
    } catch (OutOfMemoryError e) {
      // The limits bound our own grids, but not all that a library holds on the way.
      throw new BadInputException(
          "The file needs more memory than Java was given. Split it into several files, or raise the heap with -Xmx.",
          e);
    } catch (StackOverflowError e) {
      throw new BadInputException(
          "The file's content is nested too deeply to be read. Copy the table into a new spreadsheet.",
          e);
    }
    return reading.finish();
  }

  private static BadInputException unreadable(IOException e) {
    String reason =
        e instanceof java.nio.file.FileSystemException f && f.getReason() != null
            ? f.getReason()
            : e.getMessage();
    return new BadInputException(
        "The file cannot be read ("
            + reason
            + "). Check the path, and close any program that locks the file.",
        e);
  }
}
