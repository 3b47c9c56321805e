/** Which node of the worksheet a comment goes on, and which cell shows that it has one. */
import { cellKey, columnAt, type Grid, lineAt, type Spot } from "../worksheet/model/cursor";
import { SLOT_RULES, type Slot } from "../worksheet/model/layout";
import { textOf } from "../worksheet/model/tree";

const ROW_SLOTS: readonly Slot[] = ["item", "function", "mode", "cause"];

export interface CommentedRow {
  /** The item, function, mode and cause of the line, as far as it has them. */
  nodes: string[];
  /** The one that a new thread goes on: that of the cell, or the nearest above it. */
  subject: { id: string; slot: Slot; text: string };
}

/** Undefined on a line with nothing in it. */
export function rowAt(grid: Grid, spot: Spot): CommentedRow | undefined {
  const { spans } = lineAt(grid, spot);
  const own = columnAt(grid, spot).slot;
  for (let slot: Slot | undefined = own === "parent" ? "item" : own; slot; slot = SLOT_RULES[slot].under) {
    const { node } = spans[slot];
    if (node && ROW_SLOTS.includes(slot)) {
      const nodes = ROW_SLOTS.flatMap((each) => spans[each].node?.id ?? []);
      return { nodes, subject: { id: node.id, slot, text: textOf(node) } };
    }
  }
  return undefined;
}

/** The open threads of each cell, by its key. Those of a node with no column show in the first one. */
export function threadsByCell(grid: Grid, open: Readonly<Record<string, number>>): Map<string, number> {
  const counts = new Map(Object.entries(open));
  const marks = new Map<string, number>();
  for (const slot of counts.size > 0 ? ROW_SLOTS : []) {
    const worded = grid.columns.findIndex((column) => column.slot === slot && column.field === "text");
    for (const [line, { spans }] of grid.lines.entries()) {
      const { node, first } = spans[slot];
      const threads = node && first === line && counts.get(node.id);
      if (threads) {
        const key = cellKey(grid, { line, column: Math.max(0, worded) });
        marks.set(key, (marks.get(key) ?? 0) + threads);
      }
    }
  }
  return marks;
}
