import { ApiError } from "../api/client";
import {
  type Change,
  type Conflict,
  type EditRequest,
  type FieldValue,
  isSpelledOut,
  newId,
  type RequestedChange,
  type SavedEdit,
} from "./change";
import { agree, keepingTheirs, usingMine } from "./resolution";

/** Why the first edit in the queue is not saved. A failure is retried; the others wait for the user. */
export type Trouble =
  | { kind: "failed" | "refused"; message: string }
  | { kind: "conflict"; message: string; conflicts: Conflict[]; version: number; retraces?: Direction };

export interface QueueState {
  /** Not yet committed, in order. */
  pending: EditRequest[];
  trouble?: Trouble;
  /** False where the browser could not store the pending edits, so that a reload would lose them. */
  kept: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

export interface Surroundings {
  clientId: string;
  send(edit: EditRequest): Promise<SavedEdit>;
  /** Stores the pending edits for after a reload, and says whether that worked. */
  keep(pending: EditRequest[]): boolean;
  /** Asked before each new edit or step. Where the answer is no, it tells the user why. */
  allows?(): boolean;
}

type Direction = "undo" | "redo";

interface Entry {
  edit: EditRequest;
  retraces?: Direction;
  settle(saved: SavedEdit | undefined): void;
}

const RETRY_AFTER_MS = [500, 1000, 2000, 5000];
const STEPS_KEPT = 200;
/** A longer inverse is not sent back; the server has it in its log. */
const LONGEST_INVERSE = 1_000_000;

/** The edits of one analysis on their way to the server: in order, one at a time, none dropped unasked. */
export class EditQueue {
  state: QueueState = { pending: [], kept: true, canUndo: false, canRedo: false };

  private readonly entries: Entry[] = [];
  private readonly steps: Record<Direction, SavedEdit[]> = { undo: [], redo: [] };
  private readonly recent: SavedEdit[] = [];
  private readonly listeners = new Set<() => void>();
  private readonly settledListeners = new Set<(saved: SavedEdit | undefined) => void>();
  private trouble?: Trouble;
  private sending = false;
  private failures = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private retracing: Promise<unknown> = Promise.resolve();

  constructor(private readonly surroundings: Surroundings) {}

  /**
   * Queues the changes as one edit, and one step of undo.
   * @param seenVersion the version on the screen; needed where a change removes by id
   * @returns never rejects: the edit once it is committed, or undefined if the user gave it up
   */
  submit = (changes: RequestedChange[], seenVersion?: number): Promise<SavedEdit | undefined> =>
    changes.length === 0 || this.forbidden()
      ? Promise.resolve(undefined)
      : this.enqueue(this.request(changes, seenVersion));

  /** @returns the changes that it made, which are none if a later one stood in the way; undefined if there was no step to take */
  undo = () => this.retrace("undo");
  redo = () => this.retrace("redo");

  /** Resolves once nothing is pending. Rejects as soon as an edit is in trouble. */
  saved = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const check = () => {
        if (this.trouble || this.entries.length === 0) {
          this.listeners.delete(check);
          this.trouble ? reject(new Error("Your earlier changes are not saved yet.")) : resolve();
        }
      };
      this.listeners.add(check);
      check();
    });

  /** This window's changes, saved or pending, that something fetched at this version does not show yet. */
  changesAfter = (version: number): Change[] => [
    ...this.recent.filter((saved) => saved.version > version).flatMap(({ changes }) => changes),
    ...this.entries.flatMap(({ edit }) => edit.changes.filter(isSpelledOut)),
  ];

  /** A fetched field's value as the user should see it, and as their next change must start from. */
  shown = <V extends FieldValue | undefined>(
    id: string,
    field: string,
    fetched: V,
    version: number,
  ): V | null =>
    this.changesAfter(version).reduce<V | null>(
      (value, change) =>
        change.op === "set" && change.id === id && change.field === field ? (change.to as V) : value,
      fetched,
    );

  /** Told of every new state. */
  subscribe = (listener: () => void) => listen(this.listeners, listener);

  /** Told when an edit leaves the queue: committed, or given up, which is a reason to fetch afresh too. */
  onSettled = (listener: (saved: SavedEdit | undefined) => void) => listen(this.settledListeners, listener);

  /** Takes over edits that an earlier page left unsaved. */
  adopt(edits: EditRequest[]) {
    for (const edit of edits) {
      this.enqueue(edit);
    }
  }

  /** Makes a step of undo of an edit that another route has saved for this window. */
  record(saved: SavedEdit) {
    this.note(saved);
    this.tell(saved);
  }

  retry = () => {
    if (this.trouble?.kind !== "failed") {
      this.trouble = undefined;
    }
    this.send();
    this.publish();
  };

  /** Gives up the edit that is in trouble. */
  discard = () => this.resolve([]);

  keepTheirs = () => {
    const edit = this.entries[0]?.edit;
    if (edit && this.trouble?.kind === "conflict") {
      this.resolve(keepingTheirs(edit.changes, this.trouble.conflicts));
    }
  };

  insistOnMine = () => {
    const edit = this.entries[0]?.edit;
    if (edit && this.trouble?.kind === "conflict" && !this.trouble.retraces) {
      this.resolve(usingMine(edit.changes, this.trouble.conflicts) ?? [], this.trouble.version);
    }
  };

  private resolve(changes: RequestedChange[], seenVersion?: number) {
    const entry = this.entries[0];
    if (!entry || !this.trouble) {
      return;
    }
    if (changes.length === 0) {
      this.settle(undefined);
      return;
    }
    entry.edit = { ...entry.edit, changes, seenVersion: seenVersion ?? entry.edit.seenVersion };
    this.retry();
  }

  private forbidden(): boolean {
    return this.surroundings.allows?.() === false;
  }

  private request(changes: RequestedChange[], seenVersion?: number): EditRequest {
    return { editId: newId(), clientId: this.surroundings.clientId, seenVersion, changes };
  }

  private enqueue(edit: EditRequest, retraces?: Direction): Promise<SavedEdit | undefined> {
    return new Promise((settle) => {
      this.entries.push({ edit, retraces, settle });
      this.publish();
      if (!this.trouble) {
        this.send();
      }
    });
  }

  /** Only the server knows an edit's inverse, so a step back waits for the edits before it. */
  private retrace(direction: Direction): Promise<Change[] | undefined> {
    const step = async () => {
      if (this.forbidden()) {
        return undefined;
      }
      const last = await this.saved().then(
        () => this.steps[direction].pop(),
        () => undefined,
      );
      if (!last) {
        return undefined;
      }
      const short = JSON.stringify(last.inverse).length <= LONGEST_INVERSE;
      const changes: RequestedChange[] = short ? last.inverse : [{ op: "revert", version: last.version }];
      return (await this.enqueue(this.request(changes), direction))?.changes ?? [];
    };
    const turn = this.retracing.then(step);
    this.retracing = turn;
    return turn;
  }

  private async send() {
    const entry = this.entries[0];
    if (!entry || this.sending) {
      return;
    }
    clearTimeout(this.timer);
    this.sending = true;
    const outcome = await this.surroundings.send(entry.edit).catch(troubleOf);
    this.sending = false;
    if (entry !== this.entries[0]) {
      this.send();
    } else if ("kind" in outcome) {
      this.meet(outcome, entry);
    } else {
      this.settle(outcome);
    }
  }

  private meet(trouble: Trouble, { edit, retraces }: Entry) {
    this.trouble = trouble.kind === "conflict" ? { ...trouble, retraces } : trouble;
    if (trouble.kind === "conflict" && agree(edit.changes, trouble.conflicts)) {
      const agreed = new Set(trouble.conflicts.map(({ index }) => index));
      this.resolve(edit.changes.filter((_, index) => !agreed.has(index)));
      return;
    }
    if (trouble.kind === "failed") {
      this.timer = setTimeout(this.retry, RETRY_AFTER_MS[this.failures++] ?? RETRY_AFTER_MS.at(-1));
    }
    this.publish();
  }

  private settle(saved: SavedEdit | undefined) {
    const entry = this.entries.shift();
    clearTimeout(this.timer);
    this.trouble = undefined;
    this.failures = 0;
    if (saved) {
      this.note(saved, entry?.retraces);
    }
    this.send();
    this.tell(saved);
    entry?.settle(saved);
  }

  private note(saved: SavedEdit, retraces?: Direction) {
    remember(this.recent, saved);
    remember(this.steps[retraces === "undo" ? "redo" : "undo"], saved);
    if (!retraces) {
      this.steps.redo = [];
    }
  }

  private tell(saved: SavedEdit | undefined) {
    this.publish();
    for (const listener of [...this.settledListeners]) {
      listener(saved);
    }
  }

  private publish() {
    const pending = this.entries.map(({ edit }) => edit);
    this.state = {
      pending,
      trouble: this.trouble,
      kept: this.surroundings.keep(pending),
      canUndo: this.steps.undo.length > 0 || this.entries.some(({ retraces }) => retraces !== "undo"),
      canRedo: this.steps.redo.length > 0,
    };
    for (const listener of [...this.listeners]) {
      listener();
    }
  }
}

function troubleOf(error: unknown): Trouble {
  const message = error instanceof Error ? error.message : String(error);
  if (!(error instanceof ApiError) || error.passing) {
    return { kind: "failed", message };
  }
  const { conflicts, version } = error.problem;
  return Array.isArray(conflicts) && typeof version === "number"
    ? { kind: "conflict", message, conflicts, version }
    : { kind: "refused", message };
}

function remember(edits: SavedEdit[], saved: SavedEdit) {
  if (edits.push(saved) > STEPS_KEPT) {
    edits.shift();
  }
}

function listen<L>(listeners: Set<L>, listener: L): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
