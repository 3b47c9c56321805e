package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to store a team's own plan with its FMEA. Rows are added or brought up to date;
 * nothing that the FMEA says is reworded or reclassed.
 */
public final class PlanIntake {
  /** What becomes of something. */
  public enum Fate implements Keyword {
    ADDED,
    CHANGED,
    REMOVED,
    KEPT
  }

  /**
   * One thing to tell beforehand.
   *
   * @param line the line of the file that brings it about, if one does
   */
  public record Consequence(Fate fate, @Nullable PlanLine line, String words) {}

  private static final PlanColumn[] OF_CHARACTERISTIC = {
    PlanColumn.NUMBER,
    PlanColumn.PRODUCT,
    PlanColumn.PROCESS,
    PlanColumn.SPECIAL_CLASS,
    PlanColumn.SPECIFICATION
  };

  private final PlanTable table;
  private final Drafting draft;
  private final RowIntake rows;
  private final List<Consequence> consequences = new ArrayList<>();
  private final Set<NodeId> met = new HashSet<>();
  private int absent;

  /**
   * Works the changes out.
   *
   * @param replacing whether stored rows that the file does not have are removed
   */
  public PlanIntake(CrossCheck check, boolean replacing) {
    ControlPlan stored = check.stored();
    table = check.table();
    draft = new Drafting(stored.analysis());
    rows = new RowIntake(check, draft);
    takeHeader(Analysis.PLAN_PHASE, "phase");
    takeHeader(Analysis.PLAN_NUMBER, "number");
    Map<NodeId, List<PlanLine>> byItem = takeSteps(new StepMatch(stored.steps(), table));
    Map<NodeId, List<PlanLine>> storedLines = new LinkedHashMap<>();
    stored.steps().forEach(step -> storedLines.put(step.item().id(), stored.linesOf(step)));
    Map<PlanLine, NodeId> rowOf = new HashMap<>();
    byItem.forEach(
        (item, lines) -> takeRows(item, lines, storedLines.getOrDefault(item, List.of()), rowOf));
    rows.shareClasses(rowOf);
    tellOfRows(rowOf, storedLines.values().stream().flatMap(List::stream).toList(), replacing);
  }

  public List<Change> changes() {
    return draft.changes();
  }

  public List<Consequence> consequences() {
    return consequences;
  }

  /** How many stored rows the file does not have. */
  public int absentRows() {
    return absent;
  }

  private <T> void takeHeader(Field<T> field, String name) {
    T value = table.header().get(field);
    if (value != null && draft.set(NodeId.ROOT, field, value)) {
      tell(
          Fate.CHANGED,
          null,
          "The plan's "
              + name
              + " becomes "
              + Wording.quoted(value instanceof Keyword word ? word.keyword() : value.toString())
              + ".");
    }
  }

  private Map<NodeId, List<PlanLine>> takeSteps(StepMatch match) {
    Map<NodeId, List<PlanLine>> byItem = new LinkedHashMap<>();
    NodeId previous = null;
    for (StepMatch.PlanStep planned : match.planned()) {
      PlanLine first = planned.lines().get(0);
      List<Step> candidates =
          planned.name().isBlank()
              ? match.steps().stream().filter(step -> step.name().isBlank()).toList()
              : match.ownersOf(planned);
      Step step =
          candidates.stream()
              .min(Comparator.comparing(each -> !each.name().key().equals(planned.name().key())))
              .orElse(null);
      previous = step == null ? addStep(first, previous, match.steps()) : keepStep(step, first);
      byItem.computeIfAbsent(previous, key -> new ArrayList<>()).addAll(planned.lines());
    }
    return byItem;
  }

  private NodeId addStep(PlanLine line, @Nullable NodeId previous, List<Step> steps) {
    NodeId neighbour = previous == null && !steps.isEmpty() ? steps.get(0).item().id() : previous;
    tell(Fate.ADDED, line, "The step " + Wording.quoted(line.step().written()) + ".");
    return draft.add(
        new Place(neighbour == null ? NodeId.ROOT : draft.parentOf(neighbour), previous),
        Kind.ITEM,
        Fields.of(Item.NUMBER, line.get(PlanColumn.STEP_NUMBER))
            .with(Node.TEXT, line.get(PlanColumn.STEP_NAME)));
  }

  private NodeId keepStep(Step step, PlanLine line) {
    NodeId id = step.item().id();
    String number = line.get(PlanColumn.STEP_NUMBER);
    String ours = Wording.quoted(step.name().written());
    if (step.name().number().isEmpty()
        && draft.now(id).get(Item.NUMBER) == null
        && draft.set(id, Item.NUMBER, number)) {
      tell(
          Fate.CHANGED,
          line,
          "The step " + ours + " gets the number " + Wording.quoted(number) + ".");
    }
    Node now = draft.now(id);
    if (!StepName.of(requireNonNullElse(now.get(Item.NUMBER), ""), now.text())
        .key()
        .equals(line.step().key())) {
      tell(
          Fate.KEPT,
          line,
          "The FMEA's name "
              + ours
              + " for the step "
              + Wording.quoted(line.step().written())
              + ".");
    }
    return id;
  }

  /** A stored row is known by all that it says, else by less and less. */
  private void takeRows(
      NodeId item, List<PlanLine> lines, List<PlanLine> stored, Map<PlanLine, NodeId> rowOf) {
    Map<PlanLine, PlanLine> earlier = new HashMap<>();
    pair(lines, stored, earlier, PlanColumn.values());
    pair(lines, stored, earlier, PlanColumn.PRODUCT, PlanColumn.PROCESS, PlanColumn.METHOD);
    pair(lines, stored, earlier, PlanColumn.PRODUCT, PlanColumn.PROCESS);
    pair(lines, stored, earlier, PlanColumn.METHOD);
    NodeId previous = null;
    for (PlanLine line : lines) {
      PlanLine old = earlier.get(line);
      NodeId row =
          old == null ? draft.add(new Place(item, previous), Kind.PLAN_ROW, Fields.NONE) : old.id();
      rows.takeOwnCells(row, line, old);
      if (old == null
          || Stream.of(OF_CHARACTERISTIC).anyMatch(column -> rows.differs(line, old, column))) {
        rows.takeCharacteristics(item, row, line);
      }
      rowOf.put(line, row);
      previous = row;
    }
  }

  private void pair(
      List<PlanLine> lines,
      List<PlanLine> stored,
      Map<PlanLine, PlanLine> earlier,
      PlanColumn... by) {
    Map<String, Deque<PlanLine>> free =
        stored.stream()
            .filter(old -> !met.contains(old.id()))
            .collect(
                Collectors.groupingBy(
                    old -> old.key(by), Collectors.toCollection(ArrayDeque::new)));
    for (PlanLine line : lines) {
      Deque<PlanLine> same = free.get(line.key(by));
      if (!earlier.containsKey(line) && same != null && !same.isEmpty()) {
        earlier.put(line, same.getFirst());
        met.add(same.removeFirst().id());
      }
    }
  }

  /** Told from how the plan then reads, so that nothing can change without being said. */
  private void tellOfRows(Map<PlanLine, NodeId> rowOf, List<PlanLine> stored, boolean replacing) {
    Map<NodeId, PlanLine> before = byId(stored);
    Map<NodeId, PlanLine> after = byId(new ControlPlan(draft.analysis()).table().lines());
    for (PlanLine line : table.lines()) {
      PlanLine now = requireNonNull(after.get(rowOf.get(line)));
      PlanLine old = before.get(now.id());
      if (old == null) {
        tell(
            Fate.ADDED,
            line,
            rowNamed(line)
                + (now.row().list(PlanRow.CONTROLS).isEmpty()
                    ? "."
                    : ", sharing its control with the FMEA."));
      } else {
        tellOfChanges(line, old, now);
      }
      String mark = now.get(PlanColumn.SPECIAL_CLASS);
      if (ClassMark.between(mark, line.get(PlanColumn.SPECIAL_CLASS)) != ClassMark.Agreement.SAME) {
        tell(
            Fate.CHANGED,
            line,
            "The plan's class for "
                + Wording.quoted(line.characteristic())
                + " becomes the FMEA's, "
                + Wording.quoted(mark)
                + ".");
      }
    }
    for (PlanLine old : stored) {
      if (!met.contains(old.id())) {
        absent++;
        tell(
            replacing ? Fate.REMOVED : Fate.KEPT,
            null,
            rowNamed(old) + ", which the file does not have.");
        if (replacing) {
          draft.remove(old.id());
        } else {
          tellOfChanges(null, old, requireNonNull(after.get(old.id())));
        }
      }
    }
  }

  private void tellOfChanges(@Nullable PlanLine line, PlanLine old, PlanLine now) {
    List<String> changes = new ArrayList<>();
    for (PlanColumn column : PlanColumn.values()) {
      if (column.kind() != Kind.ITEM) {
        addChange(changes, column.words(), old.get(column), now.get(column));
      }
    }
    for (String name : rows.extraColumns()) {
      Field<String> field = Node.EXTRA.field(name);
      addChange(
          changes,
          name,
          requireNonNullElse(old.row().get(field), ""),
          requireNonNullElse(now.row().get(field), ""));
    }
    if (!changes.isEmpty()) {
      tell(Fate.CHANGED, line, rowNamed(old) + ": " + String.join("; ", changes) + ".");
    }
  }

  private static void addChange(List<String> changes, String name, String from, String to) {
    if (!from.equals(to)) {
      changes.add(
          name
              + (from.isEmpty() ? "" : " " + Wording.quoted(from))
              + (to.isEmpty() ? " is cleared" : " becomes " + Wording.quoted(to)));
    }
  }

  private static Map<NodeId, PlanLine> byId(List<PlanLine> lines) {
    return lines.stream().collect(Collectors.toMap(PlanLine::id, line -> line));
  }

  private static String rowNamed(PlanLine line) {
    String name =
        line.characteristic().isEmpty() ? line.get(PlanColumn.METHOD) : line.characteristic();
    return "The row "
        + (name.isEmpty() ? "" : Wording.quoted(name) + " ")
        + "at "
        + Wording.quoted(line.step().written());
  }

  private void tell(Fate fate, @Nullable PlanLine line, String words) {
    consequences.add(new Consequence(fate, line, words));
  }
}
