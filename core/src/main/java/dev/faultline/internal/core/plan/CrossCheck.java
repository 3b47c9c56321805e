package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A control plan set against its FMEA: what in the one answers to what in the other. */
public final class CrossCheck {
  /**
   * One entry of a control of the FMEA.
   *
   * @param lines those that carry it out
   */
  public record Controlled(
      Step step, Risk risk, Control control, String wording, List<PlanLine> lines) {}

  /**
   * A special characteristic of the FMEA.
   *
   * @param node the cause or the characteristic that bears the class
   * @param risk null for a characteristic
   * @param line null where the plan does not have it
   */
  public record Special(
      Step step, Node node, @Nullable Risk risk, String mark, @Nullable PlanLine line) {
    public boolean isInPlan() {
      return line != null && CharacteristicMatch.agrees(line, mark);
    }
  }

  private final ControlPlan stored;
  private final PlanTable table;
  private final StepMatch steps;
  private final Map<NodeId, Set<String>> linkedFrom = new HashMap<>();
  private final Map<String, List<PlanLine>> byCharacteristic = new HashMap<>();
  private final List<Controlled> controls = new ArrayList<>();
  private final List<Special> specials = new ArrayList<>();
  private final List<Assumption> assumptions = new ArrayList<>();

  /** Of the plan that the analysis holds. */
  public static CrossCheck of(ControlPlan stored) {
    return new CrossCheck(stored, stored.table());
  }

  /** Of a team's own plan. The links and waivers of a stored plan hold for it too. */
  public static CrossCheck of(Analysis analysis, PlanTable table) {
    ControlPlan stored = new ControlPlan(analysis);
    return new CrossCheck(stored, table.withWaiversOf(stored.table()));
  }

  private CrossCheck(ControlPlan stored, PlanTable table) {
    this.stored = stored;
    this.table = table;
    steps = matchSteps(stored.steps().stream().filter(Step::isAnalysed).toList(), table);
    assumptions.addAll(steps.assumptions());
    index();
    ControlMatch match = new ControlMatch(steps, linkedFrom);
    for (Step step : steps.steps()) {
      compare(step, match.new InStep(step));
    }
    stored.steps().forEach(this::compareCharacteristics);
  }

  private static StepMatch matchSteps(List<Step> analysed, PlanTable table) {
    StepMatch ofItems = new StepMatch(analysed, table);
    if (2 * ofItems.matched() >= ofItems.planned().size()) {
      return ofItems;
    }
    StepMatch ofFunctions = new StepMatch(Steps.ofFunctions(analysed), table);
    return ofFunctions.matched() > ofItems.matched() ? ofFunctions : ofItems;
  }

  private void index() {
    for (Step step : stored.steps()) {
      String key = step.name().key();
      for (PlanRow row : step.item().planRows()) {
        Change.Link.allFrom(row)
            .forEach(
                link -> linkedFrom.computeIfAbsent(link.target(), id -> new HashSet<>()).add(key));
      }
    }
    for (PlanLine line : table.lines()) {
      Stream.of(PlanColumn.PRODUCT, PlanColumn.PROCESS)
          .map(line::get)
          .flatMap(cell -> Stream.concat(Stream.of(cell), cell.lines()))
          .map(Wording::normal)
          .distinct()
          .forEach(
              name ->
                  byCharacteristic
                      .computeIfAbsent(line.step().key() + "|" + name, key -> new ArrayList<>())
                      .add(line));
    }
  }

  private void compare(Step step, ControlMatch.InStep match) {
    CharacteristicMatch byWording = null;
    for (Risk risk : step.risks()) {
      int first = controls.size();
      for (Control control : risk.controls()) {
        for (String entry : PlanLine.entriesOf(control.text())) {
          if (Wording.saysSomething(entry)) {
            controls.add(
                new Controlled(step, risk, control, entry, match.carrying(control, entry)));
          }
        }
      }
      String mark = requireNonNullElse(risk.ofCause(Cause.SPECIAL_CLASS), "");
      if (ClassMark.isSpecial(mark)) {
        PlanLine line =
            CharacteristicMatch.best(naming(step, stored.characteristicsOf(risk.node())), mark);
        if (line == null) {
          byWording =
              byWording == null
                  ? new CharacteristicMatch(step, steps.linesOf(step), assumptions)
                  : byWording;
          line =
              byWording.lineFor(
                  risk,
                  mark,
                  controls.subList(first, controls.size()).stream()
                      .flatMap(each -> each.lines().stream())
                      .toList());
        }
        add(new Special(step, risk.node(), risk, mark, line));
      }
    }
  }

  private void compareCharacteristics(Step step) {
    for (Item part : step.parts()) {
      for (Characteristic each : part.characteristics()) {
        String mark = requireNonNullElse(each.get(Characteristic.SPECIAL_CLASS), "");
        if (ClassMark.isSpecial(mark)) {
          add(
              new Special(
                  step,
                  each,
                  null,
                  mark,
                  CharacteristicMatch.best(naming(step, List.of(each)), mark)));
        }
      }
    }
  }

  /** The lines that name these, at their own step or where the stored plan has them. */
  private List<PlanLine> naming(Step step, List<Characteristic> characteristics) {
    List<PlanLine> lines = new ArrayList<>();
    for (Characteristic each : characteristics) {
      Set<String> homes = new TreeSet<>(linkedFrom.getOrDefault(each.id(), Set.of()));
      if (!each.text().isBlank()) {
        steps.partnersOf(step).forEach(partner -> homes.add(partner.name().key()));
      }
      homes.forEach(
          home ->
              lines.addAll(
                  byCharacteristic.getOrDefault(
                      home + "|" + Wording.normal(each.text()), List.of())));
    }
    return lines;
  }

  private void add(Special special) {
    specials.add(special);
    PlanLine line = special.line();
    String mark = line == null ? "" : line.get(PlanColumn.SPECIAL_CLASS);
    if (line != null && ClassMark.between(special.mark(), mark) == ClassMark.Agreement.UNKNOWN) {
      assumptions.add(
          new Assumption(
              line,
              PlanColumn.SPECIAL_CLASS,
              Wording.quoted(mark)
                  + " is taken to be the FMEA's class "
                  + Wording.quoted(special.mark())
                  + ". To have the two compared, write them alike, or explain the mark on the plan's sheet, as in \"◆ = CC\"."));
    }
  }

  public PlanTable table() {
    return table;
  }

  /** In worksheet order. */
  public List<Controlled> controls() {
    return controls;
  }

  public List<Special> specials() {
    return specials;
  }

  public List<Step> stepsOnlyInFmea() {
    return steps.steps().stream()
        .filter(step -> !steps.nameOf(step).isBlank() && steps.partnersOf(step).isEmpty())
        .toList();
  }

  /** The first line of each. None where the FMEA names no step at all. */
  public List<PlanLine> stepsOnlyInPlan() {
    boolean unnamed =
        !steps.steps().isEmpty()
            && steps.steps().stream().allMatch(step -> steps.nameOf(step).isBlank());
    return steps.planned().stream()
        .filter(step -> !unnamed && !step.name().isBlank() && steps.ownersOf(step).isEmpty())
        .map(step -> step.lines().get(0))
        .toList();
  }

  public List<Assumption> assumptions() {
    return assumptions;
  }

  ControlPlan stored() {
    return stored;
  }
}
