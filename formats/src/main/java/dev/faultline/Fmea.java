package dev.faultline;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.grid.Progress;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * An analysis, read from a worksheet or a {@code .fmea.json} file, and assessed.
 *
 * <pre>{@code
 * Fmea fmea = Fmea.read(Path.of("pfmea.xlsx"));
 * fmea.notices().forEach(System.err::println);
 * fmea.risks().forEach(risk -> System.out.println(risk.verdict() + " " + risk.mode()));
 * }</pre>
 */
public final class Fmea {
  private final AnalysisFile file;

  private Fmea(AnalysisFile file) {
    this.file = file;
  }

  /**
   * Reads a file under its own scheme, or the one that its scales suggest.
   *
   * @throws FaultlineException if the file cannot be read or holds no FMEA
   */
  public static Fmea read(Path file) {
    return translating(() -> new Fmea(AnalysisFile.read(file, ReadOptions.NONE, Progress.NONE)));
  }

  /**
   * Reads a file under a scheme, given as a built-in one's id or as the path of a scheme file.
   *
   * @throws FaultlineException if the file or the scheme cannot be read
   */
  public static Fmea read(Path file, String scheme) {
    return translating(
        () ->
            new Fmea(
                AnalysisFile.read(
                    file, ReadOptions.NONE.withScheme(Schemes.named(scheme)), Progress.NONE)));
  }

  public String title() {
    return file.analysis().title();
  }

  /** The id of the scheme under which the risks are judged. */
  public String scheme() {
    return file.analysis().scheme().id();
  }

  /** Every risk, the worst first. */
  public List<RankedRisk> risks() {
    return Assessment.of(file.analysis()).worstFirst().stream().map(RankedRisk::new).toList();
  }

  /**
   * What was assumed, skipped or unusable in reading. Show these to whoever relies on the figures.
   */
  public List<String> notices() {
    return file.notices().stream().map(Notice::toString).toList();
  }

  /**
   * Saves the analysis in the format that the file's name ends in, whole or not at all.
   *
   * @throws FaultlineException if the name ends in no known format, or the file cannot be written
   */
  public void save(Path target) {
    translating(
        () -> {
          OutputFormat.of(target).save(file.analysis(), WriteOptions.NONE.readFrom(file), target);
          return target;
        });
  }

  private static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new FaultlineException(e);
    }
  }
}
