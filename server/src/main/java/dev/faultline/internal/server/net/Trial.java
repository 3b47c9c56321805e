package dev.faultline.internal.server.net;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.LoopException;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.FailureNet;
import java.util.ArrayList;
import java.util.List;

/** Tries changes on a copy of an analysis, to say what they would do before anyone makes them. */
public final class Trial {
  private final Editor editor;
  private FailureNet net;

  public Trial(FailureNet net) {
    this.net = net.isEmpty() ? FailureNet.indexed(net.analysis()) : net;
    editor = new Editor(net.analysis());
  }

  /** Refuses what an edit would refuse, such as a loop. The copy is as before afterwards. */
  SeverityShifts of(List<? extends Change> changes) {
    return takingBack(editor.apply(changes));
  }

  public SeverityShifts ofRemoving(List<NodeId> ids) {
    List<Change> applied = new ArrayList<>();
    for (NodeId id : ids) {
      if (editor.find(id) != null) {
        applied.addAll(editor.apply(editor.removalOf(id)));
      }
    }
    return takingBack(applied);
  }

  /** Some of several lists of changes, made one after the other, and what they do together. */
  record Chosen(List<Change> changes, int taken, SeverityShifts shifts) {}

  /** Passes over each list that would close a loop with those before it. */
  Chosen ofAllButLoops(List<List<Change>> candidates) {
    List<Change> applied = new ArrayList<>();
    int taken = 0;
    for (List<Change> changes : candidates) {
      try {
        applied.addAll(editor.apply(changes));
        taken++;
      } catch (LoopException loop) {
        // It stays among the proposals, where its loop is named.
      }
    }
    return new Chosen(applied, taken, takingBack(applied));
  }

  private SeverityShifts takingBack(List<Change> applied) {
    FailureNet after = net.after(editor.analysis());
    SeverityShifts shifts = SeverityShifts.between(new Assessor(net), new Assessor(after));
    editor.apply(Change.inverseOf(applied));
    net = after.after(editor.analysis());
    return shifts;
  }
}
