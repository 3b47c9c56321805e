import { expect, test } from "vitest";
import { counted, dayText, figure, percent } from "./format";

test("a small figure is never rounded to nothing, and a missing one is no number", () => {
  expect([1.08, 0, 0.00012345, 3.2e-7, 12345.6, null].map(figure)).toEqual([
    "1.08",
    "0",
    "0.0001235",
    "3.20e-7",
    "12,350",
    "–",
  ]);
  expect([0, 0.001, 0.5].map(percent)).toEqual(["0%", "<1%", "50%"]);
});

test("counts and days read as words", () => {
  expect([counted(1, "risk"), counted(1200, "risk")]).toEqual(["1 risk", "1,200 risks"]);
  expect(dayText("2027-03-01")).toBe("1 Mar 2027");
});
