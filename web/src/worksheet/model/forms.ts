/** The column sets, and which of a set's columns are on the screen. */
import type { Scheme } from "../../risk/scheme";
import { type ColumnId, catalogue } from "./catalogue";
import type { Column, RateUnit, Step } from "./column";
import type { Slot } from "./layout";
import { type Node, textOf, walk } from "./tree";

export const FORMS = { classic: "Classic", "aiag-vda": "AIAG-VDA", criticality: "Criticality" } as const;
export type Form = keyof typeof FORMS;

/** In order. A question mark offers the column without showing it. */
type Listing = readonly (ColumnId | `${ColumnId}?`)[];

const PROGRESS = ["owner", "due", "status", "taken", "evidence", "completed", "changesDesign"] as const;
const RERATING = ["newSeverity", "newOccurrence", "newDetection"] as const;
const OUTCOME = ["current", "forecast", "justification", "actionRemarks", "remarks"] as const;
const ACTING = ["action", "purpose", ...PROGRESS, ...RERATING, "newRpn", "newPriority", ...OUTCOME] as const;
const CONTROLS = ["prevention", "occurrence", "detectionControl", "detection"] as const;
const EFFECTS = ["effect", "severity", "satisfaction", "weighed"] as const;
const TAGS = ["families", "drivers", "riskClass"] as const;

const LISTINGS: Record<Form, Listing> = {
  classic: [
    ...(["number?", "item", "function", "requirement", "mode", ...EFFECTS, "specialClass", "cause"] as const),
    ...([...CONTROLS, "rpn", "priority", "verdict", ...TAGS, "alpha?", ...ACTING] as const),
  ],
  "aiag-vda": [
    ...(["parent", "number?", "item", "element", "higherFunction", "function", "requirement?"] as const),
    ...([
      "elementFunction",
      ...EFFECTS,
      "mode",
      "cause",
      ...CONTROLS,
      "rpn?",
      "priority",
      "verdict",
    ] as const),
    ...(["specialClass", "filterCode", ...TAGS, "preventionAction", "detectionAction", ...PROGRESS] as const),
    ...([...RERATING, "newRpn?", "newPriority", ...OUTCOME] as const),
  ],
  criticality: [
    ...(["number?", "item", "function", "mode", "cause", "phase", "local", "next", "end"] as const),
    ...([
      "endSeverity",
      "endSatisfaction",
      "endWeighed",
      "beta",
      "alpha",
      "lambda",
      "hours",
      "cm",
      "cr",
    ] as const),
    ...(["occurrence", "verdict", "rateSource", "detectionControl", "detection", "prevention"] as const),
    ...(["rpn", "priority", ...TAGS, ...ACTING] as const),
  ],
};

/** How one person looks at one analysis. */
export interface Arrangement {
  form: Form;
  step: Step | undefined;
  rateUnit: RateUnit;
  /** By column id, where it differs from the form's own choice. */
  shown: Record<string, boolean>;
  /** By column id, in rem. */
  widths: Record<string, number>;
  aid: boolean;
}

export function firstArrangement(scheme: Scheme): Arrangement {
  const form = scheme.rpnBands || scheme.actionPriority ? "classic" : "criticality";
  return { form, step: undefined, rateUnit: "per-million-hours", shown: {}, widths: {}, aid: true };
}

/** The form that has columns for what these rows hold, where the classic one would hide it. */
export function formFor(root: Node): Form | undefined {
  let form: Form | undefined;
  walk(root, (node) => {
    if (node.failureRate !== undefined) form = "criticality";
    if (node.elementFunction || node.higherFunction) form ??= "aiag-vda";
  });
  return form;
}

/** All that the form offers, the team's own columns last. */
export function columnsOf(scheme: Scheme, own: readonly Node[], { form, rateUnit }: Arrangement): Column[] {
  const definitions = catalogue(scheme, rateUnit);
  const listed = LISTINGS[form].flatMap((entry) => {
    const id = entry.replace("?", "") as ColumnId;
    const definition = definitions[id];
    return definition ? [{ ...definition, id, optional: id !== entry } as Column] : [];
  });
  return [...listed, ...own.map((node) => ownColumn(node, form))];
}

export const isShown = (column: Column, { shown }: Arrangement) =>
  column.id === "mode" || (shown[column.id] ?? !column.optional);

export function onScreen(columns: readonly Column[], arrangement: Arrangement): Column[] {
  const { step } = arrangement;
  return columns.filter((column) => isShown(column, arrangement) && (!step || column.steps.includes(step)));
}

export const OWNERS = {
  item: "Item",
  function: "Function",
  mode: "Failure mode",
  effect: "Effect",
  cause: "Cause",
  control: "Detection control",
  action: "Action",
} as const;

const STEP_OF: Record<keyof typeof OWNERS, Step> = {
  item: "functions",
  function: "functions",
  mode: "failures",
  effect: "failures",
  cause: "risk",
  control: "risk",
  action: "actions",
};

function ownColumn(own: Node, form: Form): Column {
  const owner = (own.belongsTo ?? "cause") as keyof typeof OWNERS;
  const slot: Slot =
    owner === "control" ? "detection" : owner === "effect" && form === "criticality" ? "end" : owner;
  const heading = textOf(own);
  const field = `extra.${heading}`;
  return { type: "text", id: `own-${own.id}`, heading, slot, field, width: 8, steps: [STEP_OF[owner]], own };
}
