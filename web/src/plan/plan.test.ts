import { describe, expect, it } from "vitest";
import type { Change } from "../edits/change";
import { entriesOf } from "./cells";
import { commandFor } from "./keys";
import { planOf, type Row, type ShownPlan, type Step } from "./plan";
import { move, newRow, removal } from "./rows";

const rows = [{ id: "r1", linkedCharacteristics: ["bore"], linkedControls: ["c1", "c2"] }, { id: "r2" }];
const fetched = {
  steps: [
    { id: "s", number: "10", text: "Drill", machines: "", characteristics: ["bore"], above: null, rows },
  ],
  characteristics: [
    { characteristic: { id: "bore", text: "Bore" }, classHolders: [{ id: "cause", specialClass: "SC" }] },
  ],
  controls: [
    { id: "c1", text: "Plug gauge" },
    { id: "c2", text: "Plug gauge" },
  ],
} as ShownPlan;

/** A user at the plan, none of whose changes the server has answered yet. */
function session() {
  const changes: Change[] = [];
  const step = () => planOf(fetched, changes).steps[0] as Step;
  const entries = (row: number, key: string) =>
    entriesOf(planOf(fetched, changes), step(), step().rows[row] as Row, key);
  const type = (row: number, key: string, text: string) => {
    const [entry] = entries(row, key);
    changes.push(...(entry?.changes(text, entry.text) ?? []));
  };
  return {
    changes,
    step,
    type,
    texts: (row: number, key: string) => entries(row, key).map(({ text }) => text),
  };
}

describe("a cell of the plan", () => {
  it("writes a class to its causes, and a method to each control that is worded so", () => {
    const { changes, type, texts } = session();
    type(0, "specialClass", "CC");
    type(0, "text", "Air gauge");
    expect(changes.map((change) => "id" in change && change.id)).toEqual(["cause", "c1", "c2"]);
    expect([texts(0, "specialClass"), texts(0, "text")]).toEqual([["CC"], ["Air gauge"]]);
  });

  it("takes an emptied control out of the row, and leaves its wording in the FMEA", () => {
    const { changes, type } = session();
    type(0, "text", "");
    expect(changes.map(({ op }) => op)).toEqual(["unlink", "unlink"]);
  });

  it("makes one characteristic whichever of its cells is typed first, and finds a known one by name", () => {
    const fresh = session();
    fresh.type(1, "specification", "3 bar");
    fresh.type(1, "process", "Pressure");
    expect(fresh.changes.filter(({ op }) => op === "add")).toHaveLength(1);
    expect(["product", "process", "specification"].flatMap((key) => fresh.texts(1, key))).toEqual([
      "",
      "Pressure",
      "3 bar",
    ]);
    const known = session();
    known.type(1, "product", "bore");
    expect(known.texts(1, "specialClass")).toEqual(["SC"]);
  });
});

it("shows rows added, moved and removed before the server has them", () => {
  const { changes, step } = session();
  const added = newRow(step());
  changes.push(...added.changes);
  const at = (index: number) => {
    const now = step();
    return [now, now.rows[index] as Row] as const;
  };
  changes.push(...move(...at(2), -1));
  expect(step().rows.map(({ id }) => id)).toEqual([added.id, "r2", "r1"]);
  expect(move(...at(2), 1)).toEqual([]);
  changes.push(...removal(...at(1)));
  expect(step().rows.map(({ id }) => id)).toEqual([added.id, "r1"]);
});

it("leaves arrows, undo and Ctrl+Delete to the text that is being typed", () => {
  const press = (key: string, ctrlKey = false) => ({
    key,
    ctrlKey,
    metaKey: false,
    altKey: false,
    shiftKey: false,
  });
  const keys = [press("ArrowDown"), press("z", true), press("Delete", true)];
  expect(keys.map((key) => commandFor(key, { atStart: true, atEnd: true, typing: false }))).toEqual([
    "down",
    "undo",
    "remove",
  ]);
  expect(
    keys.flatMap((key) => commandFor(key, { atStart: false, atEnd: false, typing: true }) ?? []),
  ).toEqual([]);
});
