/** Tells the others where this window is. */
import { api } from "../api/client";
import { newId } from "../edits/change";
import type { Position } from "./events";
import { Pacer } from "./Pacer";

const AT_MOST_EVERY_MS = 250;
const REPEAT_MS = 10_000;
const LONGEST_PART = 200;

export const thisWindow = newId();

const ROUTE = "/api/internal/analyses/{id}/windows/{window}";
const paramsFor = (id: string) => ({ path: { id, window: thisWindow } });

let position: Position = { screen: "", node: null, column: null };
let shownIn: string | undefined;

const pacer = new Pacer(
  () => AT_MOST_EVERY_MS,
  async () => {
    const id = shownIn;
    if (!id) return;
    await api.PUT(ROUTE, { params: paramsFor(id), body: position });
    // Its leave may have overtaken this.
    if (shownIn !== id) leave(id);
  },
);

function leave(id: string) {
  api.DELETE(ROUTE, { params: paramsFor(id), keepalive: true }).catch(() => undefined);
}

export function moveTo(part: Partial<Position>) {
  const next = { ...position, ...part };
  next.column &&= next.column.slice(0, LONGEST_PART);
  if (JSON.stringify(next) === JSON.stringify(position)) return;
  position = next;
  pacer.ask();
}

export const repeatPosition = pacer.ask;

/** Shows this window in an analysis. The function that it returns ends that, with a farewell or not. */
export function appearIn(analysisId: string): (farewell: boolean) => void {
  shownIn = analysisId;
  pacer.ask();
  const timer = setInterval(pacer.ask, REPEAT_MS);
  return (farewell) => {
    clearInterval(timer);
    shownIn = undefined;
    if (farewell) leave(analysisId);
  };
}
