/** A page of the control plan as the user should see it: with their own unsaved changes on top. */
import type { Schemas } from "../api/client";
import type { Change } from "../edits/change";

export type ShownPlan = Schemas["ShownPlan"];
export type Step = Schemas["PlannedStep"];
export type Row = Schemas["PlanRow"];
export type Characteristic = Schemas["Characteristic"];
export type Finding = Schemas["ShownFinding"];

export interface Plan {
  steps: Step[];
  /** By id. */
  characteristics: Map<string, Characteristic>;
  /** The wording of the FMEA's controls, by id, in the order of the worksheet. */
  controls: Map<string, string>;
  /** By characteristic, the nodes that hold its special class. */
  classHolders: Map<string, Schemas["ClassHolder"][]>;
  /** By characteristic, the class that it would have with none of its own. */
  classOfCauses: Map<string, string>;
}

export function planOf(fetched: ShownPlan, changes: Change[]): Plan {
  const shown = structuredClone(fetched);
  const plan: Plan = {
    steps: shown.steps,
    characteristics: new Map(
      shown.characteristics.map(({ characteristic }) => [characteristic.id, characteristic]),
    ),
    controls: new Map(shown.controls.map(({ id, text }) => [id, text ?? ""])),
    classHolders: new Map(shown.characteristics.map((each) => [each.characteristic.id, each.classHolders])),
    classOfCauses: new Map(shown.characteristics.map((each) => [each.characteristic.id, each.classOfCauses])),
  };
  for (const change of changes) {
    apply(plan, change);
  }
  return plan;
}

function apply(plan: Plan, change: Change) {
  const stepWith = (id: string) => plan.steps.find((step) => step.id === id);
  const rowWith = (id: string) => plan.steps.flatMap(({ rows }) => rows).find((row) => row.id === id);
  const take = (id: string) => {
    for (const step of plan.steps) step.rows = step.rows.filter((row) => row.id !== id);
  };
  const put = (row: Row, { parent, after }: Schemas["Place"]) => {
    const step = stepWith(parent);
    const at = step?.rows.findIndex(({ id }) => id === after) ?? -1;
    if (at >= 0 || after === step?.above) step?.rows.splice(at + 1, 0, row);
  };
  if (change.op === "add" && change.kind === "plan-row") {
    put(structuredClone(change.node) as Row, change.place);
  } else if (change.op === "add" && change.kind === "characteristic") {
    const node = structuredClone(change.node) as Characteristic;
    plan.characteristics.set(node.id, node);
    plan.classHolders.set(node.id, [{ id: node.id, specialClass: node.specialClass ?? null }]);
    stepWith(change.place.parent)?.characteristics.push(node.id);
  } else if (change.op === "remove") {
    take(change.node.id);
    plan.characteristics.delete(change.node.id);
  } else if (change.op === "move") {
    const row = rowWith(change.id);
    take(change.id);
    if (row) put(row, change.to);
  } else if (change.op === "link" || change.op === "unlink") {
    const row = rowWith(change.id);
    const field = change.field === "linkedControls" ? "linkedControls" : "linkedCharacteristics";
    const others = row?.[field]?.filter((id) => id !== change.target) ?? [];
    if (row) row[field] = change.op === "link" ? [...others, change.target] : others;
  } else if (change.op === "set") {
    const holders = change.field === "specialClass" ? [...plan.classHolders.values()].flat() : [];
    const nodes = [rowWith(change.id), stepWith(change.id), plan.characteristics.get(change.id), ...holders];
    for (const node of nodes) {
      if (node?.id === change.id) write(node, change.field, change.to);
    }
    if (change.field === "text" && plan.controls.has(change.id))
      plan.controls.set(change.id, String(change.to ?? ""));
  }
}

/** A key such as `extra.Record` names a member of a group. */
function write(node: object, key: string, value: unknown) {
  const fields = node as Record<string, unknown>;
  const dot = key.indexOf(".");
  const group = key.slice(0, dot);
  if (dot > 0) fields[group] = { ...(fields[group] as object) };
  const [holder, name] = dot > 0 ? [fields[group] as typeof fields, key.slice(dot + 1)] : [fields, key];
  if (value === null) delete holder[name];
  else holder[name] = value;
}
