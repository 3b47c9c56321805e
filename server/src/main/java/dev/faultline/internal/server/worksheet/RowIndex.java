package dev.faultline.internal.server.worksheet;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.server.store.AnalysisView;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is kept in memory beside an analysis to serve its rows. Used only under the analysis's lock.
 */
final class RowIndex {
  private record Key(RowFilter filter, @Nullable String applied) {}

  private static final int FILTERS_KEPT = 12;

  private final Outline outline;
  private final Map<Key, FilteredRows> byLastUse = new LinkedHashMap<>(16, 0.75f, true);

  private RowIndex(Analysis analysis) {
    outline = new Outline(analysis);
  }

  static RowIndex of(AnalysisView view) {
    RowIndex index = view.kept(RowIndex.class, () -> new RowIndex(view.analysis()));
    index.outline.catchUpWith(view.analysis());
    return index;
  }

  Outline outline() {
    return outline;
  }

  /** Without a name for this application of the filter, it is applied afresh. */
  RowOrder filtered(
      RowFilter filter, @Nullable String applied, Assessor assessor, LocalDate today) {
    Key key = new Key(filter, applied);
    FilteredRows rows = applied == null ? null : byLastUse.get(key);
    if (rows == null) {
      rows = new FilteredRows(filter.apply(outline, assessor, today), outline);
      byLastUse.put(key, rows);
    }
    if (byLastUse.size() > FILTERS_KEPT) {
      byLastUse.remove(byLastUse.keySet().iterator().next());
    }
    rows.catchUpWith(outline);
    return rows;
  }
}
