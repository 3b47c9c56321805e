import { type Change, newId } from "../edits/change";
import type { ModeName } from "./useNet";

export type Side = "effect" | "cause";

/** Where a link starts: at an effect or cause of a mode, or at a new one after its last. */
export interface LinkStart {
  side: Side;
  mode: ModeName;
  end?: { id: string; text: string };
  last: string | null;
  /** The causes that name their effects. A new effect is named by each, so that the link reaches all risks. */
  paired: string[];
}

/** A new effect or cause takes the other mode's wording, and from then on follows it. */
export function linkChanges({ side, mode, end, last, paired }: LinkStart, other: ModeName): Change[] {
  if (end) return [{ op: "link", id: end.id, field: "linkedModes", target: other.id }];
  const node = { id: newId(), text: other.mode, linkedModes: [other.id] };
  return [
    { op: "add", kind: side, place: { parent: mode.id, after: last }, node },
    ...paired.map((id): Change => ({ op: "link", id, field: "leadsTo", target: node.id })),
  ];
}
