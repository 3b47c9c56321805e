package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.ConflictException;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.formats.json.ChangeJson;
import dev.faultline.internal.formats.json.Json;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EditorTest {
  private final Node drips = effect("Drips", 4);
  private final Node worn = cause("Worn", 3, is(Cause.LEADS_TO, List.of(drips.id())));
  private final Node leaks = mode("Leaks", drips, worn);
  private final Node sticks = mode("Sticks");
  private final Analysis before = ofModes("automotive-design", leaks, sticks);
  private final Editor editor = new Editor(before);

  @Property(seed = "7")
  void aChangeAndThenItsInverseRestoreTheAnalysis(@ForAll long seed) {
    RandomAnalyses random = new RandomAnalyses(seed);
    Editor edited = new Editor(random.analysis());
    Deque<Map.Entry<Analysis, List<Change>>> history = new ArrayDeque<>();
    for (int i = 0; i < 15; i++) {
      history.push(Map.entry(edited.analysis(), edited.apply(random.changes(edited))));
    }
    for (Map.Entry<Analysis, List<Change>> step : history) {
      edited.apply(Change.inverseOf(step.getValue()));
      assertThat(edited.analysis()).isEqualTo(step.getKey());
    }
  }

  @Property(seed = "8")
  void changesSurviveBeingSentAsJson(@ForAll long seed) {
    RandomAnalyses random = new RandomAnalyses(seed);
    List<Change> changes = random.changes(new Editor(random.analysis()));
    assertThat(ChangeJson.readAll(Json.parse(Json.compact(Json.each(changes, ChangeJson::plain)))))
        .isEqualTo(changes);
  }

  @Test
  void aStaleValueIsAConflictAndNothingOfItsListIsApplied() {
    List<Change> changes =
        List.of(
            Change.Set.of(leaks, Node.TEXT, "Weeps"),
            new Change.Set<>(drips.id(), Effect.SEVERITY, Rating.of(5), Rating.of(6)));
    assertThatThrownBy(() -> editor.apply(changes))
        .isInstanceOf(ConflictException.class)
        .hasMessage("The severity of this effect was changed meanwhile.");
    assertThat(editor.analysis()).isEqualTo(before);
  }

  @Test
  void whatWasChangedMeanwhileIsNotRemoved() {
    List<Change> removal = editor.removalOf(leaks.id());
    editor.apply(List.of(Change.Set.of(worn, Node.TEXT, "Cut")));
    assertThatThrownBy(() -> editor.apply(removal)).isInstanceOf(ConflictException.class);
  }

  @Test
  void aLinkIsNeverLeftDangling() {
    assertThatThrownBy(
            () -> editor.apply(List.of(new Change.Remove(editor.placeOf(drips.id()), drips))))
        .hasMessageContaining("not in the analysis");
    editor.apply(editor.removalOf(drips.id()));
    assertThat(editor.find(worn.id()).list(Cause.LEADS_TO)).isEmpty();
  }

  @Test
  void aCauseLeadsOnlyToEffectsOfItsOwnMode() {
    Place elsewhere = new Place(sticks.id(), null);
    assertThatThrownBy(
            () ->
                editor.apply(
                    List.of(new Change.Move(worn.id(), editor.placeOf(worn.id()), elsewhere))))
        .hasMessageContaining("its own failure mode");
    editor.apply(editor.moveOf(worn.id(), elsewhere));
    assertThat(editor.find(sticks.id()).children()).extracting(Node::text).containsExactly("Worn");
  }

  @Test
  void whatHasNoPlaceIsRefusedAndChangesNothing() {
    NodeId item = before.items().get(0).id();
    assertThatThrownBy(
            () -> editor.apply(List.of(new Change.Add(new Place(item, null), effect("Fire", 9)))))
        .hasMessage("There is no place for an effect under an item.");
    assertThatThrownBy(
            () -> editor.apply(List.of(new Change.Add(new Place(sticks.id(), null), drips))))
        .hasMessageContaining("used twice");
    assertThatThrownBy(() -> editor.apply(editor.moveOf(item, new Place(item, null))))
        .hasMessageContaining("into itself");
    assertThatThrownBy(() -> editor.apply(List.of(Change.Set.of(leaks, Action.OWNER, "Lead"))))
        .hasMessageContaining("not a field of a mode");
    assertThatThrownBy(() -> editor.apply(List.of(Change.Set.of(before, Analysis.SCHEME, null))))
        .hasMessageContaining("needs a scheme");
    assertThat(editor.analysis()).isEqualTo(before);
  }

  @Test
  void aKeyHasOneTypeWhereverItStands() {
    for (Kind kind : Kind.values()) {
      assertThat(kind.fields())
          .allMatch(
              field ->
                  Kind.anyField(field.key()).type() == field.type()
                      && Kind.anyField(field.key()).javaType().equals(field.javaType()));
    }
  }
}
