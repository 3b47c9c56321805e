/** Keeps the view on the same rows while others add and remove rows above them. */
import type { Line } from "../model/layout";

interface Drawn {
  from: number;
  to: number;
}

const within = (lines: readonly Line[], { from, to }: Drawn) =>
  lines.filter(({ row, depth }) => depth === 0 && row >= from && row < to);

/** The row in the middle of those drawn, to fetch the next window around. */
export function anchorOf(lines: readonly Line[], drawn: Drawn): Line | undefined {
  const shown = within(lines, drawn);
  return shown[shown.length >> 1];
}

/** By how many places most of the drawn rows have moved. A single one may have gone anywhere. */
export function driftOf(before: readonly Line[], after: readonly Line[], drawn: Drawn): number {
  const rows = new Map(after.map(({ rowId, row }) => [rowId, row]));
  const moves = within(before, drawn).flatMap(({ rowId, row }) => {
    const now = rows.get(rowId);
    return now === undefined ? [] : [now - row];
  });
  return moves.sort((a, b) => a - b)[moves.length >> 1] ?? 0;
}
