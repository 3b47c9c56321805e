/** Drives the worksheet by keyboard, and reads back what it shows and what the server holds. */
import type { Page } from "@playwright/test";
import { expect } from "./harness";
import { analysisWith } from "./outline";

/** Stores an analysis with these items, as in the native file, and opens its worksheet. */
export async function openWorksheet(
  page: Page,
  scheme: string,
  items: object[] = [],
  query = "",
): Promise<string> {
  const id = await analysisWith(page, scheme, items, "Worksheet test");
  await page.goto(`/analyses/${id}/worksheet${query}`);
  await expect(activeCell(page)).toBeVisible();
  return id;
}

/** Types text with no pauses. Keys go in braces, with a count if repeated: `Leaks{Tab*2}8{Control+Enter}`. */
export async function keys(page: Page, script: string) {
  for (const [, key, times = 1, text] of script.matchAll(/\{([^}*]+)(?:\*(\d+))?\}|([^{]+)/g)) {
    for (let done = 0; done < Number(times); done++) {
      await (key ? page.keyboard.press(key) : page.keyboard.type(text ?? ""));
    }
  }
}

export const activeCell = (page: Page) => page.locator("#worksheet-active-cell");

/** The cells of a column that are drawn, without the empty line at the end. */
export const cells = (page: Page, column: string) =>
  page.locator(`tr:not([data-line^="(new)"]) > td[data-column="${column}"]`);

export async function expectSaved(page: Page) {
  await expect(page.getByRole("status", { name: "Save status" })).toHaveText("Saved");
}

/** Waits until the server holds these risks, worst first. */
export async function expectStored(page: Page, id: string, risks: object[]) {
  const stored = async () =>
    (await (await page.request.get(`/api/v1/analyses/${id}/assessment`)).json()).risks;
  await expect.poll(stored).toMatchObject(risks);
}

const cause = (text: string, occurrence: number, detection: number) => ({
  id: text.split(" ")[0],
  text,
  occurrence,
  controls: [{ id: `${text.split(" ")[0]}-test`, text: "Rig test", purpose: "detection", detection }],
});

const itemWith = (modes: object[]) => ({
  id: "pump",
  text: "Pump",
  functions: [{ id: "move", text: "Move coolant", modes }],
});

/** Under Action Priority its risks are, in order, acceptable, required and acceptable. */
export const PUMP = itemWith([
  {
    id: "leaks",
    text: "Leaks",
    effects: [{ id: "hot", text: "Engine overheats", severity: 8 }],
    causes: [cause("Housing cracked", 2, 3), cause("Seal worn", 6, 4)],
  },
  {
    id: "hums",
    text: "Hums",
    effects: [{ id: "noise", text: "Noise in the cabin", severity: 3 }],
    causes: [cause("Bearing dry", 4, 5)],
  },
]);

/** One function with this many modes, of two causes each. */
export const longItem = (modes: number) =>
  itemWith(
    Array.from({ length: modes }, (_, n) => ({
      id: `m${n}`,
      text: `Mode ${n}${" with a long tail".repeat(n % 4)}`,
      causes: ["a", "b"].map((side) => ({ id: `${side}${n}`, text: `Cause ${n}${side}` })),
    })),
  );
