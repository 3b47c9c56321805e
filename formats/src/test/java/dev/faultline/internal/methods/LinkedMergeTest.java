package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.item;
import static dev.faultline.internal.methods.Nodes.node;
import static dev.faultline.internal.methods.Nodes.rated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.LoopException;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.compare.Alignment;
import dev.faultline.internal.core.compare.Alignment.Ids;
import dev.faultline.internal.core.compare.Comparison;
import dev.faultline.internal.core.compare.Diff;
import dev.faultline.internal.core.compare.Difference;
import dev.faultline.internal.core.compare.Merge;
import dev.faultline.internal.core.compare.PlainSheet;
import dev.faultline.internal.core.compare.Proposal;
import dev.faultline.internal.core.compare.Proposal.Clash;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.scheme.Scheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

/**
 * Diff and merge of the failure net and the control plan, and merges that are decided bit by bit.
 */
class LinkedMergeTest {
  private final Node tears = rated("Lip tears", 5, 4, 3);
  private final Node leaks = rated("Pump leaks", 8, 3, 3);
  private final Node torque =
      node(Kind.CHARACTERISTIC, "Torque", is(Characteristic.SPECIFICATION, "9 Nm"));
  private final Node row =
      node(Kind.PLAN_ROW, "", is(PlanRow.CHARACTERISTICS, List.of(torque.id())));
  private final Node pump = item("Pump", leaks);
  private final Node step =
      node(
          Kind.ITEM,
          "Tighten",
          torque,
          row,
          node(Kind.ITEM, "Nutrunner", is(Item.TYPE, Item.Type.MACHINE)));
  private final Analysis base = analysis("automotive-process", item("Seal", tears), pump, step);

  private static Node causeOf(Node mode) {
    return mode.children(Kind.CAUSE).get(0);
  }

  private static Change.Link comesFrom(Node upper, Node lower) {
    return new Change.Link(causeOf(upper).id(), Cause.LINKED_MODES, lower.id(), true);
  }

  private static Analysis with(Analysis start, Change... changes) {
    Editor editor = new Editor(start);
    editor.apply(List.of(changes));
    return editor.analysis();
  }

  private static Analysis without(Analysis start, Node node) {
    return with(start, new Editor(start).removalOf(node.id()).toArray(Change[]::new));
  }

  private static Set<Change.Link> linksIn(Analysis analysis) {
    Set<Change.Link> links = new HashSet<>();
    analysis.walk(node -> links.addAll(Change.Link.allFrom(node)));
    return links;
  }

  private static String notesOn(Node node, Analysis merged) {
    return String.join(" ", new Editor(merged).find(node.id()).fields().get(Node.EXTRA).values());
  }

  @Test
  void linksAndPlanRowsAreToldInTheTradesWords() {
    Node control = causeOf(leaks).children().get(0);
    Node gap = node(Kind.CHARACTERISTIC, "Gap", is(Characteristic.SPECIFICATION, "1 mm"));
    Node gapRow =
        node(
            Kind.PLAN_ROW,
            "",
            is(PlanRow.CHARACTERISTICS, List.of(gap.id())),
            is(PlanRow.SAMPLE_SIZE, "5"));
    Analysis later =
        with(
            base,
            comesFrom(leaks, tears),
            new Change.Link(causeOf(leaks).id(), Cause.CHARACTERISTICS, torque.id(), true),
            Change.Set.of(torque, Characteristic.SPECIFICATION, "10 Nm"),
            Change.Set.of(row, PlanRow.REACTION_PLAN, "Stop the line"),
            new Change.Link(row.id(), PlanRow.CONTROLS, control.id(), true),
            new Change.Add(new Place(step.id(), torque.id()), gap),
            new Change.Add(new Place(step.id(), row.id()), gapRow));
    assertThat(Comparison.byId(base, later).differences())
        .extracting(Difference::toString)
        .containsExactly(
            "Pump leaks / Cause of Pump leaks: cause now comes from mode \"Lip tears\" (Seal)",
            "Pump leaks / Cause of Pump leaks: cause now affects characteristic \"Torque\"",
            "Tighten: specification of characteristic \"Torque\" \"9 Nm\" to \"10 Nm\"",
            "Tighten: characteristic \"Gap\" added (specification \"1 mm\")",
            "Tighten: reaction plan of control plan row for \"Torque\" none to \"Stop the line\"",
            "Tighten: control plan row for \"Torque\" now carries out control \"Leak test\"",
            "Tighten: control plan row for \"Gap\" added (sample size \"5\", controls characteristic \"Gap\")");
  }

  @Test
  void linksThatCloseALoopTogetherAreAConflictInWhichEitherSideCanStand() {
    Analysis ours = with(base, comesFrom(leaks, tears));
    Analysis theirs = with(base, comesFrom(tears, leaks));
    Merge merge = new Merge(base, ours, theirs);
    assertThat(merge.proposals())
        .extracting(each -> each.conflict().type())
        .containsExactly(Clash.LINKS);
    assertThat(merge.proposals().get(0).conflict().ours())
        .startsWith(
            "the link from cause \"Cause of Pump leaks\" to mode \"Lip tears\" (Seal). Both sides")
        .contains("\"Pump leaks\" (Pump) leads to \"Lip tears\" (Seal), which leads to");
    assertThat(merge.accepting(any -> false)).isEqualTo(ours);
    assertThat(merge.accepting(any -> true)).isEqualTo(theirs);

    Analysis both = merge.keepingBoth(Scheme::id);
    assertThat(linksIn(both)).isEqualTo(linksIn(ours));
    assertThat(notesOn(causeOf(tears), both))
        .startsWith(
            "Left out: the link from cause \"Cause of Lip tears\" to mode \"Pump leaks\" (Pump).");
  }

  @Test
  void takingHalfOfAReversedLinkIsRefusedNamingTheLoop() {
    Analysis linked = with(base, comesFrom(leaks, tears));
    Merge merge = new Merge(linked, linked, with(base, comesFrom(tears, leaks)));
    assertThat(merge.proposals()).hasSize(2).allMatch(Proposal::isClean);
    assertThatThrownBy(
            () -> merge.accepting(each -> ((Change.Link) each.theirs().change()).linked()))
        .hasMessageContaining("close a loop");
  }

  @Test
  void aLinkToWhatTheOtherSideRemovedIsAConflictThatKeepsBothEnds() {
    Node cause = node(Kind.CAUSE, "Under-torqued", is(Cause.CHARACTERISTICS, List.of(torque.id())));
    Analysis linking = with(base, new Change.Add(new Place(leaks.id(), null), cause));
    Analysis removing = without(base, torque);
    Change.Link link = Change.Link.allFrom(cause).get(0);

    Merge weRemoved = new Merge(base, removing, linking);
    assertThat(weRemoved.proposals())
        .extracting(each -> each.conflict().ours())
        .containsExactly("characteristic \"Torque\" removed");
    assertThat(linksIn(weRemoved.keepingBoth(Scheme::id))).contains(link);

    Merge theyRemoved = new Merge(base, linking, removing);
    assertThat(theyRemoved.proposals())
        .extracting(each -> each.conflict().ours())
        .containsExactly("kept, with a new link to it");
    Analysis both = theyRemoved.keepingBoth(Scheme::id);
    assertThat(linksIn(both)).contains(link);
    assertThat(notesOn(step, both)).startsWith("Theirs: characteristic \"Torque\" removed");
  }

  @Test
  void takingARemovalSparesWhatTheyMovedOutOfItEvenIfThatMoveIsLeft() {
    Node cause = causeOf(tears);
    Change move =
        new Change.Move(cause.id(), new Place(tears.id(), null), new Place(leaks.id(), null));
    Analysis ours = with(base, Change.Set.of(cause, Cause.REMARKS, "Ours"));
    Analysis theirs = without(with(base, move), tears);
    Merge merge = new Merge(base, ours, theirs);
    Predicate<Proposal> removal = each -> each.theirs().change() instanceof Change.Remove;
    assertThat(merge.accepting(removal))
        .isEqualTo(with(theirs, Change.Set.of(cause, Cause.REMARKS, "Ours")));
    assertThat(new Merge(merge.baseAfter(removal), ours, theirs).proposals())
        .anyMatch(each -> each.theirs().change().equals(move));
  }

  @Test
  void aPlainSheetTakesNeitherTheNetNorThePlanAway() {
    Analysis ours = with(base, comesFrom(leaks, tears));
    Analysis sheet =
        analysis(
            "automotive-process",
            item("Seal", rated("Lip tears", 5, 2, 3)),
            item("Pump", rated("Pump leaks", 8, 3, 3)),
            node(Kind.ITEM, "Tighten"));
    Analysis theirs = PlainSheet.completedFrom(ours, Alignment.of(ours, sheet, Ids.IGNORED));
    assertThat(Comparison.byId(ours, theirs).differences())
        .extracting(Difference::words)
        .containsExactly("occurrence 4 to 2");
  }

  /** A base and two sides, each thick with links of every kind. */
  private record Sides(Analysis base, Analysis ours, Analysis theirs) {
    static Sides of(long seed) {
      RandomAnalyses edits = new RandomAnalyses(seed);
      Random random = new Random(seed);
      Analysis base = edited(edits.analysis(), edits, random);
      return new Sides(base, edited(base, edits, random), edited(base, edits, random));
    }

    private static Analysis edited(Analysis start, RandomAnalyses edits, Random random) {
      Editor editor = new Editor(start);
      for (int round = 0; round < 6; round++) {
        editor.apply(edits.changes(editor));
        for (int link = 0; link < 5; link++) {
          linkAtRandom(editor, random);
        }
      }
      return editor.analysis();
    }

    private static void linkAtRandom(Editor editor, Random random) {
      List<Node> nodes = new ArrayList<>();
      editor.analysis().walk(nodes::add);
      Collections.shuffle(nodes, random);
      Node from =
          nodes.stream()
              .filter(node -> !node.kind().linkFields().isEmpty())
              .findFirst()
              .orElse(null);
      if (from == null) {
        return;
      }
      List<Field<List<NodeId>>> fields = from.kind().linkFields();
      Field<List<NodeId>> field = fields.get(random.nextInt(fields.size()));
      for (Node to : nodes) {
        if (field.javaType().isInstance(to)) {
          try {
            editor.apply(
                List.of(
                    new Change.Link(
                        from.id(), field, to.id(), !from.list(field).contains(to.id()))));
            return;
          } catch (BadInputException loopOrOtherMode) {
            assertThat(to).isInstanceOfAny(FailureMode.class, Effect.class);
          }
        }
      }
    }
  }

  @Property(seed = "31", tries = 200)
  @StatisticsReport(onFailureOnly = true)
  void everyLinkThatEitherSideMadeIsInTheMergeOrNotedAsLeftOut(@ForAll long seed) {
    Sides sides = Sides.of(seed);
    Editor replay = new Editor(sides.base());
    replay.apply(Diff.between(sides.base(), sides.theirs()));
    assertThat(replay.analysis()).isEqualTo(sides.theirs());

    Merge merge = new Merge(sides.base(), sides.ours(), sides.theirs());
    Analysis merged = merge.keepingBoth(Scheme::id);
    Set<Change.Link> made = linksIn(sides.ours());
    made.addAll(linksIn(sides.theirs()));
    made.removeAll(linksIn(sides.base()));
    made.removeAll(linksIn(merged));
    Editor result = new Editor(merged);
    for (Change.Link missing : made) {
      assertThat(result.find(missing.id())).as("%s", missing).isNotNull();
      assertThat(notesOn(result.find(missing.id()), merged)).as("%s", missing).contains("Left out");
      assertThat(merge.proposals()).anyMatch(proposal -> !proposal.isClean());
    }
    Statistics.collect(made.isEmpty() ? "all links kept" : "a link left out");
    Statistics.coverage(checker -> checker.check("a link left out").count(count -> count >= 10));
  }

  @Property(seed = "33", tries = 200)
  void noChoiceLosesANodeThatBothSidesHave(@ForAll long seed) {
    Sides sides = Sides.of(seed);
    Random random = new Random(seed);
    Editor merged;
    try {
      Merge merge = new Merge(sides.base(), sides.ours(), sides.theirs());
      merged = new Editor(merge.accepting(any -> random.nextBoolean()));
    } catch (LoopException refusedWhole) {
      return;
    }
    Editor theirs = new Editor(sides.theirs());
    List<NodeId> ours = new ArrayList<>();
    sides.ours().walk(node -> ours.add(node.id()));
    assertThat(ours).allMatch(id -> theirs.find(id) == null || merged.find(id) != null);
  }

  @Property(seed = "32", tries = 200)
  void whatIsLeftUndecidedIsOfferedAgainAndWhatIsDeclinedIsNot(@ForAll long seed) {
    Sides sides = Sides.of(seed);
    Merge merge = new Merge(sides.base(), sides.ours(), sides.theirs());
    Random random = new Random(seed);
    Set<Proposal> declined =
        merge.proposals().stream().filter(any -> random.nextBoolean()).collect(Collectors.toSet());
    Analysis next = merge.baseAfter(declined::contains);
    List<Change> again =
        new Merge(next, sides.ours(), sides.theirs())
            .proposals().stream().map(each -> each.theirs().change()).toList();
    for (Proposal proposal : merge.proposals()) {
      Change change = proposal.theirs().change();
      if (change instanceof Change.Set) {
        assertThat(again.contains(change)).as("%s", change).isEqualTo(!declined.contains(proposal));
      } else if (change instanceof Change.Add && !declined.contains(proposal)) {
        assertThat(again)
            .anyMatch(other -> other instanceof Change.Add && other.id().equals(change.id()));
      }
    }
    assertThat(Comparison.byId(merge.baseAfter(all -> true), sides.theirs()).lines()).isEmpty();
  }
}
