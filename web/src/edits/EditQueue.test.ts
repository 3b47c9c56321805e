import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ApiError } from "../api/client";
import {
  type Change,
  type Conflict,
  type EditRequest,
  type FieldValue,
  type SavedEdit,
  setting,
} from "./change";
import { EditQueue } from "./EditQueue";

/** Holds the fields of one node, and answers as the edits route does. */
class Server {
  values: Record<string, FieldValue> = {};
  version = 0;
  /** How the next requests go wrong: never arriving, or saved with the answer lost. */
  faults: ("down" | "answer lost" | "refuse")[] = [];
  private readonly saved = new Map<string, SavedEdit>();

  async send(edit: EditRequest): Promise<SavedEdit> {
    const fault = this.faults.shift();
    if (fault === "down" || fault === "refuse") {
      throw new ApiError(fault === "down" ? 0 : 400, { detail: fault });
    }
    const saved = this.saved.get(edit.editId) ?? this.apply(edit);
    this.saved.set(edit.editId, saved);
    if (fault) {
      throw new ApiError(0, {});
    }
    return saved;
  }

  private apply(edit: EditRequest): SavedEdit {
    const changes = edit.changes.filter((change) => change.op === "set");
    const conflicts = changes.flatMap(({ field, from }, index): Conflict[] => {
      const current = this.values[field] ?? null;
      return current === from
        ? []
        : [{ index, reason: "value", message: "", subject: [], by: null, current }];
    });
    if (conflicts.length > 0) {
      throw new ApiError(409, { conflicts, version: this.version });
    }
    Object.assign(this.values, Object.fromEntries(changes.map(({ field, to }) => [field, to])));
    const inverse = changes.map((change) => ({ ...change, from: change.to, to: change.from }));
    return { version: ++this.version, changes, inverse };
  }
}

let server: Server;
let stored: EditRequest[];
let queue: EditQueue;

const newQueue = () =>
  new EditQueue({
    clientId: "me",
    send: (edit) => server.send(edit),
    keep: (pending) => {
      stored = pending;
      return true;
    },
  });
const set = (field: string, from: FieldValue, to: FieldValue): Change[] => setting("n", field, from, to);
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => {
  vi.useFakeTimers();
  server = new Server();
  queue = newQueue();
});
afterEach(() => void vi.useRealTimers());

test("an edit shows at once, and until something fetched includes it", async () => {
  queue.submit(set("text", null, "a"));
  expect(queue.state.pending).toHaveLength(1);
  expect(queue.shown("n", "text", null, 0)).toBe("a");
  await pass();
  expect(queue.state.pending).toEqual([]);
  expect(queue.shown("n", "text", null, 0)).toBe("a");
  expect(queue.shown("n", "text", "theirs", 1)).toBe("theirs");
});

test("edits wait in order behind one that fails, and a lost answer saves nothing twice", async () => {
  server.faults = ["down", "answer lost", "down"];
  queue.submit(set("text", null, "a"));
  queue.submit(set("text", "a", "b"));
  await pass(600);
  expect(queue.state.trouble?.kind).toBe("failed");
  expect(stored).toHaveLength(2);
  await expect(queue.saved()).rejects.toThrow("not saved");
  await pass(5000);
  expect([server.values.text, server.version, stored, queue.state.trouble]).toEqual(["b", 2, [], undefined]);
});

test("a later page saves what an earlier one left", async () => {
  server.faults = ["answer lost"];
  queue.submit(set("text", null, "a"));
  queue.submit(set("text", "a", "b"));
  await pass();
  vi.clearAllTimers();
  newQueue().adopt(stored);
  await pass();
  expect([server.values.text, server.version]).toEqual(["b", 2]);
});

test.each([
  ["keepTheirs", { occurrence: 3, text: "mine" }],
  ["insistOnMine", { occurrence: 5, occurrenceBasis: "1 in 400", text: "mine" }],
] as const)("a conflict waits for the user, and %s saves the rest of the edit", async (choice, values) => {
  server.values.occurrence = 3;
  queue.submit([
    ...set("occurrence", null, 5),
    ...set("occurrenceBasis", null, "1 in 400"),
    ...set("text", null, "mine"),
  ]);
  await pass(60_000);
  expect([queue.state.trouble?.kind, server.version]).toEqual(["conflict", 0]);
  queue[choice]();
  await pass();
  expect(server.values).toEqual(values);
});

test("the same change by someone else needs no choice", async () => {
  server.values.text = "a";
  queue.submit(set("text", null, "a"));
  await pass();
  expect(queue.state).toMatchObject({ pending: [], trouble: undefined });
});

test("a refused edit holds up the next until it is discarded", async () => {
  server.faults = ["refuse"];
  const refused = queue.submit(set("alpha", null, 2));
  queue.submit(set("text", null, "a"));
  await pass(60_000);
  expect([queue.state.trouble, server.version]).toEqual([{ kind: "refused", message: "refuse" }, 0]);
  queue.discard();
  await pass();
  expect([await refused, server.values]).toEqual([undefined, { text: "a" }]);
});

test("undo and redo retrace edits still on their way, and a new edit ends redo", async () => {
  queue.submit(set("text", null, "a"));
  queue.submit(set("text", "a", "b"));
  await Promise.all([queue.undo(), queue.undo(), queue.undo(), queue.redo()]);
  expect([server.values.text, queue.state.canUndo, queue.state.canRedo]).toEqual(["a", true, true]);
  await queue.submit(set("text", "a", "c"));
  expect(await queue.redo()).toBeUndefined();
  expect(await queue.undo()).toEqual(set("text", "c", "a"));
});

test("undo never overwrites another's later change, and goes on with the step before", async () => {
  await queue.submit(set("alpha", null, 1));
  await queue.submit(set("text", null, "mine"));
  server.values.text = "theirs";
  const undone = queue.undo();
  await pass();
  queue.insistOnMine();
  expect(queue.state.trouble).toMatchObject({ kind: "conflict", retraces: "undo" });
  queue.keepTheirs();
  expect(await undone).toEqual([]);
  await queue.undo();
  expect(server.values).toEqual({ alpha: null, text: "theirs" });
});
