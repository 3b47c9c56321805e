/** What each cell of a plan row shows, and which nodes an entry in it alters. */
import { type Change, newId, setting } from "../edits/change";
import { counted } from "../ui/format";
import type { Characteristic, Finding, Plan, Row, Step } from "./plan";

export interface Column {
  /** A field of the row or of its characteristic, or the aspect that it names. */
  key: string;
  name: string;
  /** A share of the table's width. */
  width: number;
  heading?: string;
}

const usualColumns: Column[] = [
  { key: "equipment", name: "Machine or tool", width: 9 },
  { key: "number", name: "Characteristic number", heading: "No.", width: 4 },
  { key: "product", name: "Product characteristic", width: 12 },
  { key: "process", name: "Process characteristic", width: 12 },
  { key: "specialClass", name: "Special class", heading: "Class", width: 5 },
  { key: "specification", name: "Specification", width: 12 },
  { key: "technique", name: "Measurement technique", width: 11 },
  { key: "sampleSize", name: "Sample size", width: 7 },
  { key: "sampleFrequency", name: "Sample frequency", width: 9 },
  { key: "text", name: "Control method", width: 16 },
  { key: "reactionPlan", name: "Reaction plan", width: 16 },
  { key: "owner", name: "Owner", width: 9 },
];

export const columnsWith = (extra: string[]): Column[] => [
  ...usualColumns,
  ...extra.map((name) => ({ key: `extra.${name}`, name, width: 9 })),
];

/** One box in a cell. A cell has several where its row links to several things. */
export interface Entry {
  text: string;
  /** What shows while it is blank. */
  standIn?: string;
  /** Where else a change would show, in words. */
  shared?: string;
  /** Whether it is the FMEA's own wording or class. */
  ofFmea?: boolean;
  /** @param from what the user saw when they began, so that another's change since then is a conflict */
  changes: (to: string, from: string) => Change[];
}

export function entriesOf(plan: Plan, step: Step, row: Row, key: string): Entry[] {
  const linked = [...plan.characteristics.values()].filter(({ id }) =>
    row.linkedCharacteristics?.includes(id),
  );
  if (key === "product" || key === "process") return names(plan, step, row, linked, key);
  if (key === "number" || key === "specification" || key === "specialClass") {
    const entries = linked.map((each) =>
      key === "specialClass" ? classOf(plan, each) : detail(plan, each, key),
    );
    const filled = entries.filter(({ text }) => text !== "");
    if (filled.length > 0) return filled;
    return [entries[0] ?? { text: "", changes: (to) => (to ? adding(plan, step, row, { [key]: to }) : []) }];
  }
  if (key === "text") return methods(plan, row);
  const text = key.startsWith("extra.")
    ? row.extra?.[key.slice(6)]
    : (row[key as keyof Row] as string | undefined);
  return [{ ...field(row.id, key, text), standIn: key === "equipment" ? step.machines : undefined }];
}

export const field = (id: string, key: string, text?: string | null): Entry => ({
  text: text ?? "",
  changes: (to, from) => setting(id, key, from, to),
});

function detail(plan: Plan, characteristic: Characteristic, key: "text" | "number" | "specification"): Entry {
  const rows = plan.steps
    .flatMap((step) => step.rows)
    .filter((row) => row.linkedCharacteristics?.includes(characteristic.id));
  const shared =
    rows.length > 1
      ? `This characteristic stands in ${rows.length} rows; a change shows in each.`
      : undefined;
  return { ...field(characteristic.id, key, characteristic[key]), shared };
}

function names(
  plan: Plan,
  step: Step,
  row: Row,
  linked: Characteristic[],
  aspect: "product" | "process",
): Entry[] {
  const isOwn = (each: Characteristic) => (each.aspect ?? "product") === aspect;
  if (linked.some(isOwn)) return linked.filter(isOwn).map((each) => detail(plan, each, "text"));
  const changes = (text: string): Change[] => {
    const nameless = linked.find((each) => !each.text);
    const known = step.characteristics
      .flatMap((id) => plan.characteristics.get(id) ?? [])
      .find((each) => isOwn(each) && each.text?.toLowerCase() === text.toLowerCase());
    if (text === "") return [];
    if (nameless)
      return [
        ...setting(nameless.id, "aspect", nameless.aspect, aspect),
        ...setting(nameless.id, "text", null, text),
      ];
    return known
      ? [linking(row.id, "linkedCharacteristics", known.id, true)]
      : adding(plan, step, row, { text, aspect });
  };
  return [{ text: "", changes }];
}

function adding(plan: Plan, step: Step, row: Row, fields: Partial<Characteristic>): Change[] {
  const node = { id: newId(), ...fields };
  const after = step.characteristics.findLast((id) => plan.characteristics.has(id)) ?? null;
  return [
    { op: "add", kind: "characteristic", place: { parent: step.id, after }, node },
    linking(row.id, "linkedCharacteristics", node.id, true),
  ];
}

function classOf(plan: Plan, { id }: Characteristic): Entry {
  const holders = plan.classHolders.get(id) ?? [];
  const classes = [...new Set(holders.flatMap(({ specialClass }) => specialClass ?? []))];
  const ofCauses = holders.some((holder) => holder.id !== id);
  return {
    text: classes.join(", "),
    ofFmea: ofCauses && classes.length > 0,
    shared: ofCauses
      ? `This is the class of ${counted(holders.length, "cause")} in the FMEA; a change shows there too.`
      : undefined,
    changes: (to, from) => {
      // A class that comes to agree with the FMEA's is shared from then on.
      const stored = !ofCauses && to === plan.classOfCauses.get(id) ? null : to;
      return to === from
        ? []
        : holders.flatMap((holder) => setting(holder.id, "specialClass", holder.specialClass, stored));
    },
  };
}

/** Emptying a shared control takes it out of the row, and leaves it in the FMEA. */
function methods(plan: Plan, row: Row): Entry[] {
  const linked = [...plan.controls].filter(([id]) => row.linkedControls?.includes(id));
  const shared = [...new Set(linked.map(([, text]) => text))].map((wording): Entry => {
    const ids = linked.filter(([, text]) => text === wording).map(([id]) => id);
    return {
      text: wording,
      ofFmea: true,
      shared: `This is the control of ${counted(ids.length, "cause")} in the FMEA; a change shows there too.`,
      changes: (to, from) =>
        ids.flatMap((id) =>
          to === "" ? linking(row.id, "linkedControls", id, false) : setting(id, "text", from, to),
        ),
    };
  });
  return shared.length === 0 || row.text ? [...shared, field(row.id, "text", row.text)] : shared;
}

export function linking(id: string, field: string, target: string, linked: boolean): Change {
  return { op: linked ? "link" : "unlink", id, field, target };
}

/** The column that a finding on a row is about; none where it is about the step. */
export const columnOf = ({ rule, field }: Finding) => (rule === "step-mismatch" ? undefined : field);
