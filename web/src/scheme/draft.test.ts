import { expect, test } from "vitest";
import { altered } from "./draft";

test("only the part meant is altered, even beside its twin, and the original stays", () => {
  const part = { label: "Minor" };
  const whole = { ranks: [{ label: "Minor" }, part] };
  expect(altered(whole, part, { label: "Slight" })).toEqual({
    ranks: [{ label: "Minor" }, { label: "Slight" }],
  });
  expect(part.label).toBe("Minor");
});
