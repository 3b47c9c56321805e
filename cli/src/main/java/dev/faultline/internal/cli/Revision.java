package dev.faultline.internal.cli;

import dev.faultline.internal.core.compare.Alignment;
import dev.faultline.internal.core.compare.PlainSheet;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.nio.file.Path;

/** One of the files that {@code diff} or {@code merge} was given. */
record Revision(Path path, AnalysisFile file) {
  /** Its notices go to standard error, since a misread row would look like an edit. */
  static Revision read(Path path, ReadOptions options, Terminal terminal) {
    AnalysisFile file = ReadFlags.read(path, options, terminal);
    file.notices().forEach(notice -> terminal.complain("notice: " + path + ": " + notice));
    return new Revision(path, file);
  }

  boolean isSheet() {
    return file.provenance() != null;
  }

  private Alignment.Ids idsBeside(Revision other) {
    return file.hasLastingIds() && other.file.hasLastingIds()
        ? Alignment.Ids.TRUSTED
        : Alignment.Ids.IGNORED;
  }

  /** A sheet without a title is called after its file, and another file name is no edit. */
  private Analysis following(Revision earlier) {
    Analysis analysis = file.analysis();
    return isUntitled() || earlier.isUntitled()
        ? analysis.with(Analysis.TITLE, earlier.file.analysis().title())
        : analysis;
  }

  Analysis alignedTo(Revision base) {
    Analysis earlier = base.file.analysis();
    Analysis aligned = Alignment.of(earlier, following(base), idsBeside(base));
    return file.hasLastingIds() || !base.file.hasLastingIds()
        ? aligned
        : PlainSheet.completedFrom(earlier, aligned);
  }

  private boolean isUntitled() {
    return !file.hasLastingIds()
        && String.valueOf(path.getFileName())
            .replaceFirst("(?<=.)\\.[^.]*$", "")
            .equals(file.analysis().title());
  }
}
