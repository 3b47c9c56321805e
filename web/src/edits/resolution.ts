/** What becomes of a stale edit once the user has chosen. */
import { type Conflict, type RequestedChange, sameValue } from "./change";

/** Fields that only explain another field's value, and would mislead beside someone else's. */
const EXPLAINS: Record<string, string> = {
  occurrenceBasis: "occurrence",
  detectionTable: "detection",
  completed: "status",
};

/** Where someone else has made the very same change, there is nothing to choose. */
export function agree(changes: RequestedChange[], conflicts: Conflict[]): boolean {
  return conflicts.every(({ index, reason, current }) => {
    const change = changes[index];
    return reason === "value" && change?.op === "set" && sameValue(current, change.to);
  });
}

/** The rest of a paste is still saved. Steps that reshape the tree depend on each other, so they go together. */
export function keepingTheirs(changes: RequestedChange[], conflicts: Conflict[]): RequestedChange[] {
  const lost = conflicts.map(({ index }) => changes[index]);
  if (!lost.every((change) => change?.op === "set")) {
    return [];
  }
  const cells = new Set(lost.map(({ id, field }) => `${id} ${field}`));
  const isLost = (id: string, field: string) =>
    cells.has(`${id} ${field}`) || cells.has(`${id} ${EXPLAINS[field]}`);
  return changes.filter((change) => change.op !== "set" || !isLost(change.id, change.field));
}

/** The edit based on what is there now. Undefined where it cannot be made any more. */
export function usingMine(changes: RequestedChange[], conflicts: Conflict[]): RequestedChange[] | undefined {
  if (conflicts.every(({ reason }) => reason === "gone")) {
    return undefined;
  }
  const steps: (RequestedChange[] | undefined)[] = changes.map((change) => [change]);
  for (const conflict of conflicts) {
    const change = changes[conflict.index];
    steps[conflict.index] = change && rebased(change, conflict);
  }
  return steps.every((step) => step !== undefined) ? steps.flat() : undefined;
}

function rebased(change: RequestedChange, { reason, current }: Conflict): RequestedChange[] | undefined {
  if (change.op === "set") {
    return reason === "gone" ? [] : [{ ...change, from: current }];
  }
  if (change.op === "remove" && reason === "altered") {
    return [{ op: "remove", id: "node" in change ? change.node.id : change.id }];
  }
  if (change.op === "move" && reason === "structure") {
    return [{ op: "move", id: change.id, to: change.to }];
  }
  return undefined;
}
