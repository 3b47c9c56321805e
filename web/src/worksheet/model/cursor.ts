/** Where the cursor is, in terms that outlast rows being added, moved and scrolled away. */
import type { Column } from "./column";
import { type Line, NEW_ROW, SLOTS, type Span } from "./layout";

export interface Grid {
  lines: readonly Line[];
  columns: readonly Column[];
}

/** A position in one grid. Within a tall cell it remembers the line by which it was entered. */
export interface Spot {
  line: number;
  column: number;
}

export interface Cursor {
  column: string;
  rowId: string;
  depth: number;
  /** The node in the cell, which the cursor follows when it changes lines. */
  node: string | undefined;
  /** Where to fetch it from when it is out of the window, and where to stay if it is removed. */
  row: number;
}

export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const lineAt = (grid: Grid, spot: Spot) => grid.lines[spot.line] as Line;
export const columnAt = (grid: Grid, spot: Spot) => grid.columns[spot.column] as Column;
export const spanAt = (grid: Grid, spot: Spot): Span => lineAt(grid, spot).spans[columnAt(grid, spot).slot];

export function cursorAt(grid: Grid, spot: Spot): Cursor {
  const { rowId, depth, row } = lineAt(grid, spot);
  return { column: columnAt(grid, spot).id, rowId, depth, row, node: spanAt(grid, spot).node?.id };
}

/** Undefined where the cursor's row is not among the lines. */
export function spotOf(grid: Grid, cursor: Cursor): Spot | undefined {
  const column = Math.max(
    0,
    grid.columns.findIndex(({ id }) => id === cursor.column),
  );
  const line = lineOfRow(grid.lines, cursor);
  const holdsNode = (at: number) => spanAt(grid, { line: at, column }).node?.id === cursor.node;
  if (line !== undefined && (cursor.node === undefined || holdsNode(line))) return { line, column };
  const found = cursor.node === undefined ? undefined : nearest(grid, line ?? 0, holdsNode);
  // A tall cell may reach into a window that the cursor's own row is far from.
  if (found !== undefined && line !== undefined) return { line: found, column };
  const stay = line ?? grid.lines.findIndex(({ row }) => row === cursor.row);
  if (stay < 0) return undefined;
  return { line: found === undefined ? stay : (nearest(grid, stay, holdsNode) ?? stay), column };
}

/** A row that gains a first child takes that child's id, so ancestors are searched as well. */
function lineOfRow(lines: readonly Line[], { rowId, depth }: Cursor): number | undefined {
  const first = lines.findIndex((line) => line.rowId === rowId || holds(line, rowId));
  if (first < 0) return undefined;
  let line = first;
  while (line - first < depth && lines[line + 1]?.rowId === lines[first]?.rowId) line++;
  return line;
}

export function holds(line: Line, id: string): boolean {
  return SLOTS.some((slot) => slot !== "parent" && line.spans[slot].node?.id === id);
}

function nearest(grid: Grid, from: number, test: (line: number) => boolean): number | undefined {
  for (let distance = 0; distance < grid.lines.length; distance++) {
    if (from + distance < grid.lines.length && test(from + distance)) return from + distance;
    if (from - distance >= 0 && test(from - distance)) return from - distance;
  }
  return undefined;
}

/** The node's cell for a field; failing that its first cell, or the first cell of its line. */
export function spotOfNode(grid: Grid, id: string, prefer: Prefer, near = 0): Spot | undefined {
  const ranked = grid.columns
    .map((column, index) => ({ column, index }))
    .sort((a, b) => rank(a.column, prefer) - rank(b.column, prefer));
  for (const { column, index } of ranked) {
    const line = nearest(grid, near, (at) => grid.lines[at]?.spans[column.slot].node?.id === id);
    if (line === undefined) continue;
    return { line: spanAt(grid, { line, column: index }).first, column: index };
  }
  const line = grid.lines.findIndex((each) => each.rowId === id || holds(each, id));
  return line < 0 ? undefined : { line, column: 0 };
}

export interface Prefer {
  column?: string;
  field?: string;
}

function rank(column: Column, prefer: Prefer): number {
  if (column.id === prefer.column) return 0;
  if (column.slot === "parent") return 4;
  return column.field && column.field === prefer.field ? 1 : column.field === "text" ? 2 : 3;
}

export function step(grid: Grid, spot: Spot, to: "up" | "down" | "left" | "right"): Spot {
  const { first, last } = spanAt(grid, spot);
  const lastLine = grid.lines.length - 1;
  switch (to) {
    case "left":
      return { ...spot, column: Math.max(0, spot.column - 1) };
    case "right":
      return { ...spot, column: Math.min(grid.columns.length - 1, spot.column + 1) };
    case "down":
      return { ...spot, line: Math.min(lastLine, last + 1) };
    case "up":
      return { ...spot, line: spanAt(grid, { ...spot, line: Math.max(0, first - 1) }).first };
  }
}

/** Tab passes over computed cells, and at the end of a line goes on in the next. */
export function tab(grid: Grid, spot: Spot, back: boolean): Spot {
  const width = grid.columns.length;
  const stride = back ? -1 : 1;
  for (let at = spot.line * width + spot.column + stride; ; at += stride) {
    if (at < 0 || at >= grid.lines.length * width) return spot;
    const next = { line: Math.floor(at / width), column: at % width };
    const startsHere = next.line === spot.line || spanAt(grid, next).first === next.line;
    if (columnAt(grid, next).field !== undefined && startsHere) return next;
  }
}

/** After a run of Tabs, Enter goes to the cell under the one in which the run began. */
export function enter(grid: Grid, spot: Spot, runBegan: number | undefined): Spot {
  return step(grid, { ...spot, column: runBegan ?? spot.column }, "down");
}

/** The lines between two spots. Tall cells at either corner count whole. */
export function rangeOf(grid: Grid, one: Spot, other: Spot): Range {
  const [a, b] = [spanAt(grid, one), spanAt(grid, other)];
  return {
    top: Math.min(a.first, b.first),
    bottom: Math.max(a.last, b.last),
    left: Math.min(one.column, other.column),
    right: Math.max(one.column, other.column),
  };
}

/** Each cell that the range touches, once, by its first line within the range. */
export function spotsIn(grid: Grid, range: Range): Spot[] {
  const spots: Spot[] = [];
  for (let line = range.top; line <= range.bottom; line++) {
    for (let column = range.left; column <= range.right; column++) {
      const spot = { line, column };
      if (line === range.top || spanAt(grid, spot).first === line) spots.push(spot);
    }
  }
  return spots;
}

export const isNewRow = (line: Line | undefined) => line?.rowId === NEW_ROW;

/** Names a cell in the page, and for as long as its node exists. */
export function cellKey(grid: Grid, spot: Spot): string {
  const { node, first } = spanAt(grid, spot);
  return `${node?.id ?? grid.lines[first]?.key}/${columnAt(grid, spot).id}`;
}
