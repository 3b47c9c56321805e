/** How wide the columns are, and which of them stay put. */
import type { Column } from "../model/column";

export interface Measure {
  width: number;
  /** Where it stops when the rest scrolls on; undefined if it does not. */
  left: number | undefined;
}

const [NARROWEST, WIDEST] = [0.86, 1.9];
const FROZEN_SHARE = 0.45;

/**
 * Text columns that the user has not sized give or take a little, so that the form fills the screen
 * up to the verdict, or whole where it is a single step.
 */
export function measure(
  columns: readonly Column[],
  chosen: Readonly<Record<string, number>>,
  { available, rem, whole }: { available: number; rem: number; whole: boolean },
): Measure[] {
  const verdict = columns.findIndex(({ type }) => type === "verdict");
  const main = whole || verdict < 0 ? columns : columns.slice(0, verdict + 1);
  const gives = (column: Column) => column.type === "text" && column.width > 4;
  const sum = (some: readonly Column[]) => some.reduce((total, { width }) => total + width * rem, 0);
  const room = available - sum(main.filter((column) => !gives(column)));
  const factor = Math.min(whole ? 3 : WIDEST, Math.max(NARROWEST, room / sum(main.filter(gives))));
  let left = 0;
  return columns.map((column) => {
    // A narrow column out of sight would make the rows in sight tall.
    const stretch = !gives(column)
      ? 1
      : main.includes(column)
        ? factor
        : Math.max(factor, 11 / column.width, 1);
    const width = Math.floor((chosen[column.id] ?? column.width * stretch) * rem);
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
