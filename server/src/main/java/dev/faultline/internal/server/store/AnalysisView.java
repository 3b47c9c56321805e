package dev.faultline.internal.server.store;

import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.net.KeptNet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An analysis held still at its latest version. Valid only inside the call that hands it out. */
public interface AnalysisView {
  long version();

  Analysis analysis();

  /**
   * Kept up to date at the cost of what each edit touches. It is immutable, so it may be taken
   * away.
   */
  default FailureNet net() {
    return kept(KeptNet.class, KeptNet::new).of(analysis());
  }

  @Nullable Node find(NodeId id);

  /** As {@link #find}, but a missing node is a {@link NotFoundException}. */
  default Node node(NodeId id) {
    Node node = find(id);
    if (node == null) {
      throw new NotFoundException("The analysis has nothing with the id " + id + ".");
    }
    return node;
  }

  /** From the analysis down to the node itself. */
  List<Node> path(NodeId id);

  Place placeOf(NodeId id);

  /** The edits that lead from an earlier version to this one, in order. */
  List<Edit> editsSince(long version);

  /**
   * A feature's own cache, which stays in memory for as long as the analysis does. Its owner brings
   * it up to date, by {@link #editsSince} or {@link RiskDifference}.
   */
  <T> T kept(Class<T> type, Supplier<T> make);
}
