/** The commands that add, move and remove nodes, and those that take edits back. */
import type { Shift } from "../editing/keys";
import { Pen } from "../editing/Pen";
import { columnAt, isNewRow, lineAt, spanAt, spotsIn } from "../model/cursor";
import { SLOT_RULES, type Slot } from "../model/layout";
import { type Change, type Node, subjectOf, textOf } from "../model/tree";
import { withSelection } from "./entering";
import { collapse } from "./moving";
import type { Here, Session } from "./Session";

export const SLOT_NAMES: Record<Slot, string> = {
  parent: "item",
  item: "item",
  function: "function",
  mode: "failure mode",
  effect: "effect",
  local: "local effect",
  next: "next higher effect",
  end: "end effect",
  cause: "cause",
  prevention: "prevention control",
  detection: "detection control",
  action: "action",
};

/** What comes next in the procedure: under an effect that is a cause of its mode, and under a control an action. */
export function childSlot(slot: Slot): Slot | undefined {
  if (slot === "parent") return "item";
  if (slot === "item") return "function";
  if (slot === "function") return "mode";
  if (slot === "action") return undefined;
  return slot === "mode" || (SLOT_RULES[slot].under === "mode" && slot !== "cause") ? "cause" : "action";
}

export function addSibling(session: Session): void {
  add(session, (pen, slot) => pen.append(slot));
}

export function addChild(session: Session): void {
  add(session, (pen, slot) => {
    const child = childSlot(slot);
    if (!child) throw new Error("Nothing stands under an action. Ctrl+Enter adds another.");
    pen.ensure(slot);
    return pen.append(child);
  });
}

export function addPart(session: Session): void {
  add(session, (pen) => pen.appendPart());
}

function add(session: Session, make: (pen: Pen, slot: Slot) => Node): void {
  collapse(session);
  session.run(({ sheet, spot }) => {
    const { slot, id, field } = columnAt(sheet, spot);
    const onNewRow = isNewRow(lineAt(sheet, spot));
    // A new child goes after the last one that the cell spans, as far as the window shows.
    const span = spanAt(sheet, spot);
    const whole = sheet.reachesEnd || span.last < sheet.lines.length - 1;
    const pen = new Pen(sheet.lines[onNewRow ? spot.line - 1 : whole ? span.last : spot.line]);
    const node = make(pen, slot);
    session.submit(pen.changes);
    session.select(node.id, field === "text" ? { column: id } : {});
  });
}

function subject({ sheet, spot }: Here): { node: Node; column: string; name: string } {
  const { slot, id } = columnAt(sheet, spot);
  const { node } = spanAt(sheet, spot);
  if (!node) throw new Error(`There is no ${SLOT_NAMES[slot]} here yet.`);
  const wording = textOf(node).replace(/\s+/g, " ");
  const quoted = wording && ` "${wording.length > 40 ? `${wording.slice(0, 39)}…` : wording}"`;
  return { node, column: id, name: `the ${SLOT_NAMES[slot]}${quoted}` };
}

/** Of a selection, it removes the nodes in the cursor's column. */
export function remove(session: Session): void {
  let doomed: { nodes: string[]; name: string } | undefined;
  withSelection(session, (sheet, range) => {
    const here = session.here as Here;
    const { spot } = here;
    const spots = spotsIn(sheet, { ...range, left: spot.column, right: spot.column });
    const selected = new Set(spots.flatMap((each) => spanAt(sheet, each).node?.id ?? []));
    const nodes = selected.size > 1 ? [...selected] : [subject(here).node.id];
    const name =
      nodes.length > 1 ? `${nodes.length} ${SLOT_NAMES[columnAt(sheet, spot).slot]}s` : subject(here).name;
    session.moveTo({ line: range.top, column: spot.column });
    doomed = { nodes, name };
  });
  session.enqueue(async () => {
    if (!doomed) return;
    const { nodes, name } = doomed;
    if (!(await session.backend.mayRemove(nodes, name))) return;
    session.submit(nodes.map((id) => ({ op: "remove", id })));
    session.update({ message: `Removed ${name}. Ctrl+Z takes that back.` });
  });
}

export function duplicate(session: Session): void {
  collapse(session);
  session.run(async (here) => {
    const { node, column, name } = subject(here);
    const changes = await session.backend.plan({ op: "duplicate", node: node.id });
    session.submit(changes);
    await arriveAt(session, changes, column);
    session.update({ message: `Duplicated ${name}.` });
  });
}

export function shift(session: Session, to: Shift): void {
  collapse(session);
  session.run(async (here) => {
    if (session.narrowed) throw new Error("Rows can be moved only while all are shown, in their own order.");
    const { node, column } = subject(here);
    const planned = await session.backend.plan({ op: to, node: node.id });
    // With no "from", the server also parts a cause from the effects of a mode that it leaves.
    const changes = planned.map((change) => ({ ...change, from: undefined }));
    session.submit(changes);
    await arriveAt(session, changes, column);
  });
}

export function retrace(session: Session, way: "undo" | "redo"): void {
  collapse(session);
  session.enqueue(async () => {
    const changes = await session.backend[way]();
    session.rebuild({
      message: !changes
        ? `There is nothing to ${way}.`
        : changes.length === 0
          ? "That step was passed over; the later change stays."
          : "",
      report: [],
    });
    if (changes) await arriveAt(session, changes, session.state.cursor?.column);
  });
}

/** Puts the cursor on what the changes are about, wherever in the analysis that is. */
async function arriveAt(session: Session, changes: Change[], column: string | undefined): Promise<void> {
  const change =
    changes.find(({ op }) => op === "move") ?? changes.find(({ op }) => op === "add") ?? changes[0];
  if (!change || change.op === "remove" || ("kind" in change && change.kind === "column")) return;
  const prefer = change.op === "set" ? { field: change.field } : { column };
  if (session.select(subjectOf(change), prefer)) return;
  await session.backend.saved();
  await session.seek(subjectOf(change), prefer);
}
