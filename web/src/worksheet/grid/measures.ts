/** How wide the columns are, and which of them stay put. */
import type { Column } from "../model/column";
import type { Line } from "../model/layout";
import { fieldOf } from "../model/tree";

export interface Measure {
  width: number;
  /** Where it stops when the rest scrolls on; undefined if it does not. */
  left: number | undefined;
}

/** In rem: the least in which ordinary words fit whole, and what keeps a column out of sight from making rows tall. */
const [LEAST, AMPLE] = [6, 11];
const FACTORS = Array.from({ length: 241 }, (_, step) => 3 - step / 100);
const FROZEN_SHARE = 0.45;

const ALWAYS_FILLED = ["mode", "effect", "end", "cause"];
const FEWEST_LINES = 5;

/** Gives more room to a column whose text runs long in these lines, and less to one that is not used. */
export function suited(column: Column, lines: readonly Line[], growOnly: boolean): Column {
  if (column.type !== "text" || column.width < LEAST || lines.length < FEWEST_LINES) return column;
  const lengths = lines.map(({ spans: { [column.slot]: span } }) => {
    return String(fieldOf(span.node, column.field ?? "") ?? "").length / (span.last - span.first + 1);
  });
  const long = lengths.sort((a, b) => a - b)[Math.floor(lengths.length * 0.85)] ?? 0;
  const unused = lengths.at(-1) === 0 && !growOnly && !ALWAYS_FILLED.includes(column.id);
  return {
    ...column,
    width: unused ? LEAST - 0.1 : Math.min(30, Math.max(column.width, 1.25 * Math.sqrt(long))),
  };
}

/**
 * Text columns give or take, so that the form fills the screen up to the verdict, or whole where it
 * is a single step. Sizing one column by hand leaves the others as they are.
 */
export function measure(
  columns: readonly Column[],
  chosen: Readonly<Record<string, number>>,
  { available, rem, whole }: { available: number; rem: number; whole: boolean },
): Measure[] {
  const verdict = columns.findIndex(({ type }) => type === "verdict");
  const main = whole || verdict < 0 ? columns : columns.slice(0, verdict + 1);
  const stretched = ({ type, width }: Column, factor: number) =>
    type === "text" && width >= LEAST ? Math.max(LEAST, width * factor) : width;
  const fits = (factor: number) =>
    main.reduce((sum, each) => sum + stretched(each, factor), 0) * rem <= available;
  const factor = Math.max(whole ? 0.6 : 0.75, FACTORS.find(fits) ?? 0);
  let left = 0;
  return columns.map((column) => {
    const own = stretched(column, main.includes(column) ? factor : Math.max(1, AMPLE / column.width));
    const width = Math.floor((chosen[column.id] ?? own) * rem);
    if (!column.frozen || left + width > available * FROZEN_SHARE) return { width, left: undefined };
    left += width;
    return { width, left: left - width };
  });
}

/** How much of the left edge the frozen columns before this one can cover. */
export function frozenBefore(measures: readonly Measure[], column: number): number {
  return measures
    .slice(0, column)
    .reduce((total, { width, left }) => total + (left === undefined ? 0 : width), 0);
}

export const remInPixels = () => Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
