/** The commands that move the cursor. */
import type { Direction, Jump } from "../editing/keys";
import {
  columnAt,
  cursorAt,
  enter,
  isNewRow,
  type Spot,
  spanAt,
  spotOf,
  spotsIn,
  step,
  tab,
} from "../model/cursor";
import { fieldOf } from "../model/tree";
import { type Sheet, WINDOW, windowAround } from "./Rows";
import type { Session } from "./Session";

const PAGE = 10;

export function go(session: Session, to: Direction | Jump, extend: boolean): void {
  if (!extend) collapse(session);
  session.enqueue(() => {
    const { sheet, cursor, corner } = session.state;
    const from = corner ?? cursor;
    if (!sheet || !from) return undefined;
    const row = rowFor(to, from.row, sheet);
    const near = (each: number) =>
      sheet.lines.some((line) => line.row === Math.min(sheet.total - 1, Math.max(0, each)));
    const arrive = () => {
      const now = session.state.sheet as Sheet;
      const column = Math.max(
        0,
        now.columns.findIndex(({ id }) => id === from.column),
      );
      const spot = row === undefined ? spotOf(now, from) : { line: lineOfRow(now, row), column };
      if (spot) session.moveTo(destination(now, spot, to), extend);
    };
    const middle = row ?? from.row;
    if (near(middle - 1) && near(middle + 1)) return arrive();
    return session.fetch(windowAround(middle, row === undefined ? from.rowId : undefined)).then(arrive);
  });
}

function rowFor(to: Direction | Jump, row: number, sheet: Sheet): number | undefined {
  if (to === "top") return 0;
  if (to === "bottom") return sheet.total - 1;
  if (to === "page-up") return Math.max(0, row - PAGE);
  return to === "page-down" ? Math.min(sheet.total - 1, row + PAGE) : undefined;
}

function lineOfRow({ lines }: Sheet, row: number): number {
  const line = lines.findIndex((each) => each.row >= row);
  return line < 0 ? lines.length - 1 : line;
}

function destination(sheet: Sheet, spot: Spot, to: Direction | Jump): Spot {
  if (to === "line-start") return { ...spot, column: 0 };
  if (to === "line-end") return { ...spot, column: sheet.columns.length - 1 };
  return to === "up" || to === "down" || to === "left" || to === "right" ? step(sheet, spot, to) : spot;
}

export function collapse(session: Session): void {
  session.enqueue(() => {
    if (session.state.corner) session.update({ corner: undefined });
  });
}

export function goByTab(session: Session, back: boolean): void {
  collapse(session);
  session.run(({ sheet, spot }) => {
    const began = session.runBegan ?? spot.column;
    const next = tab(sheet, spot, back);
    session.moveTo(next);
    if (next.line === spot.line && next.column > began) session.runBegan = began;
  });
}

export function goByEnter(session: Session): void {
  collapse(session);
  session.run(({ sheet, spot }) => session.moveTo(enter(sheet, spot, session.runBegan)));
}

export function selectAll(session: Session): void {
  session.enqueue(async () => {
    await session.cover(0, Math.max(WINDOW, (session.state.sheet?.total ?? 0) - 1) - 1);
    const sheet = session.state.sheet as Sheet;
    const line = sheet.lines.findLastIndex((each) => !isNewRow(each));
    if (line < 0) return;
    const corner = cursorAt(sheet, { line, column: sheet.columns.length - 1 });
    session.update({ cursor: cursorAt(sheet, { line: 0, column: 0 }), corner });
  });
}

/** To the first cell in the window whose own text holds this. */
export function goToText(session: Session, text: string): void {
  const sought = text.trim().toLowerCase();
  session.run(({ sheet }) => {
    const all = { top: 0, bottom: sheet.lines.length - 1, left: 0, right: sheet.columns.length - 1 };
    const found = spotsIn(sheet, all).find((spot) => {
      const value = fieldOf(spanAt(sheet, spot).node, columnAt(sheet, spot).field ?? "");
      return typeof value === "string" && value.toLowerCase().includes(sought);
    });
    if (found && sought !== "") session.moveTo(found);
  });
}
