import { expect, test } from "vitest";
import { node } from "../worksheet/testing";
import { type Branch, linesOf, outlineOf } from "./outline";
import { dropped, stepped } from "./places";

const outline = outlineOf(
  node("analysis", {
    items: [
      node("Brake", {
        functions: [node("Stop")],
        items: [node("Hose", { functions: [node("Carry")] }), node("Caliper")],
      }),
      node("Fork"),
    ],
  }),
  { Carry: { risks: 3, required: 1 }, Stop: { risks: 2, required: 0 } },
);
const at = (id: string) => outline.byId.get(id) as Branch;

test("an item counts the risks of its parts", () => {
  expect(at("Brake")).toMatchObject({ risks: 5, required: 1 });
});

test("a search shows what matches with the items above it, even closed ones", () => {
  expect(linesOf(outline.root, () => false, "carr").map(({ id }) => id)).toEqual(["Brake", "Hose", "Carry"]);
});

test.each([
  ["Caliper", "up", { parent: "Brake", after: null }],
  ["Caliper", "in", { parent: "Hose", after: null }],
  ["Caliper", "out", { parent: "analysis", after: "Brake" }],
  ["Caliper", "down", undefined],
  ["Brake", "out", undefined],
  ["Carry", "up", { parent: "Brake", after: "Stop" }],
  ["Carry", "down", { parent: "Caliper", after: null }],
  ["Stop", "up", undefined],
] as const)("%s moves %s", (id, step, place) => {
  expect(stepped(outline, at(id), step)).toEqual(place);
});

test.each([
  ["Fork", "Caliper", 0.1, { parent: "Brake", after: "Hose" }],
  ["Fork", "Caliper", 0.5, { parent: "Caliper", after: null }],
  ["Hose", "Caliper", 0.1, { parent: "Brake", after: null }],
  ["Carry", "Fork", 0.1, { parent: "Fork", after: null }],
  ["Carry", "Stop", 0.6, { parent: "Brake", after: "Stop" }],
  ["Brake", "Hose", 0.5, undefined],
  ["Fork", "Stop", 0.5, undefined],
] as const)("%s is dropped on %s at %d", (dragged, target, height, place) => {
  expect(dropped(at(dragged), at(target), height)?.place).toEqual(place);
});
