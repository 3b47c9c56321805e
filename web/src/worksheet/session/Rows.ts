/** The window of rows that the browser holds, with the edits that the server has yet to show in it. */
import type { Column } from "../model/column";
import type { Grid } from "../model/cursor";
import type { RowWindow } from "../model/figures";
import { type Line, layOut, NEW_ROW, SLOTS } from "../model/layout";
import { type Change, childrenOf, type Node, subjectOf, withChanges } from "../model/tree";
import type { Backend, RowRequest } from "./Backend";

export const WINDOW = 100;
/** The most rows that can be copied, pasted or cleared at once. */
export const MOST_ROWS = 5000;

export interface Sheet extends Grid {
  window: RowWindow;
  root: Node;
  /** The rows in the view, with those just added and the empty one at the end. */
  total: number;
  startsAtTop: boolean;
  reachesEnd: boolean;
  staleModes: ReadonlySet<string>;
}

export interface Presentation {
  columns: (own: readonly Node[]) => Column[];
  /** Filtered or sorted rows have no end to add to. */
  narrowed: boolean;
  /** For someone who may only look. */
  readOnly?: boolean;
}

export function sheetOf(
  window: RowWindow,
  changes: Change[],
  { columns: columnsOf, narrowed, readOnly }: Presentation,
): Sheet {
  const root = withChanges(window.analysis, changes);
  const columns = columnsOf(childrenOf(root, "column"));
  const reachesEnd = window.from + window.count >= window.total;
  const shown = new Set(columns.map(({ slot }) => slot));
  const newRow = !narrowed && !readOnly;
  const lines = layOut(root, { firstRow: window.from, shown, newRow: reachesEnd && newRow });
  const total = reachesEnd ? (lines.at(-1)?.row ?? -1) + 1 : window.total + Number(newRow);
  const staleModes = modesTouchedBy(changes, lines);
  return { window, root, lines, columns, total, startsAtTop: window.from === 0, reachesEnd, staleModes };
}

const FEEDS_FIGURES =
  /^(?!(text|owner|due|taken|evidence|remarks|justification|requirement)$|extra\.|waived\.)/;

function modesTouchedBy(changes: readonly Change[], lines: readonly Line[]): Set<string> {
  const touched = new Set(
    changes
      .filter((change) => change.op !== "set" || FEEDS_FIGURES.test(change.field))
      .map((change) =>
        "place" in change && !["item", "function", "mode"].includes(change.kind)
          ? change.place.parent
          : subjectOf(change),
      ),
  );
  const isTouched = (line: Line) => SLOTS.some((slot) => touched.has(line.spans[slot].node?.id ?? ""));
  return new Set(
    (touched.size === 0 ? [] : lines.filter(isTouched)).flatMap((line) => line.spans.mode.node?.id ?? []),
  );
}

/** Fetches one window at a time, so that a slow answer never replaces a later one. */
export class Rows {
  window: RowWindow | undefined;
  private last: Promise<unknown> = Promise.resolve();
  private answered: RowRequest | undefined;
  private waiting = false;

  constructor(
    private readonly backend: Backend,
    private readonly arrived: () => void,
  ) {}

  /** Whether the window is what this request brought. */
  answers({ from, count, around }: RowRequest): boolean {
    return this.answered?.from === from && this.answered.count === count && this.answered.around === around;
  }

  fetch(request: RowRequest): Promise<void> {
    return this.inTurn(() => request);
  }

  /** For scrolling and refreshing: calls made while one waits are one call, decided when its turn comes. */
  async keepUp(decide: () => RowRequest | undefined): Promise<void> {
    if (this.waiting) return;
    this.waiting = true;
    await this.inTurn(() => {
      this.waiting = false;
      return decide();
    });
  }

  private inTurn(decide: () => RowRequest | undefined): Promise<void> {
    const turn = this.last.then(async () => {
      const request = decide();
      if (!request) return;
      this.window = await this.backend.rows(request);
      this.answered = request;
      this.arrived();
    });
    this.last = turn.catch(() => undefined);
    return turn;
  }
}

export function windowAround(row: number, around?: string): RowRequest {
  return {
    from: Math.max(0, row - WINDOW / 2),
    count: WINDOW,
    around: around === NEW_ROW ? undefined : around,
  };
}
