package dev.faultline.internal.cli;

import dev.faultline.internal.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file to check.
 *
 * @param maybeProse whether it is a document found in a folder, which need not hold an FMEA at all
 */
record Candidate(Path file, boolean maybeProse) {
  private static final Pattern WORKSHEET =
      Pattern.compile("(?i).*\\.(xlsx|xlsm|xlsb|xls|ods|csv|tsv|fmea\\.json)");
  private static final Pattern DOCUMENT = Pattern.compile("(?i).*\\.(md|html?|docx)");

  /**
   * Folders are searched to any depth, without hidden files and the lock files of office programs.
   */
  static List<Candidate> allIn(List<Path> paths) {
    List<Candidate> candidates = new ArrayList<>();
    for (Path path : paths) {
      List<Candidate> found =
          Files.isDirectory(path) ? under(path) : List.of(new Candidate(path, false));
      if (found.isEmpty()) {
        throw new BadInputException(path + ": there is no worksheet in this folder.");
      }
      candidates.addAll(found);
    }
    return candidates.stream().distinct().toList();
  }

  private static List<Candidate> under(Path folder) {
    List<Candidate> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".") || name.startsWith("~$")) {
          continue;
        }
        if (Files.isDirectory(entry, java.nio.file.LinkOption.NOFOLLOW_LINKS)) {
          found.addAll(under(entry));
        } else if (WORKSHEET.matcher(name).matches() || DOCUMENT.matcher(name).matches()) {
          found.add(new Candidate(entry, DOCUMENT.matcher(name).matches()));
        }
      }
    } catch (IOException e) {
      // Reading it as a file fails in its turn, and is reported among the others.
      found.add(new Candidate(folder, false));
    }
    return found;
  }
}
