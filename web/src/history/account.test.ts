import { expect, test } from "vitest";
import type { FieldValue } from "../edits/change";
import { type Entry, linesOf, placeOf } from "./account";

const pump = { id: "p", kind: "item", text: "Pump" } as const;
const blank = { id: "f", kind: "function", text: "" } as const;
const leaks = { id: "m", kind: "mode", text: "Leaks" } as const;
const seal = { id: "c", kind: "cause", text: "Seal worn" } as const;

function entry(parts: Partial<Entry>): Entry {
  const subject = [pump, blank, leaks, seal];
  const rest = { target: [], field: null, from: null, to: null, contents: [], nodes: 0 };
  return { author: null, version: 1, ordinal: 0, time: "", op: "set", subject, ...rest, ...parts };
}

test("a place passes over levels that were left blank", () => {
  expect(placeOf(entry({}))).toEqual({ name: "Seal worn", within: "Pump › Leaks" });
  expect(placeOf(entry({ subject: [], field: "title" })).name).toBe("Header");
});

test.each([
  ["text", "Cause"],
  ["occurrenceBasis", "Occurrence basis"],
  ["extra.Part no.", "Part no."],
])("the field %s is called %s", (field, what) => {
  expect(linesOf(entry({ field, to: "a" }))).toEqual([{ what, old: "", new: "a" }]);
});

test("what was deleted is told with its ratings", () => {
  const contents: Entry["contents"] = [
    { kind: "cause", node: { id: "c", text: "Seal worn", occurrence: 6, extra: { Line: "B" } } },
    { kind: "control", node: { id: "d", detection: 4 } },
  ];
  expect(linesOf(entry({ op: "remove", contents, nodes: 5 }))).toEqual([
    {
      what: "Cause deleted",
      old: "Cause: Seal worn (Occurrence: 6; Line: B)\nControl: (Detection: 4)\nand 3 more",
      new: "",
    },
  ]);
});

test("a move names both parents, unless they are the same", () => {
  const stalls = { ...leaks, id: "s", text: "Stalls" };
  expect(linesOf(entry({ op: "move", target: [pump, stalls] }))).toEqual([
    { what: "Cause moved", old: "Under Stalls", new: "Under Leaks" },
  ]);
  expect(linesOf(entry({ op: "move", target: [pump, leaks] }))[0]?.what).toBe("Cause reordered");
});

test("a change of scheme lists the parts that differ", () => {
  const scheme = (label: string, appetite?: number) =>
    ({ name: "Ours", appetite, severity: { ranks: [{ rank: 9, label }] } }) as FieldValue;
  expect(linesOf(entry({ field: "scheme", from: scheme("Bad"), to: scheme("Grave", 5) }))).toEqual([
    { what: "Appetite", old: "", new: "5" },
    { what: "Severity › Rank 9 › Label", old: "Bad", new: "Grave" },
  ]);
});
