import { expect, test } from "vitest";
import type { Form } from "../model/forms";
import { type Node, withChanges } from "../model/tree";
import { analysisOf, drawn, gridOf, node, scheme } from "../testing";
import { fill, paste } from "./paste";

const EMPTY = { id: "analysis" };
const reader = { scheme, likelihoods: new Map([["1 in 400", 7]]) };
const pump = analysisOf(
  node("Leaks", { causes: [node("Seal", { occurrence: 3, occurrenceBasis: "1 in 9" }), node("Crack")] }),
  node("Stalls"),
  node("Rattles", { causes: [node("Bolt")] }),
);

function pasted(root: Node, columns: string, [line, column]: [number, number], rows: string[], form?: Form) {
  const block = rows.map((row) => row.split("|"));
  const outcome = paste(gridOf(root, columns, form), { line, column }, block, reader);
  return { ...outcome, lines: drawn(gridOf(withChanges(root, outcome.changes), columns, form)) };
}

test("a mode typed into an empty analysis makes what is above it, in one addition", () => {
  const { lines, changes } = pasted(EMPTY, "item function mode", [0, 2], ["Leaks"]);
  expect(lines).toEqual(["||Leaks"]);
  expect(changes).toHaveLength(1);
});

test("typing in the last line adds under the row above, even the same wording", () => {
  expect(pasted(pump, "mode cause", [4, 1], ["Bolt"]).lines.slice(3)).toEqual(["Rattles|Bolt", "^|Bolt"]);
});

const COLUMNS = "item mode effect severity cause occurrence detectionControl detection";
const FORM = [
  "Pump|Leaks|Hot|8|Seal|3|Rig|4",
  "^|^|Wet|2|^|^|Dye|6",
  "^|^|^|^|Crack|2|Rig|5",
  "^|Stalls|Hot|8|Grit|5||",
];

test("a block with blank parent cells makes the form that it was copied from", () => {
  const rows = FORM.map((row) => row.replaceAll("^", ""));
  expect(pasted(EMPTY, COLUMNS, [0, 0], rows).lines).toEqual(FORM);
});

test("a block with repeated parent cells makes the same form", () => {
  const rows = [
    "Pump|Leaks|Hot|8|Seal|3|Rig|4",
    "Pump|Leaks|Wet|2|Seal|3|Dye|6",
    "Pump|Leaks|Hot|8|Crack|2|Rig|5",
    "Pump|Stalls|Hot|8|Grit|5||",
  ];
  expect(pasted(EMPTY, COLUMNS, [0, 0], rows).lines).toEqual(FORM);
});

test("a block pasted back over itself changes nothing", () => {
  const rows = drawn(gridOf(pump, "item mode cause occurrence")).map((row) => row.replaceAll("^", ""));
  expect(pasted(pump, "item mode cause occurrence", [0, 0], rows).changes).toEqual([]);
});

test("causes pasted into an empty cell stay under their mode", () => {
  expect(pasted(pump, "mode cause", [2, 1], ["Grit", "Ice"]).lines.slice(2)).toEqual([
    "Stalls|Grit",
    "^|Ice",
    "Rattles|Bolt",
  ]);
});

test("ratings go line by line over what is there, and drop the old basis", () => {
  const { lines, changes } = pasted(pump, "cause occurrence", [0, 1], ["4", "1 in 400", "", "6"]);
  expect(lines).toEqual(["Seal|4", "Crack|7", "|", "Bolt|6"]);
  expect(changes.filter((change) => change.op === "set" && change.field === "occurrenceBasis")).toMatchObject(
    [
      { id: "Seal", to: null },
      { id: "Crack", to: "1 in 400" },
    ],
  );
});

test("a new parent in the middle of a block takes the rest of the block, and overwrites nothing more", () => {
  expect(pasted(pump, "mode cause", [0, 0], ["Drips|A", "Hums|B", "|C"]).lines).toEqual([
    "Drips|A",
    "^|Crack",
    "Hums|B",
    "^|C",
    "Stalls|",
    "Rattles|Bolt",
  ]);
});

test("a bad rating is kept as written and a bad date is not stored; both are reported", () => {
  const { lines, troubles } = pasted(pump, "occurrence action due", [0, 0], ["11|Fix|soon", "high?"]);
  expect(lines.slice(0, 2)).toEqual(["11|Fix|", "high?||"]);
  expect(troubles.map(({ text, stored }) => [text, stored])).toEqual([
    ["11", true],
    ["soon", false],
    ["high?", true],
  ]);
});

test("a new rating drops the figures that an imported sheet stated for the old one", () => {
  const causes = [node("Seal", { statedRpn: "96" }), node("Crack", { statedPriority: "H" })];
  const imported = analysisOf(node("Leaks", { effects: [node("Hot")], causes }));
  const fieldsSet = (column: number) =>
    pasted(imported, "severity occurrence", [0, column], ["4"]).changes.map(
      (change) => "field" in change && change.field,
    );
  expect(fieldsSet(0)).toEqual(["severity", "statedRpn", "statedPriority"]);
  expect(fieldsSet(1)).toEqual(["occurrence", "statedRpn"]);
});

test("text past the last column is reported", () => {
  expect(pasted(pump, "mode", [0, 0], ["Leaks|more"]).overflow).toBe(true);
});

test("both kinds of action on one row are two actions", () => {
  const { lines } = pasted(pump, "preventionAction detectionAction", [0, 0], ["Radius|Test"], "aiag-vda");
  expect(lines.slice(0, 2)).toEqual(["Radius|", "|Test"]);
});

test("naming the next higher level puts the item into a new one", () => {
  expect(pasted(pump, "parent item", [0, 0], ["Engine"], "aiag-vda").lines.slice(0, 2)).toEqual([
    "|Engine",
    "Engine|Pump",
  ]);
});

test("clearing a range makes no node", () => {
  const { changes } = fill(
    gridOf(pump, "cause occurrence"),
    { top: 1, bottom: 4, left: 0, right: 1 },
    "",
    reader,
  );
  expect(changes).toMatchObject([
    { op: "set", id: "Crack", to: null },
    { op: "set", id: "Bolt", to: null },
  ]);
});
