import { type FieldValue, setting } from "../edits/change";
import type { EditQueue } from "../edits/EditQueue";

/** One field of one node, as an input shows and alters it. */
export interface Stored {
  value: FieldValue;
  /** @param from what the user saw when they began, so that another's change since then is a conflict */
  set: (to: FieldValue, from?: FieldValue) => void;
}

export function stored(
  edits: EditQueue,
  version: number,
  id: string,
  key: string,
  fetched?: FieldValue,
): Stored {
  const value = edits.shown(id, key, fetched, version) ?? null;
  return { value, set: (to, from = value) => void edits.submit(setting(id, key, from, to)) };
}
