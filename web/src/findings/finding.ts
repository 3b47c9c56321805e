/** Audit findings, and the cells that they belong on. */
import type { Column } from "../worksheet/model/column";
import { cellKey, type Grid, type Spot } from "../worksheet/model/cursor";
import { type Line, SLOT_RULES, SLOTS, type Slot } from "../worksheet/model/layout";

export type Level = "error" | "warning";

export interface Finding {
  rule: string;
  level: Level;
  node: string;
  /** The kind of node whose field is at fault: the node's own, or that of a child that it lacks. */
  kind: string;
  field: string;
  subject: string;
  message: string;
  waiver?: string | null;
}

export const keyOf = ({ rule, node, kind, field, message }: Finding) =>
  [rule, node, kind, field, message].join("/");

/** The open findings of each cell, by its key. */
export function marksIn(grid: Grid, findings: readonly Finding[]): Map<string, Finding[]> {
  const marks = new Map<string, Finding[]>();
  const homes = homesIn(grid.lines);
  for (const finding of findings) {
    const spot = finding.waiver ? undefined : spotFor(grid, finding, homes);
    const key = spot && cellKey(grid, spot);
    if (key) marks.set(key, [...(marks.get(key) ?? []), finding]);
  }
  return marks;
}

export function spotFor(grid: Grid, finding: Finding, homes = homesIn(grid.lines)): Spot | undefined {
  const home = homes.get(finding.node);
  if (!home) return undefined;
  const own = SLOT_RULES[home.slot].kind === finding.kind;
  const near = ({ slot }: Column) => (own ? slot === home.slot : SLOT_RULES[slot].kind === finding.kind);
  const tests = [
    (column: Column) => near(column) && shows(column, finding.field),
    (column: Column) => near(column) && column.field === "text",
    (column: Column) => column.slot === home.slot && column.field === "text",
  ];
  const column = tests.map((test) => grid.columns.findIndex(test)).find((index) => index >= 0);
  return column === undefined ? undefined : { line: home.line, column };
}

function shows(column: Column, field: string): boolean {
  if (field === "statedRpn") return column.type === "rpn";
  if (field === "statedPriority") return column.type === "priority";
  return column.field === (field.startsWith("criteria.") ? "severity" : field);
}

/** The first line and the slot of each node. */
function homesIn(lines: readonly Line[]): Map<string, { line: number; slot: Slot }> {
  const homes = new Map<string, { line: number; slot: Slot }>();
  for (const [line, { spans }] of lines.entries()) {
    for (const slot of SLOTS) {
      const id = slot === "parent" ? undefined : spans[slot].node?.id;
      if (id && !homes.has(id)) homes.set(id, { line, slot });
    }
  }
  return homes;
}
