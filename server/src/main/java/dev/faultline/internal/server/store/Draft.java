package dev.faultline.internal.server.store;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.List;

/** An edit being put together. Its view shows the changes so far; all are saved, or none. */
public final class Draft {
  private final AnalysisView view;
  private final Editor editor;
  private final List<Change> applied = new ArrayList<>();

  Draft(AnalysisView view, Editor editor) {
    this.view = view;
    this.editor = editor;
  }

  public AnalysisView view() {
    return view;
  }

  /** Effects and causes that are worded like a mode they link to follow its rewording. */
  public void apply(List<? extends Change> changes) {
    List<Change> made = editor.apply(changes);
    applied.addAll(made);
    applied.addAll(editor.apply(editor.rewordingsAfter(made)));
  }

  /** Removes a node with all under it, and the links to those. */
  public void remove(NodeId id) {
    apply(editor.removalOf(id));
  }

  public void move(NodeId id, Place to) {
    apply(editor.moveOf(id, to));
  }

  /** Takes back the changes so far. */
  public void discard() {
    editor.apply(Change.inverseOf(applied));
    applied.clear();
  }

  List<Change> applied() {
    return List.copyOf(applied);
  }
}
