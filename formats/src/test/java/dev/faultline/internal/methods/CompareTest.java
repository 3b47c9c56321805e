package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.detection;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.firstRisk;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.item;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.rated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.LoopException;
import dev.faultline.internal.core.compare.Alignment;
import dev.faultline.internal.core.compare.Alignment.Ids;
import dev.faultline.internal.core.compare.Comparison;
import dev.faultline.internal.core.compare.Diff;
import dev.faultline.internal.core.compare.Merge;
import dev.faultline.internal.core.compare.Proposal;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.NodeJson;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompareTest {
  private static final String DESIGN = "automotive-design";

  private static Node leak(String mode, String cause, int occurrence) {
    return mode(
        mode, effect("Braking lost", 8), cause(cause, occurrence, detection("Pressure test", 3)));
  }

  private static List<String> lines(Analysis earlier, Analysis later) {
    return Comparison.of(earlier, later, Ids.IGNORED).lines();
  }

  private static Analysis edited(Analysis start, RandomAnalyses random, int edits) {
    Editor editor = new Editor(start);
    for (int i = 0; i < edits; i++) {
      editor.apply(random.changes(editor));
    }
    return editor.analysis();
  }

  @Property(seed = "21", tries = 300)
  void applyingTheDiffGivesTheLaterRevision(@ForAll long seed) {
    RandomAnalyses random = new RandomAnalyses(seed);
    Analysis earlier = random.analysis();
    Analysis later = edited(earlier, random, 25);
    Editor editor = new Editor(earlier);
    editor.apply(Diff.between(earlier, later));
    assertThat(editor.analysis()).isEqualTo(later);
  }

  @Property(seed = "22")
  void soItDoesWhereNodesArePairedByContent(
      @ForAll long seed, @ForAll boolean related, @ForAll Ids ids) {
    RandomAnalyses random = new RandomAnalyses(seed);
    Analysis earlier = random.analysis();
    Analysis later =
        related ? edited(earlier, random, 10) : new RandomAnalyses(seed + 1).analysis();
    Analysis aligned = Alignment.of(earlier, later, ids);
    Editor editor = new Editor(earlier);
    editor.apply(Diff.between(earlier, aligned));
    assertThat(editor.analysis()).isEqualTo(aligned);
    assertThat(Comparison.of(later, aligned, Ids.IGNORED).lines()).isEmpty();
  }

  @Test
  void aChangedRatingIsToldWithWhatItDoes() {
    assertThat(
            lines(
                ofModes(DESIGN, leak("Seal leaks", "Lip worn", 6)),
                ofModes(DESIGN, leak("Seal leaks", "Lip worn", 3))))
        .containsExactly(
            "Seal leaks / Lip worn: occurrence 6 to 3, AP H to L, RPN 144 to 72, verdict action required to acceptable");
  }

  @Test
  void rewordedRowsAreKnownByTheirWordingOrByWhatIsUnderThem() {
    Analysis earlier =
        ofModes(DESIGN, leak("Seal leaks", "Lip worn", 6), rated("Piston sticks", 5, 4, 3));
    Analysis later =
        ofModes(
            DESIGN,
            rated("Bore cracks", 9, 2, 7),
            leak("Fluid escapes", "Lip is worn out", 6),
            rated("Piston sticks", 5, 4, 3));
    assertThat(lines(earlier, later))
        .containsExactly(
            "Bore cracks: mode added (effect \"Effect of Bore cracks\", severity 9, cause \"Cause of Bore cracks\", occurrence 2, control \"Leak test\", detection 7), action required",
            "Fluid escapes: mode reworded from \"Seal leaks\" to \"Fluid escapes\"",
            "Fluid escapes / Lip is worn out: cause reworded from \"Lip worn\" to \"Lip is worn out\"");
  }

  @Test
  void aDifferentRowInTheSamePlaceIsNotARewording() {
    assertThat(
            lines(
                ofModes(DESIGN, leak("Seal leaks", "Lip worn", 6), mode("Hums")),
                ofModes(DESIGN, rated("Bore cracks", 9, 2, 7), mode("Hums"))))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("Bore cracks: mode added"),
            line -> assertThat(line).startsWith("Seal leaks: mode removed"));
  }

  @Test
  void oneMovedRowIsOneChange() {
    Node[] modes = {
      rated("A", 1, 1, 1), rated("B", 2, 2, 2), rated("C", 3, 3, 3), rated("D", 4, 4, 4)
    };
    assertThat(
            lines(ofModes(DESIGN, modes), ofModes(DESIGN, modes[1], modes[2], modes[3], modes[0])))
        .containsExactly("A: mode reordered");
    assertThat(
            lines(
                analysis(DESIGN, item("Seal", modes[0], modes[1]), item("Hose", modes[2])),
                analysis(DESIGN, item("Seal", modes[0]), item("Hose", modes[1], modes[2]))))
        .containsExactly("B: mode moved here from \"Seal / Hold pressure\"");
  }

  @Test
  void amongManyRewordedRowsEachFindsItsOwn() {
    IntFunction<String> name = i -> "Joint " + Long.toString(i * 2654435761L, 36);
    Node[] earlier =
        IntStream.range(1, 200)
            .mapToObj(i -> leak(name.apply(i) + " leaks", "Worn", 2))
            .toArray(Node[]::new);
    Node[] later =
        IntStream.range(1, 200)
            .mapToObj(i -> leak(name.apply(i) + " weeps", "Worn", 2))
            .toArray(Node[]::new);
    assertThat(lines(ofModes(DESIGN, earlier), ofModes(DESIGN, later)))
        .hasSize(199)
        .allMatch(
            line -> line.matches("(Joint \\w+) weeps: mode reworded from \"\\1 leaks\" to [^,]*"));
  }

  @Test
  void theRowThatARiskWasReadFromIsNoChange() {
    assertThat(
            lines(
                ofModes(DESIGN, rated("A", 1, 1, 1, is(Cause.SOURCE, "old!4"))),
                ofModes(DESIGN, rated("A", 1, 1, 1, is(Cause.SOURCE, "new!9")))))
        .isEmpty();
  }

  @Property(seed = "23", tries = 200)
  void whereOnlyTheyEditedTheMergeIsTheirs(@ForAll long seed) {
    RandomAnalyses random = new RandomAnalyses(seed);
    Analysis base = random.analysis();
    Analysis theirs = edited(base, random, 20);
    Merge merge = new Merge(base, base, theirs);
    assertThat(merge.proposals()).allMatch(Proposal::isClean);
    assertThat(Comparison.of(theirs, merge.keepingBoth(Scheme::id), Ids.TRUSTED).lines()).isEmpty();
  }

  @Property(seed = "24", tries = 200)
  void editsToDifferentItemsAreBothKept(@ForAll long seed) {
    RandomAnalyses random = new RandomAnalyses(seed);
    Analysis left = random.analysis();
    Analysis right = random.analysis();
    Analysis ourLeft = edited(left, random, 15);
    Analysis theirRight = edited(right, random, 15);
    Merge merge = new Merge(joined(left, right), joined(ourLeft, right), joined(left, theirRight));
    assertThat(merge.proposals()).allMatch(Proposal::isClean);
    assertThat(
            Comparison.byId(joined(ourLeft, theirRight), merge.accepting(any -> true))
                .differences())
        .as("Both sides add to the one list of loss statements, in no telling which order")
        .allMatch(
            each -> each.kind() == Kind.LOSS_STATEMENT && each.change() instanceof Change.Move);
  }

  /** The left one's header, and each one's items under an item of its own. */
  private static Analysis joined(Analysis left, Analysis right) {
    return new Analysis(
        left.fields(),
        left.columns(),
        Stream.concat(left.lossStatements().stream(), right.lossStatements().stream())
            .sorted(Comparator.comparing(Node::id))
            .toList(),
        List.of(
            new Item(new NodeId("left"), Fields.NONE, List.of(), left.items()),
            new Item(new NodeId("right"), Fields.NONE, List.of(), right.items())));
  }

  @Property(seed = "25", tries = 400)
  void anyTwoSetsOfEditsMergeAndNoWordingThatEitherSideWroteIsLost(@ForAll long seed) {
    RandomAnalyses random = new RandomAnalyses(seed);
    Analysis base = random.analysis();
    Analysis ours = reworded(edited(base, random, 12), "ours-", seed);
    Analysis theirs = reworded(edited(base, random, 12), "theirs-", seed + 1);
    Merge merge = new Merge(base, ours, theirs);
    String merged = Json.compact(NodeJson.plain(merge.keepingBoth(Scheme::id)));
    for (Analysis side : List.of(ours, theirs)) {
      side.walk(
          node ->
              assertThat(!node.text().matches("(ours|theirs)-.*") || merged.contains(node.text()))
                  .as(node.text())
                  .isTrue());
    }
    Random choice = new Random(seed);
    Analysis chosen;
    try {
      chosen = merge.accepting(proposal -> choice.nextBoolean());
    } catch (LoopException halfOfAReversedLink) {
      chosen = merge.accepting(Proposal::isClean);
    }
    Editor editor = new Editor(ours);
    editor.apply(Diff.between(ours, chosen));
    assertThat(editor.analysis()).isEqualTo(chosen);
  }

  private static Analysis reworded(Analysis analysis, String mark, long seed) {
    Random random = new Random(seed);
    Editor editor = new Editor(analysis);
    analysis
        .children()
        .forEach(
            top ->
                top.walk(
                    node ->
                        editor.apply(
                            random.nextInt(8) > 0
                                ? List.of()
                                : List.of(
                                    Change.Set.of(node, Node.TEXT, mark + node.id() + ".")))));
    return editor.analysis();
  }

  @Test
  void aConflictShowsBothSidesAndKeepsBoth() {
    Analysis base = ofModes(DESIGN, leak("Seal leaks", "Lip worn", 6));
    Cause cause = firstRisk(base).risk().cause();
    IntFunction<Analysis> rerated =
        rank -> {
          Editor editor = new Editor(base);
          editor.apply(List.of(Change.Set.of(cause, Cause.OCCURRENCE, Rating.of(rank))));
          return editor.analysis();
        };
    Merge merge = new Merge(base, rerated.apply(4), rerated.apply(3));
    assertThat(merge.proposals())
        .extracting(Proposal::conflict)
        .containsExactly(new Proposal.Conflict(Proposal.Clash.BOTH_CHANGED, "4", "3"));
    assertThat(merge.accepting(any -> true)).isEqualTo(rerated.apply(3));
    Analysis both = merge.keepingBoth(Scheme::id);
    assertThat(firstRisk(both).initial().occurrence()).isEqualTo(4);
    assertThat(firstRisk(both).risk().ofCause(both.columns().get(0).field()))
        .isEqualTo("Theirs: occurrence 6 to 3. Ours: 4.");
    assertThat(new Merge(base, rerated.apply(3), rerated.apply(3)).proposals()).isEmpty();
  }

  @Test
  void aSheetsOwnRpnGoesWhenAMergeChangesTheRatingsThatItSpokeOf() {
    Analysis base =
        ofModes(
            "automotive-design",
            rated("Leaks", 6, 5, 5, is(Cause.STATED_RPN, "150")),
            rated("Jams", 8, 2, 2, is(Cause.STATED_RPN, "23")));
    Editor theirs = new Editor(base);
    theirs.apply(
        List.of(Change.Set.of(firstRisk(base).risk().node(), Cause.OCCURRENCE, Rating.of(3))));

    Analysis merged = new Merge(base, base, theirs.analysis()).accepting(proposal -> true);

    assertThat(Risk.allIn(merged))
        .extracting(risk -> risk.ofCause(Cause.STATED_RPN))
        .containsExactly(null, "23");
  }

  @Test
  void anAddedItemShowsHowBadItsModesAre() {
    Node seal = item("Seal", rated("Leaks", 1, 1, 1));
    Analysis later = analysis("simple-3", seal, item("Sensor", rated("Occlusion missed", 3, 2, 2)));

    assertThat(Comparison.byId(analysis("simple-3", seal), later).lines())
        .containsExactly(
            "Sensor: item added (mode \"Occlusion missed\" at S 3, O 2, D 2: action required)");
  }
}
