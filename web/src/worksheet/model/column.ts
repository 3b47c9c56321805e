import type { Factor } from "../../risk/scheme";
import type { Slot } from "./layout";
import type { Node } from "./tree";

export interface Option {
  value: string | boolean;
  label: string;
}

export const RATE_UNITS = {
  "per-million-hours": { label: "per million hours", short: "per 10⁶ h", exponent: 0 },
  "per-hour": { label: "per hour", short: "per hour", exponent: 6 },
  fit: { label: "FIT (per billion hours)", short: "FIT", exponent: -3 },
} as const;
export type RateUnit = keyof typeof RATE_UNITS;

/** What a column holds. The last group is computed by the server and cannot be typed in. */
export type Content =
  | { type: "text" | "date" | "share" | "hours" }
  | { type: "rating"; factor: Factor }
  | { type: "choice" | "tags"; options: readonly Option[] }
  | { type: "rate"; unit: RateUnit }
  | { type: "severity" | "rpn" | "priority" | "verdict" | "current" | "forecast" | "cm" | "cr" };

export type Column = Content & {
  id: string;
  heading: string;
  /** The heading in full, where it is cut short. */
  name?: string;
  /** A second line of the heading, for a unit. */
  unitLine?: string;
  slot: Slot;
  field?: string;
  /** In a form with a column for each kind of action, the kind that this one shows. */
  purpose?: "prevention" | "detection";
  /** In rem. */
  width: number;
  /** The steps of the step-by-step view in which it is shown. */
  steps: readonly Step[];
  /** It stays at the left edge when the rest scrolls. */
  frozen?: boolean;
  /** It is offered in the list of columns, but not shown until asked for. */
  optional?: boolean;
  /** The node that defines one of the team's own columns. */
  own?: Node;
};

export const STEPS = {
  functions: "Functions",
  failures: "Failures",
  risk: "Ratings",
  actions: "Actions",
  progress: "Progress",
  results: "Results",
} as const;
export type Step = keyof typeof STEPS;

export const nameOf = (column: Column) => column.name ?? column.heading;

/** Whether this is where the node's wording stands. An action of no stated kind is under prevention. */
export function showsNode(column: Column, node: Node | undefined): boolean {
  return column.purpose === undefined || (node?.purpose ?? "prevention") === column.purpose;
}
