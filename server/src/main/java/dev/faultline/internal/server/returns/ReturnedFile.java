package dev.faultline.internal.server.returns;

import dev.faultline.internal.core.compare.Alignment;
import dev.faultline.internal.core.compare.Merge;
import dev.faultline.internal.core.compare.PlainSheet;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.xlsx.Origin;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An uploaded file, set against the analysis as it is now.
 *
 * @param hasBase whether the file says what it started from. If not, every difference counts as its
 *     change, even one that undoes an edit made here.
 */
record ReturnedFile(Merge merge, boolean hasBase, List<Notice> notices) {
  static ReturnedFile read(byte[] content, String name, String analysisId, Analysis ours) {
    AnalysisFile file = AnalysisFile.read(content, name, ReadOptions.NONE);
    Origin origin = file.origin();
    if (origin != null
        && (analysisId.equals(origin.analysisId()) || shareAnItem(origin.base(), ours))) {
      return new ReturnedFile(
          new Merge(origin.base(), ours, file.analysis()), true, file.notices());
    }
    Analysis theirs = file.analysis();
    if (!file.hasLastingIds()) {
      // A plain sheet is rated on our scales, and has no say in the header.
      file = AnalysisFile.read(content, name, ReadOptions.NONE.withScheme(ours.scheme()));
      theirs =
          new Analysis(
              ours.fields(),
              file.analysis().columns(),
              ours.lossStatements(),
              file.analysis().items());
    }
    Alignment.Ids ids = file.hasLastingIds() ? Alignment.Ids.TRUSTED : Alignment.Ids.IGNORED;
    Analysis aligned = Alignment.of(ours, theirs, ids);
    theirs = file.hasLastingIds() ? aligned : PlainSheet.completedFrom(ours, aligned);
    return new ReturnedFile(new Merge(ours, ours, theirs), false, file.notices());
  }

  /** So it is with an export of a duplicate, or of the native file that this was made from. */
  private static boolean shareAnItem(Analysis base, Analysis ours) {
    Set<NodeId> ids = ours.items().stream().map(Item::id).collect(Collectors.toSet());
    return base.items().stream().anyMatch(item -> ids.contains(item.id()));
  }
}
