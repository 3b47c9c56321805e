/** The commands that put values into cells, or take them out. */
import type { Change } from "../../edits/change";
import { familyOfMode } from "../../risk/scheme";
import { writeBlock } from "../editing/clipboard";
import { Pen, STATED, sameValue } from "../editing/Pen";
import { fill, type Outcome, paste, type Reader, statesLikelihood } from "../editing/paste";
import type { Column } from "../model/column";
import { columnAt, isNewRow, lineAt, type Range, rangeOf, type Spot, spanAt, spotsIn } from "../model/cursor";
import type { Line } from "../model/layout";
import { fieldOf } from "../model/tree";
import { collapse } from "./moving";
import { MOST_ROWS, type Sheet } from "./Rows";
import type { Here, Session } from "./Session";

const MOST_LIKELIHOODS = 200;

/** The cell as it was when typing began. It is filled in once the cursor has got there. */
export interface Beginning {
  here?: Here;
}

/**
 * If someone has altered or removed the cell since the beginning, the text is still written into it
 * as it was then. The server finds that stale, and the user chooses; nothing is overwritten unseen.
 * @param text what was typed, or how to make it from the cell once the cursor has got there
 */
export function type(
  session: Session,
  text: string | ((here: Here) => string),
  beginning: Beginning = {},
): void {
  collapse(session);
  const target = (now: Here) => (beginning.here && !isSameCell(beginning.here, now) ? beginning.here : now);
  session.run((now) => {
    const here = target(now);
    if (columnAt(here.sheet, here.spot).field === undefined) {
      throw new Error("This cell is computed. Change the ratings that it comes from.");
    }
    const block = [[typeof text === "string" ? text : text(here)]];
    return withReader(session, block, (reader) => {
      const { sheet, spot } = target(session.here ?? here);
      const outcome = paste(sheet, spot, block, reader);
      outcome.changes.push(...tagging(session, { sheet, spot }, block[0]?.[0] ?? "", outcome.first));
      finish(session, outcome, { sheet, spot });
      session.update({ message: outcome.troubles[0]?.problem ?? "" });
    });
  });
}

/** One of a family's typical modes comes with that family, unless the mode has its own. */
function tagging(session: Session, { sheet, spot }: Here, text: string, id: string | undefined): Change[] {
  const family = columnAt(sheet, spot).id === "mode" ? familyOfMode(session.scheme, text) : undefined;
  return family && id && !spanAt(sheet, spot).node?.families
    ? [{ op: "set", id, field: "families", from: null, to: [family.id] }]
    : [];
}

function isSameCell(one: Here, other: Here): boolean {
  const described = ({ sheet, spot }: Here) => {
    const { node } = spanAt(sheet, spot);
    const { id, field = "" } = columnAt(sheet, spot);
    return [id, node?.id ?? lineAt(sheet, spot).rowId, fieldOf(node, field)];
  };
  return sameValue(described(one), described(other));
}

export function pasteBlock(session: Session, block: string[][]): void {
  session.enqueue(async () => {
    const { cursor, corner } = session.state;
    if (!cursor) return;
    if (block.length > MOST_ROWS) {
      throw new Error(
        `That is more than ${MOST_ROWS.toLocaleString("en")} rows. Paste fewer, or import the sheet.`,
      );
    }
    const one = block.length === 1 && block[0]?.length === 1;
    const top = Math.min(cursor.row, corner?.row ?? cursor.row);
    await (one ? coverSelection(session) : session.cover(top, top + block.length - 1));
    const { range, sheet, spot } = session.state;
    if (!sheet || !spot) return;
    if (range) session.moveTo({ line: range.top, column: range.left });
    await withReader(session, block, (reader) => {
      const here = session.here ?? { sheet, spot };
      const outcome =
        one && range
          ? fill(sheet, range, block[0]?.[0] ?? "", reader)
          : paste(here.sheet, here.spot, block, reader);
      finish(session, outcome, here);
      const rows = block.length === 1 ? "" : ` ${block.length} rows`;
      const lost = outcome.overflow ? " Text beyond the last column was left out." : "";
      session.update({ report: outcome.troubles, message: `Pasted${rows}.${lost}` });
    });
  });
}

export function clear(session: Session): void {
  withSelection(session, (sheet, range) => {
    const spot = { line: range.top, column: range.left };
    const stated = range.left === range.right && STATED[columnAt(sheet, spot).type];
    if (stated) {
      const pen = new Pen(undefined);
      for (const each of spotsIn(sheet, range)) pen.dropStated(spanAt(sheet, each).node, [stated]);
      return session.submit(pen.changes);
    }
    finish(session, fill(sheet, range, "", { scheme: session.scheme, likelihoods: new Map() }));
  });
}

/** @param deliver called at once where the whole selection is at hand */
export function copy(
  session: Session,
  textOf: (column: Column, line: Line) => string,
  deliver: (text: string) => void,
): void {
  withSelection(session, (sheet, { top, bottom, left, right }) => {
    const columns = sheet.columns.slice(left, right + 1);
    const block = sheet.lines
      .slice(top, bottom + 1)
      .map((line, index) => ({
        line,
        starts: (column: Column) => index === 0 || line.spans[column.slot].first === top + index,
      }))
      .filter(({ line, starts }) => !isNewRow(line) && (session.state.range || columns.some(starts)))
      .map(({ line, starts }) => columns.map((column) => (starts(column) ? textOf(column, line) : "")));
    // A last line that is empty would otherwise read as the end of the one before.
    deliver(writeBlock(block) + (block.length > 1 ? "\r\n" : ""));
  });
}

export function withSelection(session: Session, task: (sheet: Sheet, range: Range) => void): void {
  session.enqueue(() => {
    const perform = () => {
      const { sheet, spot, range } = session.state;
      if (sheet && spot) task(sheet, range ?? rangeOf(sheet, spot, spot));
    };
    const fetching = coverSelection(session);
    return fetching ? fetching.then(perform) : perform();
  });
}

function coverSelection(session: Session): Promise<void> | undefined {
  const { cursor, corner = cursor } = session.state;
  if (!cursor || !corner) return undefined;
  return session.cover(Math.min(cursor.row, corner.row), Math.max(cursor.row, corner.row));
}

/** Has the server rank the likelihoods that the block states. Where it states none, nothing waits. */
function withReader(
  session: Session,
  block: string[][],
  task: (reader: Reader) => void,
): Promise<void> | undefined {
  const { scheme, backend } = session;
  const { sheet, spot } = session.here as Here;
  const stated = new Set(
    block.flatMap((texts) =>
      texts.filter((text, index) => {
        const column = sheet.columns[spot.column + index];
        return column && statesLikelihood(column, text, scheme);
      }),
    ),
  );
  if (stated.size === 0) {
    task({ scheme, likelihoods: new Map() });
    return undefined;
  }
  // A rate takes its operating time from the mode, which is known only for a single row.
  const mode =
    block.length === 1 && !session.state.corner ? lineAt(sheet, spot).spans.mode.node?.id : undefined;
  const ranked = [...stated].slice(0, MOST_LIKELIHOODS).map(async (text) => {
    const rank = await backend.rankLikelihood(text.trim(), mode).catch((error: Error) => error.message);
    return [text.trim(), rank] as const;
  });
  return Promise.all(ranked).then((ranks) => task({ scheme, likelihoods: new Map(ranks) }));
}

function finish(
  session: Session,
  { changes, troubles, touched, first }: Outcome,
  began?: { sheet: Sheet; spot: Spot },
): void {
  const refused = new Map(session.state.refused);
  for (const cell of touched) refused.delete(cell);
  for (const trouble of troubles)
    if (!trouble.stored) refused.set(`${trouble.node}/${trouble.column}`, trouble);
  session.submit(changes);
  session.update({ refused, reveals: session.state.reveals + 1 });
  if (
    began &&
    first &&
    changes.length + troubles.length > 0 &&
    first !== spanAt(began.sheet, began.spot).node?.id
  ) {
    const { runBegan } = session;
    session.select(first, { column: columnAt(began.sheet, began.spot).id });
    session.runBegan = runBegan;
  }
}
