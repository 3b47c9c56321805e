/** Adding, moving and removing the rows of a step. */
import { type Change, newId } from "../edits/change";
import type { Row, Step } from "./plan";

const placeAfter = (step: Step, at: number) => ({ parent: step.id, after: step.rows[at]?.id ?? step.above });

/** @param below none for the step's first place */
export function newRow(step: Step, below?: Row): { id: string; changes: Change[] } {
  const id = newId();
  const place = placeAfter(step, below ? step.rows.indexOf(below) : -1);
  return { id, changes: [{ op: "add", kind: "plan-row", place, node: { id } }] };
}

export function removal(step: Step, row: Row): Change[] {
  return [{ op: "remove", kind: "plan-row", place: placeAfter(step, step.rows.indexOf(row) - 1), node: row }];
}

/** None at the step's first or last row. */
export function move(step: Step, row: Row, by: 1 | -1): Change[] {
  const at = step.rows.indexOf(row);
  const to = placeAfter(step, by > 0 ? at + 1 : at - 2);
  return step.rows[at + by] ? [{ op: "move", id: row.id, from: placeAfter(step, at - 1), to }] : [];
}
