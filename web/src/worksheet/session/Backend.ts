import type { Shift } from "../editing/keys";
import type { RowWindow } from "../model/figures";
import type { Change } from "../model/tree";

export interface RowRequest {
  from: number;
  count: number;
  /** A node to centre the window on; `from` serves if it is not in the view. */
  around?: string;
}

/** Alterations that need more of the analysis than a window holds, so the server works them out. */
export interface Plan {
  op: "duplicate" | "rename-column" | "remove-column" | Shift;
  node: string;
  /** The new name of one of the team's columns. */
  name?: string;
}

/** All that the worksheet asks of the server and of the queue of edits. */
export interface Backend {
  rows(request: RowRequest): Promise<RowWindow>;
  /** Waits until all edits so far are saved, and fails if they cannot be. */
  saved(): Promise<void>;
  /** Starts from the analysis with all edits so far saved. */
  plan(plan: Plan): Promise<Change[]>;
  /** Where something hangs on these nodes, says so and asks. */
  mayRemove(nodes: string[], name: string): Promise<boolean>;
  rankLikelihood(text: string, mode: string | undefined): Promise<number>;
  submit(changes: Change[], seenVersion: number): void;
  /** The changes that a window of this version may not show yet. */
  changesAfter(version: number): Change[];
  /** @returns the changes that it made, or nothing if there was no step to take */
  undo(): Promise<Change[] | undefined>;
  redo(): Promise<Change[] | undefined>;
}
