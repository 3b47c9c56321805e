package dev.faultline.internal.formats.grid;

import dev.faultline.internal.formats.Notice;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * The sheets or tables of a file in their order, and what had to be assumed to read them.
 *
 * <p>The format is told by content. A file that cannot be read gives a {@link BadInputException}
 * whose message does not name the file: the caller knows best what the user calls it.
 */
public record Workbook(List<Grid> grids, List<Notice> notices) {
  public Workbook {
    grids = List.copyOf(grids);
    notices = List.copyOf(notices);
  }

  public static Workbook of(Grid... grids) {
    return new Workbook(List.of(grids), List.of());
  }

  public static Workbook read(Path file) {
    return read(file, Progress.NONE);
  }

  public static Workbook read(Path file, Progress progress) {
    return Intake.read(file, progress);
  }

  public static Workbook read(byte[] content, String fileName) {
    return read(content, fileName, Progress.NONE);
  }

  public static Workbook read(byte[] content, String fileName, Progress progress) {
    return Intake.read(new ByteArrayInputStream(content), fileName, progress);
  }
}
