import { expect, test } from "vitest";
import { type Band, spanText } from "../risk/scheme";
import { highestFirst, split, without, withStart } from "./bands";

const bands: Band[] = highestFirst([
  { name: "low", from: 1, to: 99, verdict: "acceptable" },
  { name: "high", from: 200, to: 1000, verdict: "action-required" },
  { name: "medium", from: 100, to: 199, verdict: "action-recommended" },
]);
const spans = (edited: Band[]) => edited.map((band) => `${band.name} ${spanText(band)}`);

test("moving a band's start moves the end of the band below", () => {
  expect(spans(withStart(bands, 0, 150))).toEqual(["high 150–1000", "medium 100–149", "low 1–99"]);
});

test("a split band covers what it covered", () => {
  expect(spans(split(bands, 1))).toEqual([
    "high 200–1000",
    "medium 150–199",
    "lower medium 100–149",
    "low 1–99",
  ]);
});

test("a removed band leaves no gap", () => {
  expect(spans(without(bands, 1))).toEqual(["high 100–1000", "low 1–99"]);
  expect(spans(without(bands, 0))).toEqual(["medium 100–1000", "low 1–99"]);
});
