import { expect, test } from "vitest";
import { parseRowLink, type RowLink, rowsPath } from "./links";

test("a link to rows reads back as it was written", () => {
  const link: RowLink = {
    risk: "c1",
    stage: "forecast",
    verdict: "action-required",
    severity: [8, 9],
    occurrence: [4],
    disagree: true,
    status: "decision-pending",
    overdue: true,
    family: "bias & fairness",
  };
  expect(parseRowLink(new URL(rowsPath("a", link), "http://localhost").search)).toEqual(link);
});

test("an empty link is the plain worksheet", () => {
  expect(rowsPath("a", { disagree: false, severity: [] })).toBe("/analyses/a/worksheet");
});

test("what a link gets wrong is left out", () => {
  expect(parseRowLink("?verdict=toString&severity=high&stage=current")).toStrictEqual({ stage: "current" });
});
