import { expect, test } from "vitest";
import { analysisOf, drawn, gridOf, node } from "../testing";
import { cursorAt, enter, spotOf, step, tab } from "./cursor";
import { type Change, withChanges } from "./tree";

const leaks = node("Leaks", {
  effects: [node("Hot"), node("Wet")],
  causes: [
    node("Seal", { controls: [node("Rig"), node("Lip", { purpose: "prevention" }), node("Dye")] }),
    node("Crack"),
  ],
});
const pump = analysisOf(leaks, node("Stalls"));
const COLUMNS = "item mode effect cause prevention detectionControl rpn";

test("parents span their children, and the last of a stack takes the lines left", () => {
  expect(drawn(gridOf(pump, COLUMNS))).toEqual([
    "Pump|Leaks|Hot|Seal|Lip|Rig|",
    "^|^|Wet|^|^|Dye|^",
    "^|^|^|Crack|||",
    "^|Stalls|||||",
  ]);
});

test("columns that are not shown take no lines, and rows keep their numbers", () => {
  const grid = gridOf(pump, "item mode");
  expect(drawn(grid)).toEqual(["Pump|Leaks", "^|Stalls"]);
  expect(grid.lines.map(({ row }) => row)).toEqual([0, 2, 3]);
});

test("an effect stands beside the causes that name it", () => {
  const causes = [
    node("A", { leadsTo: ["Hot"] }),
    node("B", { leadsTo: ["Hot"] }),
    node("C", { leadsTo: ["Wet"] }),
  ];
  expect(drawn(gridOf(analysisOf({ ...leaks, causes }), "effect cause"))).toEqual(["Hot|A", "^|B", "Wet|C"]);
});

test("effects of three levels stand side by side", () => {
  const effects = [node("Lost"), node("Drip", { level: "local" }), node("Low", { level: "next" })];
  expect(drawn(gridOf(analysisOf(node("Leaks", { effects })), "local next end", "criticality"))).toEqual([
    "Drip|Low|Lost",
  ]);
});

test("an item with no function has a row, unless the window only passes through it", () => {
  const root = (rest: object) => ({
    id: "analysis",
    items: [node("Car", { items: [node("Pump")], ...rest })],
  });
  expect(drawn(gridOf(root({}), "parent item", "aiag-vda"))).toEqual(["|Car", "Car|Pump"]);
  expect(drawn(gridOf(root({ passedThrough: true }), "parent item", "aiag-vda"))).toEqual(["Car|Pump"]);
});

test("the cursor steps over tall cells, and Tab over computed ones", () => {
  const grid = gridOf(pump, COLUMNS);
  expect(step(grid, { line: 0, column: 3 }, "down")).toEqual({ line: 2, column: 3 });
  expect(step(grid, { line: 3, column: 1 }, "up")).toEqual({ line: 0, column: 1 });
  expect(tab(grid, { line: 0, column: 5 }, false)).toEqual({ line: 1, column: 2 });
  expect(enter(grid, { line: 0, column: 5 }, 1)).toEqual({ line: 3, column: 1 });
});

test("the cursor stays on its node when rows are put above it, and in its place when the node goes", () => {
  const cursor = cursorAt(gridOf(pump, COLUMNS), { line: 2, column: 3 });
  const after = (change: Change) => spotOf(gridOf(withChanges(pump, [change]), COLUMNS), cursor);
  expect(
    after({ op: "add", kind: "mode", place: { parent: "Move", after: null }, node: node("New") }),
  ).toEqual({ line: 3, column: 3 });
  expect(after({ op: "remove", id: "Crack" })).toEqual({ line: 2, column: 3 });
});

test("changes that a window already shows alter nothing", () => {
  const changes: Change[] = [
    { op: "add", kind: "cause", place: { parent: "Stalls", after: null }, node: node("Grit") },
    { op: "set", id: "Grit", field: "extra.a.b", from: null, to: "x" },
    { op: "link", id: "Seal", field: "leadsTo", target: "Wet" },
    { op: "move", id: "Crack", to: { parent: "Stalls", after: "Grit" } },
    { op: "remove", id: "Hot" },
  ];
  const once = withChanges(pump, changes);
  expect(drawn(gridOf(once, "mode effect cause"))).toEqual(["Leaks|Wet|Seal", "Stalls||Grit", "^|^|Crack"]);
  expect(withChanges(once, changes)).toEqual(once);
});
