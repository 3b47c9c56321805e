/** Where a node goes when it is added, moved by a key or dropped. Undefined where it cannot go. */
import type { Place } from "../worksheet/model/tree";
import { type Branch, type Kind, lineage, type Outline, ofKind } from "./outline";

export type Step = "up" | "down" | "in" | "out";
export type Zone = "before" | "inside" | "after";

const parentOf = (branch: Branch) => branch.parent as Branch;

function neighbour(branch: Branch, offset: number): Branch | undefined {
  const siblings = ofKind(parentOf(branch), branch.kind);
  return siblings[siblings.indexOf(branch) + offset];
}

export const placeOf = (branch: Branch): Place => ({
  parent: parentOf(branch).id,
  after: neighbour(branch, -1)?.id ?? null,
});

export const after = (branch: Branch): Place => ({ parent: parentOf(branch).id, after: branch.id });

export const lastIn = (parent: Branch, kind: Kind): Place => ({
  parent: parent.id,
  after: ofKind(parent, kind).at(-1)?.id ?? null,
});

/** Past its first or last sibling, a function or characteristic goes on to the neighbouring item. */
export function stepped(outline: Outline, branch: Branch, step: Step): Place | undefined {
  const parent = parentOf(branch);
  const [above, below] = [neighbour(branch, -1), neighbour(branch, 1)];
  if (step === "up" && above) return placeOf(above);
  if (step === "down" && below) return after(below);
  if (branch.kind === "item") {
    if (step === "in") return above && lastIn(above, "item");
    return step === "out" && parent.parent ? after(parent) : undefined;
  }
  if (step === "in" || step === "out") return undefined;
  const items = [...outline.byId.values()].filter(({ kind }) => kind === "item");
  const other = items[items.indexOf(parent) + (step === "up" ? -1 : 1)];
  return other && (step === "up" ? lastIn(other, branch.kind) : { parent: other.id, after: null });
}

/** @param height how far down the target's line the pointer is, from 0 to 1 */
export function dropped(
  dragged: Branch,
  target: Branch,
  height: number,
): { zone: Zone; place: Place } | undefined {
  if (lineage(target).includes(dragged)) return undefined;
  const holds = target.kind === "item";
  const edge = holds ? 0.28 : 0.5;
  const between = target.kind === dragged.kind && (height < edge || height >= 1 - edge);
  if (!between && !holds) return undefined;
  const zone = between ? (height < edge ? "before" : "after") : "inside";
  const place =
    zone === "inside" ? lastIn(target, dragged.kind) : zone === "after" ? after(target) : placeOf(target);
  return { zone, place: place.after === dragged.id ? placeOf(dragged) : place };
}
