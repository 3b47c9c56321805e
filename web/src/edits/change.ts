import type { Schemas } from "../api/client";

export type Change = Schemas["Change"];
/** A change, or a removal or move by id that the server spells out. */
export type RequestedChange = Schemas["RequestedChange"];
export type FieldValue = Schemas["FieldValue"];
export type EditRequest = Schemas["EditRequest"];
export type SavedEdit = Schemas["SavedEdit"];
export type Conflict = Schemas["Conflict"];

/** The id under which the header's fields and the scheme are set. */
export const ROOT = "analysis";

/** For a new node, edit or window. */
export function newId(): string {
  const [high = 0, low = 0] = crypto.getRandomValues(new Uint32Array(2));
  return high.toString(36).padStart(7, "0") + low.toString(36).padStart(7, "0");
}

/** Empty text, false and an empty list are all no value. */
function normal(value: FieldValue | undefined): FieldValue {
  return value === "" || value === false || (Array.isArray(value) && value.length === 0)
    ? null
    : (value ?? null);
}

export function sameValue(one: FieldValue | undefined, other: FieldValue | undefined): boolean {
  return JSON.stringify(normal(one)) === JSON.stringify(normal(other));
}

/** The changes that give a field a value: none where it has that value already. */
export function setting(
  id: string,
  field: string,
  from: FieldValue | undefined,
  to: FieldValue | undefined,
): Change[] {
  return sameValue(from, to) ? [] : [{ op: "set", id, field, from: normal(from), to: normal(to) }];
}

export function isSpelledOut(change: RequestedChange): change is Change {
  return change.op === "remove"
    ? "node" in change
    : change.op === "move"
      ? "from" in change
      : change.op !== "revert";
}
