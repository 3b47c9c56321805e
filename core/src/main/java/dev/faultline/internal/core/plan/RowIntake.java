package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores the cells of a team's own plan, each on the node that it belongs to. */
final class RowIntake {
  private static final List<PlanColumn> DETAILS =
      List.of(PlanColumn.NUMBER, PlanColumn.SPECIFICATION);

  private final CrossCheck check;
  private final Drafting draft;
  private final List<String> extraColumns;
  private final Map<PlanLine, Set<Control>> controls = new HashMap<>();
  private final Map<String, NodeId> characteristics = new HashMap<>();

  /** The characteristics that the file has spoken of, with the class that it gives each. */
  private final Map<NodeId, String> marks = new LinkedHashMap<>();

  RowIntake(CrossCheck check, Drafting draft) {
    this.check = check;
    this.draft = draft;
    extraColumns = check.table().extraColumns();
    for (CrossCheck.Controlled each : check.controls()) {
      each.lines()
          .forEach(
              line ->
                  controls.computeIfAbsent(line, key -> new LinkedHashSet<>()).add(each.control()));
    }
  }

  List<String> extraColumns() {
    return extraColumns;
  }

  /** A column that the file does not have has no say. */
  boolean differs(PlanLine line, @Nullable PlanLine old, PlanColumn column) {
    return has(column) && !line.get(column).equals(old == null ? "" : old.get(column));
  }

  private boolean has(PlanColumn column) {
    return check.table().columns().contains(column);
  }

  void takeOwnCells(NodeId row, PlanLine line, @Nullable PlanLine old) {
    for (PlanColumn column : PlanColumn.values()) {
      if (column == PlanColumn.METHOD && differs(line, old, column)) {
        takeMethod(row, line);
      } else if (column.kind() == Kind.PLAN_ROW && differs(line, old, column)) {
        draft.set(row, column.field(), line.get(column));
      }
    }
    for (String name : extraColumns) {
      draft.set(row, Node.EXTRA.field(name), line.row().get(Node.EXTRA.field(name)));
    }
  }

  /** What is worded as in the FMEA is shared with it. Other wording stays the plan's own. */
  private void takeMethod(NodeId row, PlanLine line) {
    List<String> own = new ArrayList<>(line.get(PlanColumn.METHOD).lines().toList());
    List<String> said = own.stream().map(Wording::normal).toList();
    List<NodeId> shared = new ArrayList<>();
    for (Control control : controls.getOrDefault(line, Set.of())) {
      List<String> wording = control.text().lines().map(Wording::normal).toList();
      if (Collections.indexOfSubList(said, wording) >= 0) {
        shared.add(control.id());
        own.removeIf(each -> wording.contains(Wording.normal(each)));
      }
    }
    draft.set(row, Node.TEXT, String.join("\n", own).strip());
    draft.linkOnly(row, PlanRow.CONTROLS, shared);
  }

  /** The number, class and specification of a line go with its first characteristic. */
  void takeCharacteristics(NodeId item, NodeId row, PlanLine line) {
    List<NodeId> taken = new ArrayList<>();
    for (Characteristic.Aspect aspect : Characteristic.Aspect.values()) {
      String name =
          line.get(
              aspect == Characteristic.Aspect.PRODUCT ? PlanColumn.PRODUCT : PlanColumn.PROCESS);
      boolean nameless =
          taken.isEmpty()
              && line.characteristic().isEmpty()
              && Stream.of(PlanColumn.NUMBER, PlanColumn.SPECIAL_CLASS, PlanColumn.SPECIFICATION)
                  .anyMatch(column -> !line.get(column).isEmpty());
      if (!name.isEmpty() || nameless) {
        Fields fields = Fields.of(Node.TEXT, name).with(Characteristic.ASPECT, aspect);
        for (PlanColumn column : taken.isEmpty() ? DETAILS : List.<PlanColumn>of()) {
          fields = fields.with(column.field(), line.get(column));
        }
        taken.add(
            characteristic(
                item, row, fields, taken.isEmpty() ? line.get(PlanColumn.SPECIAL_CLASS) : ""));
      }
    }
    draft.linkOnly(row, PlanRow.CHARACTERISTICS, taken);
  }

  private NodeId characteristic(NodeId item, NodeId row, Fields fields, String mark) {
    String key = item + " " + fields + " " + mark;
    NodeId id = characteristics.get(key);
    if (id == null) {
      id =
          storedAs(new Characteristic(NodeId.ROOT, fields), item, row)
              .orElseGet(() -> draft.addLast(item, Kind.CHARACTERISTIC, fields));
      for (PlanColumn column : DETAILS) {
        if (has(column)) {
          draft.set(id, column.field(), fields.get(column.field()));
        }
      }
      characteristics.put(key, id);
      marks.put(id, mark);
    }
    return id;
  }

  private Optional<NodeId> storedAs(Characteristic wanted, NodeId item, NodeId row) {
    String name = Wording.normal(wanted.text());
    return Stream.concat(
            draft.now(row).list(PlanRow.CHARACTERISTICS).stream().map(draft::now),
            draft.now(item).children(Kind.CHARACTERISTIC).stream())
        .map(Characteristic.class::cast)
        .filter(
            each ->
                !marks.containsKey(each.id())
                    && each.aspect() == wanted.aspect()
                    && Wording.normal(each.text()).equals(name))
        .map(Node::id)
        .findFirst();
  }

  /**
   * Links each special cause to its characteristic. A class is kept on the characteristic only
   * where the FMEA has none or another, so a disagreement stays a finding.
   */
  void shareClasses(Map<PlanLine, NodeId> rowOf) {
    for (CrossCheck.Special special : check.specials()) {
      if (special.risk() != null && special.line() != null) {
        List<NodeId> linked = draft.now(special.node().id()).list(Cause.CHARACTERISTICS);
        List<NodeId> ofRow =
            draft.now(requireNonNull(rowOf.get(special.line()))).list(PlanRow.CHARACTERISTICS);
        if (Collections.disjoint(linked, ofRow)) {
          ofRow.stream()
              .min(Comparator.comparing(id -> ((Characteristic) draft.now(id)).aspect()))
              .ifPresent(id -> draft.link(special.node().id(), Cause.CHARACTERISTICS, id));
        }
      }
    }
    SpecialClasses classes = new SpecialClasses(draft.analysis());
    marks.forEach(
        (id, mark) -> {
          String ofCauses = classes.ofCauses(id);
          if (has(PlanColumn.SPECIAL_CLASS)) {
            draft.set(
                id,
                Characteristic.SPECIAL_CLASS,
                ClassMark.between(mark, ofCauses) == ClassMark.Agreement.SAME
                        || !ClassMark.isSpecial(mark)
                    ? null
                    : mark);
          }
        });
  }
}
