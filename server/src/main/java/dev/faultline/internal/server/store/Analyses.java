package dev.faultline.internal.server.store;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.formats.Notice;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.TransientDataAccessResourceException;
import org.springframework.stereotype.Component;

/** Reads and alters stored analyses. An unknown id is a {@link NotFoundException}. */
@Component
public final class Analyses {
  /** The application event for an edit, published within its transaction. */
  public record Saving(String analysisId, long version) {}

  private final AnalysisRows rows;
  private final NodeRows nodes;
  private final EditLog log;
  private final OpenAnalyses opened;
  private final Transactions transactions;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Analyses(
      AnalysisRows rows,
      NodeRows nodes,
      EditLog log,
      OpenAnalyses opened,
      Transactions transactions,
      ApplicationEventPublisher events,
      Clock clock) {
    this.rows = rows;
    this.nodes = nodes;
    this.log = log;
    this.opened = opened;
    this.transactions = transactions;
    this.events = events;
    this.clock = clock;
  }

  /** Stores a new analysis with what its import had to say, and returns its id. */
  public String create(Analysis analysis, List<Notice> notices) {
    Editor editor = new Editor(analysis);
    String id = NodeId.random().value();
    RiskCounts counts = RiskCounts.of(analysis);
    transactions.run(
        () -> {
          rows.insert(id, analysis, counts, clock.instant());
          rows.insertNotices(id, notices);
          nodes.insert(id, analysis);
        });
    OpenAnalysis open = opened.open(id, counts.risks());
    return open.locked(
        () -> {
          open.hold(editor, 0);
          open.catchUpWith(rows.state(id));
          return id;
        });
  }

  /** Loads nothing, and waits for no edit. */
  public long version(String id) {
    return rows.state(id).version();
  }

  public Snapshot snapshot(String id) {
    return read(id, view -> new Snapshot(view.version(), view.analysis()));
  }

  /** Edits wait while the reading runs, so do long work on a {@link #snapshot} instead. */
  public <T> T read(String id, Function<AnalysisView, T> reading) {
    AnalysisRows.State seen = rows.state(id);
    OpenAnalysis open = opened.open(id, seen.counts().risks());
    return open.lockedBehindEdits(() -> reading.apply(open.catchUpWith(seen)));
  }

  public List<Notice> notices(String id) {
    return rows.notices(id);
  }

  /** Saves changes that the server itself has made. */
  public Edit apply(String id, List<? extends Change> changes) {
    return edit(id, Origin.fresh(), draft -> draft.apply(changes));
  }

  /**
   * Returns once the edit is committed. One whose id was saved before is not made again: the answer
   * is the earlier one.
   */
  public Edit edit(String id, Origin origin, Consumer<Draft> editing) {
    return withOpen(
        id,
        open -> {
          Draft draft = open.draft();
          try {
            Edit edit = transactions.get(() -> save(id, open, draft, origin, editing));
            open.saved(edit);
            return edit;
          } catch (BadInputException refusal) {
            draft.discard();
            throw refusal;
          } catch (RuntimeException | Error failure) {
            // Whether a failed commit took effect is known only to the store.
            open.forget();
            throw failure;
          }
        });
  }

  /**
   * Writes to a feature's own tables, in one transaction, while no server can edit the analysis.
   */
  public <T> T holding(String id, Function<AnalysisView, T> work) {
    return withOpen(
        id,
        open ->
            transactions.get(
                () -> {
                  checkOutsideBin(lock(id, open));
                  return work.apply(open);
                }));
  }

  private AnalysisRows.State lock(String id, OpenAnalysis open) {
    AnalysisRows.State stored = rows.lock(id);
    if (stored.version() < open.version()) {
      open.forget();
      throw new TransientDataAccessResourceException(
          "The store has gone back to an earlier state.");
    }
    open.catchUpWith(stored);
    return stored;
  }

  private static void checkOutsideBin(AnalysisRows.State stored) {
    if (stored.binned()) {
      throw new BadInputException("This analysis is in the bin. Restore it to edit it.");
    }
  }

  private Edit save(
      String id, OpenAnalysis open, Draft draft, Origin origin, Consumer<Draft> editing) {
    AnalysisRows.State stored = lock(id, open);
    Optional<Edit> earlier = log.withId(id, origin.editId());
    if (earlier.isPresent()) {
      return earlier.get();
    }
    checkOutsideBin(stored);
    FailureNet before = open.net();
    editing.accept(draft);
    Instant now = Instant.ofEpochMilli(clock.millis());
    Edit edit = new Edit(stored.version() + 1, origin, now, draft.applied());
    nodes.update(id, open, edit.changes());
    log.append(id, edit, open);
    rows.update(id, edit, open.analysis(), stored.counts().after(before, open.net()));
    events.publishEvent(new Saving(id, edit.version()));
    return edit;
  }

  private <T> T withOpen(String id, Function<OpenAnalysis, T> work) {
    AnalysisRows.State seen = rows.state(id);
    OpenAnalysis open = opened.open(id, seen.counts().risks());
    return open.locked(() -> work.apply(open.catchUpWith(seen)));
  }
}
